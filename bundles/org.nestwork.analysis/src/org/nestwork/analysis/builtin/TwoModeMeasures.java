package org.nestwork.analysis.builtin;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.nestwork.analysis.Figure;
import org.nestwork.analysis.Scores;
import org.nestwork.analysis.Subject;
import org.nestwork.analysis.run.PreparedSubject;
import org.nestwork.core.Options;
import org.nestwork.core.Words;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.twomode.Matching;
import org.nestwork.graph.twomode.Sides;
import org.nestwork.graph.twomode.SpectralBipartivity;
import org.nestwork.graph.twomode.TwoModeCentrality;
import org.nestwork.graph.twomode.TwoModeClustering;
import org.nestwork.model.data.NodeData;

/** The measures for networks with two sides. */
public final class TwoModeMeasures extends MeasureFamily {
  @Override
  Scores take(String measure, PreparedSubject subject, Options options, Progress progress) {
    Graph graph = subject.graph();
    return switch (measure) {
      case "two-mode-degree" ->
          explained(
              subject,
              TwoModeCentrality.degree(subject.linksOnce(), subject.side()),
              "the other side is empty.");
      case "two-mode-closeness" ->
          Scores.numbers(
              TwoModeCentrality.closeness(
                  graph, subject.side(), options.flag("normalized"), progress));
      case "two-mode-betweenness" ->
          explained(
              subject,
              TwoModeCentrality.betweenness(graph, subject.side(), progress),
              "with only one node on the other side, there is no maximum to compare with.");
      case "two-mode-clustering" -> clustering(graph, options.text("mode"), progress);
      case "two-mode-redundancy" ->
          explained(
              subject,
              TwoModeClustering.redundancy(graph, progress),
              "it takes at least two " + (graph.isDirected() ? "outgoing links." : "neighbours."));
      case "two-mode-bipartivity" -> bipartivity(graph, progress);
      case "two-mode-matching" -> matching(subject, graph, progress);
      case "two-mode-side" -> colouring(subject.snapshot().graph());
      default -> throw new IllegalArgumentException(measure);
    };
  }

  private static Scores clustering(Graph graph, String mode, Progress progress) {
    double[] values =
        TwoModeClustering.of(
            graph, TwoModeClustering.Mode.valueOf(mode.toUpperCase(Locale.ROOT)), progress);
    return Scores.numbers(values, mean(values));
  }

  private static Scores bipartivity(Graph graph, Progress progress) {
    SpectralBipartivity found = SpectralBipartivity.of(graph, progress);
    return Scores.numbers(found.perNode(), new Figure("Whole network", found.whole()));
  }

  private static Scores matching(Subject subject, Graph graph, Progress progress) {
    Matching matching = Matching.maximum(graph, progress);
    int single = graph.nodeCount() - 2 * matching.size();
    if (single > 0) {
      subject.remark(
          "It is left empty for " + Words.count(single, "node") + " with no partner left.");
    }
    List<NodeData> nodes = subject.snapshot().nodes();
    return Scores.texts(
        IntStream.range(0, nodes.size())
            .map(matching::partner)
            .mapToObj(partner -> partner < 0 ? null : nodes.get(partner).label()),
        new Figure("Pairs", matching.size()));
  }

  private static Scores colouring(Graph graph) {
    BitSet colour = Sides.colouring(graph);
    return Scores.counts(IntStream.range(0, graph.nodeCount()).map(v -> colour.get(v) ? 1 : 0));
  }
}
