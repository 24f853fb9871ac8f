package org.nestwork.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;
import org.nestwork.publish.Browser;
import org.nestwork.publish.Published;
import org.nestwork.tests.TestFiles;

/**
 * How soon the published page answers in headless Chromium, and how fast it pans. The peer is the
 * page that people write by hand: D3 with an SVG element for each node and link, here given the
 * same finished positions.
 */
public final class PageBenchmark {
  private static final int RUNS = 5;

  /** Drags the background in a circle for three seconds, one move a frame. */
  private static final String PAN =
      """
      const [target, done] = [document.querySelector(arguments[0]), arguments[1]];
      const { left, top } = target.getBoundingClientRect();
      const send = (to, type, turn) => to.dispatchEvent(new MouseEvent(type, { bubbles: true, view: window,
          clientX: left + 5 + 90 * Math.sin(turn), clientY: top + 5 + 90 * (1 - Math.cos(turn)) }));
      const start = performance.now();
      let frames = 0;
      send(target, "mousedown", 0);
      (function step() {
        const time = performance.now() - start;
        send(window, time < 3000 ? "mousemove" : "mouseup", time / 300);
        time < 3000 ? requestAnimationFrame(() => step(frames++)) : done(frames * 1000 / time);
      })();""";

  private static final String PEER =
      """
      const { nodes, links } = JSON.parse(data.textContent), view = stage.__zoom;
      const svg = d3.select("body").append("svg").attr("id", "peer")
          .attr("style", "position:fixed;inset:0;z-index:9;width:100%;height:100%;background:white");
      const all = svg.append("g").attr("transform", view);
      all.selectAll("line").data(links.source).join("line").attr("stroke", "#9996")
          .attr("x1", from => nodes.x[from]).attr("y1", from => nodes.y[from])
          .attr("x2", (_, i) => nodes.x[links.target[i]]).attr("y2", (_, i) => nodes.y[links.target[i]]);
      all.selectAll("circle").data(nodes.radius).join("circle").attr("fill", "steelblue").attr("stroke", "none")
          .attr("r", r => r).attr("cx", (_, i) => nodes.x[i]).attr("cy", (_, i) => nodes.y[i]);
      svg.property("__zoom", view).call(d3.zoom().on("zoom", event => all.attr("transform", event.transform)));
      requestAnimationFrame(() => setTimeout(arguments[0]));""";

  private PageBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("nestwork-page");
    Path marvel = TestFiles.shared("data/graphs/csv");
    try (Browser browser = new Browser()) {
      System.out.println(
          "| Network | File | Without data | Interactive | All links painted | Pan | Pan, D3 with SVG |");
      measure(
          browser,
          "Scalar book",
          Published.of(
              TestFiles.shared("data/scalar/cafes-2019-01/scalar_output.json"),
              folder.resolve("scalar.html")));
      measure(
          browser,
          "Marvel",
          Published.of(
              marvel.resolve("marvel-bimodal-edges.csv"),
              folder.resolve("marvel.html"),
              marvel.resolve("marvel-bimodal-nodes.csv").toString()));
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static void measure(Browser browser, String name, Published page) throws IOException {
    double[] interactive = new double[RUNS];
    double[] painted = new double[RUNS];
    double[] pan = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      browser.open(page.file(), "");
      painted[run] = number(browser.run("return performance.now()"));
      interactive[run] =
          number(browser.run("return performance.getEntriesByName('interactive')[0].startTime"));
      pan[run] = number(browser.driver().executeAsyncScript(PAN, "#stage"));
    }
    browser.settle();
    long bytes = Files.size(page.file());
    double data = number(browser.run("return new Blob([data.textContent]).size"));
    browser.driver().executeAsyncScript(PEER);
    System.out.printf(
        Locale.ROOT,
        "| %s, %s | %,d KB | %.0f KB | %.2f s | %.2f s | %.0f fps | %.1f fps |%n",
        name,
        browser.text("#counts"),
        bytes / 1_000,
        (bytes - data) / 1_000,
        median(interactive) / 1_000,
        median(painted) / 1_000,
        median(pan),
        number(browser.driver().executeAsyncScript(PAN, "#peer")));
  }

  private static double number(Object value) {
    return ((Number) value).doubleValue();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
