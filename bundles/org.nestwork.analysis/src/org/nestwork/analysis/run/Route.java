package org.nestwork.analysis.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nestwork.graph.Graph;
import org.nestwork.graph.onemode.ShortestPath;
import org.nestwork.model.data.Snapshot;

/**
 * A shortest path, as indexes into the snapshot in which it was found.
 *
 * @param length the number of links, or the sum of their weights
 */
public record Route(List<Integer> nodes, List<Integer> links, double length) {
  /** Finds a path, if there is one. */
  public static Optional<Route> find(
      Snapshot snapshot, int from, int to, Setup setup, Consumer<String> remarks) {
    Graph links = LinkGraphs.weighted(snapshot, setup.weight(), Traits.WeightUse.LENGTHS, remarks);
    Graph graph = setup.undirected() ? links.undirected() : LinkGraphs.directed(snapshot, links);
    return ShortestPath.between(graph, from, to)
        .map(
            path ->
                new Route(
                    Arrays.stream(path.nodes()).boxed().toList(),
                    Arrays.stream(path.edges())
                        .map(e -> e < links.edgeCount() ? e : linkBack(snapshot, graph, e))
                        .boxed()
                        .toList(),
                    path.length()));
  }

  /** The link without direction that an added edge runs against. */
  private static int linkBack(Snapshot snapshot, Graph graph, int added) {
    return Arrays.stream(snapshot.graph().incidentEdges(graph.source(added)))
        .filter(
            e ->
                !snapshot.links().get(e).directed()
                    && graph.source(e) == graph.target(added)
                    && graph.weight(e) == graph.weight(added))
        .findFirst()
        .orElseThrow();
  }
}
