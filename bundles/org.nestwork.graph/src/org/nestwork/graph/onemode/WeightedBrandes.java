package org.nestwork.graph.onemode;

import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.Dijkstra;

/** One thread's searches for betweenness in a graph whose weights are lengths. */
final class WeightedBrandes {
  private final Adjacency arcs;
  private final Dijkstra dijkstra;
  private final int[] arcFrom;
  private final int[] arcTo;
  private final boolean[] settled;
  private final double[] paths;

  /** For each path into a node, the dependency on it of all ends beyond the node. */
  private final double[] beyond;

  WeightedBrandes(Adjacency arcs) {
    this.arcs = arcs;
    dijkstra = new Dijkstra(arcs);
    arcFrom = new int[arcs.nodes().length];
    arcTo = new int[arcFrom.length];
    settled = new boolean[arcs.size()];
    paths = new double[arcs.size()];
    beyond = new double[arcs.size()];
  }

  void addDependencies(int source, double[] sum) {
    int reached = dijkstra.search(source);
    paths[source] = 1;
    for (int k = countPaths(reached) - 1; k >= 0; k--) {
      beyond[arcFrom[k]] += 1 / paths[arcTo[k]] + beyond[arcTo[k]];
    }
    beyond[source] = 0;
    for (int rank = 0; rank < reached; rank++) {
      int v = dijkstra.reached(rank);
      sum[v] += paths[v] * beyond[v];
      paths[v] = 0;
      beyond[v] = 0;
      settled[v] = false;
    }
  }

  /** Also lists the arcs that lie on shortest paths, nearest first, and returns their number. */
  private int countPaths(int reached) {
    int listed = 0;
    for (int rank = 0; rank < reached; rank++) {
      int v = dijkstra.reached(rank);
      settled[v] = true;
      for (int i = arcs.start()[v]; i < arcs.start()[v + 1]; i++) {
        int w = arcs.nodes()[i];
        if (dijkstra.distance(v) + arcs.weight(i) == dijkstra.distance(w) && !settled[w]) {
          paths[w] += paths[v];
          arcFrom[listed] = v;
          arcTo[listed++] = w;
        }
      }
    }
    return listed;
  }
}
