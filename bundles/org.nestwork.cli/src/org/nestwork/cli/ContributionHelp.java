package org.nestwork.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.nestwork.analysis.Measure;
import org.nestwork.core.Contribution;
import org.nestwork.core.ExtensionPoint;
import org.nestwork.core.Limits;
import org.nestwork.core.Option;
import org.nestwork.io.Exporter;
import org.nestwork.io.Importer;
import org.nestwork.layout.Layout;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Ends each command's help with the installed importers, formats and layouts and their options. */
final class ContributionHelp {
  private ContributionHelp() {}

  static void addTo(CommandLine main) {
    for (CommandLine command : main.getSubcommands().values()) {
      command
          .getHelpSectionMap()
          .put(UsageMessageSpec.SECTION_KEY_FOOTER, ContributionHelp::render);
    }
  }

  /** Lists the contributions to an extension point under a heading. */
  static String section(Help help, String heading, ExtensionPoint<?> point) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Contribution<?> each : point.all()) {
      rows.put(each.id(), each.description().isEmpty() ? each.name() : each.description());
      // Trailing spaces keep the rows of equally named options apart.
      each.describedOptions()
          .forEach(
              option -> {
                String key = "  " + option.id() + "=";
                while (rows.putIfAbsent(key, describe(option)) != null) {
                  key += " ";
                }
              });
    }
    return table(help, heading, rows);
  }

  private static String render(Help help) {
    StringBuilder text = new StringBuilder(help.footer());
    if (help.commandSpec().findOption("--measures") != null) {
      text.append(section(help, "Measures (-m) and their options (--set)", Measure.POINT));
    }
    text.append(section(help, "Importers (--as) and their options (--set)", Importer.POINT));
    if (help.commandSpec().findOption("--to") != null) {
      text.append(section(help, "Formats (--to) and their options", Exporter.POINT));
      text.append(section(help, "Layouts (--layout) and their options", Layout.POINT));
    }
    Map<String, String> limits = new LinkedHashMap<>();
    Limits.OPTIONS.forEach(option -> limits.put(option.id() + "=", describe(option)));
    return text.append(table(help, "Limits (--set)", limits)).toString();
  }

  private static String table(Help help, String heading, Map<String, String> rows) {
    return rows.isEmpty()
        ? ""
        : System.lineSeparator()
            + heading
            + ":"
            + System.lineSeparator()
            + help.createTextTable(rows);
  }

  private static String describe(Option option) {
    return (option.description().isEmpty() ? option.label() + "." : option.description())
        + (option.choices().isEmpty() ? "" : " One of " + String.join(", ", option.choices()) + ".")
        + (option.defaultValue() == null ? "" : " Default: " + option.defaultValue() + ".");
  }
}
