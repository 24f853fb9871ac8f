package org.nestwork.graph.onemode;

import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.DistanceSums;
import org.nestwork.graph.internal.Weights;

/**
 * Closeness: (r / S) · r / (n − 1), where r other nodes can reach the node and S is the sum of
 * their distances to it (Freeman 1979, with Wasserman and Faust's factor for graphs in several
 * parts).
 *
 * <p>Follows incoming paths. Weights are lengths and must not be negative. Takes O(nm) time, with
 * 64 searches to a machine word if there are no weights.
 */
public final class Closeness {
  private Closeness() {}

  /** The value for each node; 0 for one that nothing reaches. */
  public static double[] of(Graph graph, Progress progress) {
    Weights.requireNotNegative(graph);
    Adjacency arcs = Adjacency.outgoing(graph, graph.isWeighted() ? Math::min : null);
    DistanceSums sums = DistanceSums.towards(arcs, progress);
    double[] closeness = new double[graph.nodeCount()];
    for (int v = 0; v < closeness.length; v++) {
      if (sums.total()[v] > 0) {
        double reach = sums.count()[v];
        closeness[v] = reach / sums.total()[v] * (reach / (closeness.length - 1));
      }
    }
    return closeness;
  }
}
