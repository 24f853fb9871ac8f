package org.nestwork.graph.twomode;

import java.util.Arrays;
import java.util.BitSet;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.DistanceSums;
import org.nestwork.graph.onemode.Betweenness;

/**
 * Centralities scaled by the most that a node of its side could score (Borgatti and Halgin 2011).
 * Below, a node's own side has p nodes and the other q. Values are given for both sides, weights
 * are ignored, and the sides are not checked, all as in NetworkX.
 */
public final class TwoModeCentrality {
  private TwoModeCentrality() {}

  /** The degree, in plus out, over q; NaN if the other side is empty. */
  public static double[] degree(Graph graph, BitSet side) {
    int[] own = ownSideSizes(graph, side);
    double[] values = new double[own.length];
    Arrays.setAll(
        values,
        v -> own[v] == own.length ? Double.NaN : (double) graph.degree(v) / (own.length - own[v]));
    return values;
  }

  /**
   * (q + 2(p − 1)) over the sum of the distances from the node, along outgoing paths; 0 if it
   * reaches nothing. Can exceed 1 in a directed or disconnected graph. O(nm).
   *
   * @param normalised whether to multiply by the share of the other nodes that it reaches
   */
  public static double[] closeness(
      Graph graph, BitSet side, boolean normalised, Progress progress) {
    int[] own = ownSideSizes(graph, side);
    DistanceSums sums = DistanceSums.towards(Adjacency.outgoing(graph).reversed(), progress);
    double[] values = new double[own.length];
    for (int v = 0; v < values.length; v++) {
      if (sums.total()[v] > 0) {
        double share = normalised ? sums.count()[v] / (values.length - 1.0) : 1;
        values[v] = (values.length + own[v] - 2) / sums.total()[v] * share;
      }
    }
    return values;
  }

  /**
   * The plain betweenness over ½(q²(s + 1)² + q(s + 1)(2t − s − 1) − t(2s − t + 3)), where s and t
   * are the quotient and remainder of (p − 1) / q. A node that lies between no others has 0, also
   * where that maximum is 0, as for the tips of a star. O(nm).
   */
  public static double[] betweenness(Graph graph, BitSet side, Progress progress) {
    int[] own = ownSideSizes(graph, side);
    double[] values = Betweenness.exact(graph.withWeights(null), false, progress);
    for (int v = 0; v < values.length; v++) {
      double most = mostBetweenness(own[v], values.length - own[v]);
      values[v] = values[v] == 0 ? 0 : most > 0 ? values[v] / most : Double.NaN;
    }
    return values;
  }

  private static double mostBetweenness(int own, int other) {
    if (other == 0) {
      return 0;
    }
    double s = Math.floorDiv(own - 1, other);
    double t = Math.floorMod(own - 1, other);
    double reach = other * (s + 1);
    return (reach * reach + reach * (2 * t - s - 1) - t * (2 * s - t + 3)) / 2;
  }

  private static int[] ownSideSizes(Graph graph, BitSet side) {
    int size = side.cardinality();
    int[] own = new int[graph.nodeCount()];
    Arrays.setAll(own, v -> side.get(v) ? size : own.length - size);
    return own;
  }
}
