package org.nestwork.io.table;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.nestwork.core.Options;
import org.nestwork.io.Draft;
import org.nestwork.io.Reading;
import org.nestwork.io.sheets.Row;
import org.nestwork.io.support.RepeatedFindings;

/** What the readers of one import's tables share. */
record Building(
    Reading reading, RepeatedFindings findings, NodeIndex nodes, Attributes attributes) {
  private static final int LONGEST_QUOTE = 60;

  Building(Reading reading) {
    this(
        reading,
        new RepeatedFindings(reading),
        new NodeIndex(reading.draft()),
        new Attributes(reading));
  }

  Options options() {
    return reading.options();
  }

  Draft draft() {
    return reading.draft();
  }

  /**
   * Streams a table's rows of data, and reports every other row and any cell outside the columns.
   */
  void forEachRow(Table table, Consumer<Row> receiver) {
    table.forEach(
        row -> {
          reading.checkCancelled();
          if (row.size() > table.width()) {
            findings.warn(
                "extra-cells",
                row.place(row.size() - 1),
                "This cell lies beyond the table's last column and was not read: "
                    + quoted(row.text(row.size() - 1))
                    + ".");
          }
          receiver.accept(row);
        },
        row -> {
          String text =
              quoted(
                  row.texts().stream()
                      .filter(cell -> !cell.isEmpty())
                      .distinct()
                      .collect(Collectors.joining(" ")));
          reading
              .report()
              .note(
                  "skipped-row",
                  row.place(),
                  "This row is a title, total or repeated header and was skipped: " + text + ".");
        });
  }

  /**
   * Warns where rows are wider than their header, as an unquoted separator in a name makes them.
   */
  void checkWidth(Table table, Row row) {
    if (table.header() != null
        && row.size() > table.header().size()
        && row.size() <= table.width()) {
      findings.warn(
          "extra-cells",
          row.place(row.size() - 1),
          "This cell has no header, and was kept as "
              + table.name(row.size() - 1)
              + ". If it belongs to the cell before, put that one in quotation marks.");
    }
  }

  void finish() {
    attributes.finish();
    findings.finish();
  }

  static String quoted(String text) {
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + "\"";
  }
}
