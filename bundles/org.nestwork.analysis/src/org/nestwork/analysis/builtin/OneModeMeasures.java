package org.nestwork.analysis.builtin;

import java.util.Arrays;
import java.util.stream.Stream;
import org.nestwork.analysis.Figure;
import org.nestwork.analysis.Scores;
import org.nestwork.analysis.run.PreparedSubject;
import org.nestwork.core.Options;
import org.nestwork.core.UsageException;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.Reach;
import org.nestwork.graph.onemode.Betweenness;
import org.nestwork.graph.onemode.Closeness;
import org.nestwork.graph.onemode.Clustering;
import org.nestwork.graph.onemode.Communities;
import org.nestwork.graph.onemode.Degrees;
import org.nestwork.graph.onemode.Eigenvector;
import org.nestwork.graph.onemode.PageRank;
import org.nestwork.graph.onemode.StrongComponents;

/** The measures for any network. */
public final class OneModeMeasures extends MeasureFamily {
  @Override
  Scores take(String measure, PreparedSubject subject, Options options, Progress progress) {
    Graph graph =
        measure.matches("degree|weighted-degree|degree-centrality")
            ? subject.linksOnce()
            : subject.graph();
    return switch (measure) {
      case "degree", "weighted-degree" -> degrees(graph, Degrees.total(graph));
      case "in-degree" -> degrees(graph, Degrees.in(graph));
      case "out-degree" -> degrees(graph, Degrees.out(graph));
      case "degree-centrality" -> Scores.numbers(Degrees.centrality(graph));
      case "betweenness" -> betweenness(graph, options, progress);
      case "closeness" -> Scores.numbers(Closeness.of(graph, progress));
      case "eigenvector" ->
          explained(
              subject,
              Eigenvector.of(graph, progress),
              graph.isDirected()
                  ? "it has no settled value along the direction of these links, as in any hierarchy. Ignore direction (--undirected) or use PageRank."
                  : "it does not settle on a network as long and thin as this. PageRank does.");
      case "pagerank" -> pageRank(graph, options.number("damping"), progress);
      case "clustering" -> clustering(graph, progress);
      case "components" -> groups(Reach.components(graph), "Components");
      case "strong-components" -> groups(StrongComponents.of(graph), "Strong components");
      case "communities" -> communities(graph, options, progress);
      default -> throw new IllegalArgumentException(measure);
    };
  }

  private static Scores degrees(Graph graph, double[] values) {
    return graph.isWeighted()
        ? Scores.numbers(values, mean(values))
        : Scores.counts(Arrays.stream(values).mapToInt(value -> (int) value), mean(values));
  }

  private static Scores betweenness(Graph graph, Options options, Progress progress) {
    long samples = options.integer("samples");
    require(samples >= 0, "samples must be 0 or more");
    boolean normalised = options.flag("normalized");
    return Scores.numbers(
        samples == 0 || samples >= graph.nodeCount()
            ? Betweenness.exact(graph, normalised, progress)
            : Betweenness.sampled(
                graph, (int) samples, options.integer("seed"), normalised, progress));
  }

  private static Scores pageRank(Graph graph, double damping, Progress progress) {
    require(damping >= 0 && damping <= 0.9999, "damping must be between 0 and 0.9999");
    return Scores.numbers(PageRank.of(graph, damping, progress));
  }

  private static Scores clustering(Graph graph, Progress progress) {
    double[] values = Clustering.of(graph, progress);
    return Scores.numbers(values, mean(values));
  }

  private static Scores communities(Graph graph, Options options, Progress progress) {
    double resolution = options.number("resolution");
    require(resolution > 0, "resolution must be above 0");
    int[] found = Communities.leiden(graph, resolution, options.integer("seed"), progress);
    return groups(
        found,
        "Communities",
        new Figure("Modularity", Communities.modularity(graph, found, resolution)));
  }

  private static Scores groups(int[] group, String name, Figure... others) {
    Figure count = new Figure(name, Arrays.stream(group).max().orElse(-1) + 1);
    return Scores.counts(
        Arrays.stream(group).map(number -> number + 1),
        Stream.concat(Stream.of(count), Stream.of(others)).toArray(Figure[]::new));
  }

  private static void require(boolean valid, String rule) {
    if (!valid) {
      throw new UsageException("The option " + rule + ".");
    }
  }
}
