package org.nestwork.analysis.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.analysis.Figure;
import org.nestwork.analysis.Measure;
import org.nestwork.analysis.Scores;
import org.nestwork.analysis.Subject;
import org.nestwork.analysis.run.PreparedSubject;
import org.nestwork.core.Options;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.Reach;
import org.nestwork.graph.onemode.Clustering;
import org.nestwork.graph.onemode.Overview;

/** The figures that describe any network as a whole. */
public final class NetworkOverview implements Measure {
  @Override
  public Scores take(Subject subject, Options options, Progress progress) {
    Graph graph = subject.graph();
    Overview overview = Overview.of(graph, progress.part(0, 0.8));
    int[] parts = overview.componentSizes();
    if (parts.length > 1 || graph.isDirected()) {
      subject.remark(
          "Distances are taken over the pairs of nodes that have a path"
              + (graph.isDirected() ? " along the direction of the links." : "."));
    }
    Graph once = ((PreparedSubject) subject).linksOnce();
    int[] degrees = IntStream.range(0, graph.nodeCount()).map(once::degree).toArray();
    int[] counts = new int[Arrays.stream(degrees).max().orElse(-1) + 1];
    Arrays.stream(degrees).forEach(degree -> counts[degree]++);
    return Scores.overview(
        List.of(
            new Figure("Nodes", graph.nodeCount()),
            new Figure("Links", once.edgeCount()),
            new Figure("Density", overview.density()),
            new Figure("Average degree", 2.0 * once.edgeCount() / graph.nodeCount()),
            new Figure("Diameter", overview.diameter()),
            new Figure("Average distance", overview.meanDistance()),
            new Figure(
                "Average clustering",
                MeasureFamily.mean(Clustering.of(graph, progress.part(0.8, 1))).value()),
            new Figure("Components", parts.length),
            new Figure(
                "Nodes in the largest component",
                parts.length == 0 ? 0 : parts[0],
                Reach.largestComponent(graph).stream().boxed().toList())),
        counts);
  }
}
