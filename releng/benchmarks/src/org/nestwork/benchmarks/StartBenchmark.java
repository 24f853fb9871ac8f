package org.nestwork.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.nestwork.tests.TestFiles;

/**
 * The wait between typing a command and having its result, for the company workbook: the launcher,
 * Java's start and the work. The window is watched in Xvfb's frame buffer until the graph shows.
 */
public final class StartBenchmark {
  private static final int RUNS = 5;
  private static final int PIECE_COLOR = 0x3399ff;

  /** More than the legend and the Outline have of that colour. */
  private static final int PIXELS_OF_A_GRAPH = 2_500;

  private static final long PATIENCE_MILLIS = 60_000;

  private StartBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    String launcher = TestFiles.root().resolve("nestwork").toString();
    String workbook = TestFiles.shared("data/repertory/company/clean.xlsx").toString();
    Path folder = Files.createTempDirectory("nestwork-start");
    Process xvfb =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1600x1000x24",
                "-fbdir",
                folder.toString())
            .redirectError(Redirect.DISCARD)
            .start();
    try {
      ProcessBuilder open = quiet(launcher, "open", workbook);
      open.environment().put("DISPLAY", ":" + xvfb.inputReader().readLine());
      open.environment().put("NESTWORK_SETTINGS", folder.resolve("settings").toString());
      System.out.println("| Command | First | Median of the next " + RUNS + " |");
      print("--version", () -> finish(quiet(launcher, "--version")));
      for (String format : List.of("gexf", "html")) {
        print(
            "convert to " + format,
            () ->
                finish(
                    quiet(
                        launcher,
                        "convert",
                        workbook,
                        "-o",
                        folder.resolve("out." + format).toString())));
      }
      print("open, until the graph shows", () -> show(open, folder.resolve("Xvfb_screen0")));
    } finally {
      xvfb.destroy();
      xvfb.waitFor();
      PathUtils.deleteDirectory(folder);
    }
  }

  private static void print(String name, Callable<Long> run) throws Exception {
    long first = run.call();
    List<Long> times = new ArrayList<>();
    while (times.size() < RUNS) {
      times.add(run.call());
    }
    times.sort(null);
    System.out.printf(
        Locale.ROOT, "| %s | %.2f s | %.2f s |%n", name, first / 1e3, times.get(RUNS / 2) / 1e3);
  }

  private static ProcessBuilder quiet(String... command) {
    return new ProcessBuilder(command)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD);
  }

  private static long finish(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.currentTimeMillis();
    if (command.start().waitFor() != 0) {
      throw new IOException(command.command() + " failed");
    }
    return System.currentTimeMillis() - start;
  }

  private static long show(ProcessBuilder open, Path screen)
      throws IOException, InterruptedException {
    long start = System.currentTimeMillis();
    Process workbench = open.start();
    try {
      do {
        Thread.sleep(100);
        if (!workbench.isAlive() || System.currentTimeMillis() - start > PATIENCE_MILLIS) {
          throw new IOException("The workbench showed no graph");
        }
      } while (!showsGraph(screen));
      return System.currentTimeMillis() - start;
    } finally {
      workbench.destroy();
      workbench.waitFor();
    }
  }

  private static boolean showsGraph(Path screen) throws IOException {
    IntBuffer pixels =
        ByteBuffer.wrap(Files.readAllBytes(screen)).order(ByteOrder.nativeOrder()).asIntBuffer();
    int count = 0;
    while (pixels.hasRemaining()) {
      count += (pixels.get() & 0xffffff) == PIECE_COLOR ? 1 : 0;
    }
    return count > PIXELS_OF_A_GRAPH;
  }
}
