package org.nestwork.cli;

import java.util.List;
import org.nestwork.model.data.Origins;
import org.nestwork.model.document.NetworkDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    sortOptions = false,
    description = "Writes the network as a document, graph file, table, web page or picture.")
final class ConvertCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "Files, folders or URLs; several make one network.")
  private List<String> sources;

  @Mixin private OutputOptions output;
  @Mixin private SourceOptions source;
  @Mixin private FilterOptions filters;

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    NetworkDocument document = source.openFor(output, sources, terminal);
    terminal.warn(Origins.findings(document.network()));
    output.write(
        document,
        filters.scene(document, output.isPicture(), terminal),
        source.settings(),
        terminal);
  }
}
