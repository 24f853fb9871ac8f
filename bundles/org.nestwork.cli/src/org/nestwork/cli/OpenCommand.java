package org.nestwork.cli;

import java.util.List;
import org.nestwork.core.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Gives {@code open} its help. The launcher starts the workbench itself, in OSGi. */
@Command(
    name = "open",
    sortOptions = false,
    description = "Opens the workbench on a source or document.")
final class OpenCommand implements Runnable {
  @Parameters(arity = "0..*", paramLabel = "SOURCE", description = "Files, folders or URLs.")
  private List<String> sources;

  @Mixin private SourceOptions source;
  @Mixin private FilterOptions filters;

  @Override
  public void run() {
    throw new UsageException("Start the workbench through the nestwork launcher.");
  }
}
