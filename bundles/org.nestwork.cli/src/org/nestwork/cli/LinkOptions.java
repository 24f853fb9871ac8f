package org.nestwork.cli;

import org.nestwork.analysis.run.Setup;
import picocli.CommandLine.Option;

/** How measures and projections read links. */
final class LinkOptions {
  @Option(names = "--undirected", description = "Ignores the direction of links.")
  private boolean undirected;

  @Option(
      names = "--weight",
      paramLabel = "ATTRIBUTE",
      description = "Uses this link attribute, such as weight, as the weights.")
  private String weight;

  Setup setup(String side) {
    return new Setup(undirected, weight, side);
  }
}
