package org.nestwork.graph.internal;

import org.nestwork.graph.Graph;

/** Checks that a graph's weights make sense for an algorithm. */
public final class Weights {
  private Weights() {}

  /** Refuses weights that are negative, infinite or not numbers. */
  public static void requireNotNegative(Graph graph) {
    require(graph, 0, "0 or more");
  }

  /** Refuses weights of 0 as well. */
  public static void requirePositive(Graph graph) {
    require(graph, Double.MIN_VALUE, "above 0");
  }

  private static void require(Graph graph, double least, String rule) {
    for (int e = 0; graph.isWeighted() && e < graph.edgeCount(); e++) {
      if (!(graph.weight(e) >= least && Double.isFinite(graph.weight(e)))) {
        throw new IllegalArgumentException(
            "Weights must be " + rule + ", but edge " + e + " has " + graph.weight(e));
      }
    }
  }
}
