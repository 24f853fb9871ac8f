package org.nestwork.graph.onemode;

import java.util.Arrays;
import org.nestwork.graph.internal.Adjacency;

/**
 * What is left of a graph to search for betweenness. One of its nodes may stand for several twins,
 * which have the same neighbours, and for the trees that hang from them.
 *
 * @param arcs the arcs between its nodes
 * @param twins how many nodes of the graph each stands for
 * @param ends the same with their trees: how many paths' ends it stands for
 * @param standIn for each node of the graph the node that stands for it, or -1 if it is in a tree
 * @param known for each node of the graph, its betweenness over pairs that searches do not see
 */
record Core(Adjacency arcs, double[] twins, double[] ends, int[] standIn, double[] known) {
  /** A core in which nothing is folded. */
  static Core whole(Adjacency arcs) {
    double[] ones = new double[arcs.size()];
    Arrays.fill(ones, 1);
    int[] order = arcs.byFallingDegree();
    int[] standIn = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      standIn[order[i]] = i;
    }
    return new Core(arcs.induced(order), ones, ones, standIn, new double[order.length]);
  }

  /** Turns sums for the nodes of the core into sums for the nodes of the graph. */
  double[] unfold(double[] sums) {
    double[] all = known.clone();
    for (int v = 0; v < all.length; v++) {
      if (standIn[v] >= 0) {
        all[v] += sums[standIn[v]] / twins[standIn[v]];
      }
    }
    return all;
  }
}
