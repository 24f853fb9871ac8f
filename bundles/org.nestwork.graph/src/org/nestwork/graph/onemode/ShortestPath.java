package org.nestwork.graph.onemode;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.Dijkstra;
import org.nestwork.graph.internal.Weights;

/**
 * A shortest path between two nodes, by Dijkstra's algorithm (1959) in O(m log n). It follows
 * direction. Weights are lengths and must not be negative.
 *
 * @param nodes the nodes on it, first to last
 * @param edges the edges between them
 * @param length the sum of the edges' weights
 */
public record ShortestPath(int[] nodes, int[] edges, double length) {
  /** Finds a path, if there is one; always the same of several equally short. */
  public static Optional<ShortestPath> between(Graph graph, int from, int to) {
    Weights.requireNotNegative(graph);
    Dijkstra search = new Dijkstra(Adjacency.outgoing(graph, Math::min));
    search.search(from);
    if (Double.isInfinite(search.distance(to))) {
      return Optional.empty();
    }
    int[] backwards = IntStream.iterate(to, v -> v != from, search::previous).toArray();
    int[] nodes = new int[backwards.length + 1];
    Arrays.setAll(nodes, i -> i == 0 ? from : backwards[backwards.length - i]);
    int[] edges = new int[backwards.length];
    Arrays.setAll(edges, i -> shortestEdge(graph, nodes[i], nodes[i + 1]));
    return Optional.of(new ShortestPath(nodes, edges, search.distance(to)));
  }

  private static int shortestEdge(Graph graph, int from, int to) {
    return Arrays.stream(graph.incidentEdges(from))
        .filter(e -> graph.opposite(e, from) == to)
        .filter(e -> !graph.isDirected() || graph.source(e) == from)
        .reduce((best, e) -> graph.weight(e) < graph.weight(best) ? e : best)
        .orElseThrow();
  }
}
