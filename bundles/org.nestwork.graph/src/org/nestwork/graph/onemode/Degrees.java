package org.nestwork.graph.onemode;

import java.util.stream.IntStream;
import org.nestwork.graph.Graph;

/**
 * Degrees, in O(n + m). In a weighted graph they are sums of weights. Parallel edges each count,
 * and a self-loop counts once in and once out.
 */
public final class Degrees {
  private Degrees() {}

  /** The edge ends at each node. */
  public static double[] total(Graph graph) {
    return count(graph, true, true);
  }

  /** The edges that arrive at each node; the total degree if undirected. */
  public static double[] in(Graph graph) {
    return count(graph, !graph.isDirected(), true);
  }

  /** The edges that leave each node; the total degree if undirected. */
  public static double[] out(Graph graph) {
    return count(graph, true, !graph.isDirected());
  }

  /** The unweighted degree over n − 1; 1 for a graph's only node. */
  public static double[] centrality(Graph graph) {
    int others = graph.nodeCount() - 1;
    return IntStream.rangeClosed(0, others)
        .mapToDouble(v -> others == 0 ? 1 : (double) graph.degree(v) / others)
        .toArray();
  }

  private static double[] count(Graph graph, boolean atSource, boolean atTarget) {
    double[] degree = new double[graph.nodeCount()];
    for (int e = 0; e < graph.edgeCount(); e++) {
      degree[graph.source(e)] += atSource ? graph.weight(e) : 0;
      degree[graph.target(e)] += atTarget ? graph.weight(e) : 0;
    }
    return degree;
  }
}
