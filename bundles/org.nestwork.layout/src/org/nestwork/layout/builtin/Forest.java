package org.nestwork.layout.builtin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.internal.Adjacency;

/** A breadth-first forest over a graph, ignoring direction. */
final class Forest {
  /** The steps from each node's root; -1 where no tree has reached yet. */
  final int[] depth;

  private final Graph graph;
  private final int[] parent;
  private final int[] order;
  private int size;

  Forest(Graph graph) {
    this.graph = graph;
    depth = new int[graph.nodeCount()];
    Arrays.fill(depth, -1);
    parent = depth.clone();
    order = new int[depth.length];
  }

  /** A forest with one tree for each part of the graph, from its best connected node. */
  static Forest spanning(Graph graph) {
    Forest forest = new Forest(graph);
    forest.growRest();
    return forest;
  }

  /** The place of each node in a search that crosses its part of the graph from a far corner. */
  double[] crossingOrder() {
    Forest across = new Forest(graph);
    for (int i = size - 1; i >= 0; i--) {
      if (across.depth[order[i]] < 0) {
        across.grow(order[i]);
      }
    }
    double[] place = new double[depth.length];
    IntStream.range(0, across.size).forEach(i -> place[across.order[i]] = size - i);
    return place;
  }

  void growRest() {
    for (int root : Adjacency.outgoing(graph.undirected()).byFallingDegree()) {
      if (depth[root] < 0) {
        grow(root);
      }
    }
  }

  void grow(int... roots) {
    int head = size;
    for (int root : roots) {
      depth[root] = 0;
      order[size++] = root;
    }
    for (; head < size; head++) {
      for (int next : graph.neighbours(order[head])) {
        if (depth[next] < 0) {
          depth[next] = depth[order[head]] + 1;
          parent[next] = order[head];
          order[size++] = next;
        }
      }
    }
  }

  /**
   * Gives each leaf an equal share of the range from 0 to 1, and each other node the middle of its
   * leaves' shares, so that branches do not cross. Nodes that were not reached have 0.
   */
  double[] middles() {
    double[] leaves = new double[depth.length];
    double total = 0;
    for (int i = size - 1; i >= 0; i--) {
      int node = order[i];
      leaves[node] = Math.max(1, leaves[node]);
      if (parent[node] < 0) {
        total += leaves[node];
      } else {
        leaves[parent[node]] += leaves[node];
      }
    }
    double[] free = new double[depth.length];
    double[] middle = new double[depth.length];
    double freeForRoots = 0;
    for (int i = 0; i < size; i++) {
      int node = order[i];
      if (parent[node] < 0) {
        free[node] = freeForRoots;
        freeForRoots += leaves[node];
      } else {
        free[node] = free[parent[node]];
        free[parent[node]] += leaves[node];
      }
      middle[node] = (free[node] + leaves[node] / 2) / total;
    }
    return middle;
  }

  /** Sorts nodes by a key, keeping the order of equals. */
  static int[] sorted(IntStream nodes, double[] key) {
    return nodes.boxed().sorted(Comparator.comparingDouble(v -> key[v])).mapToInt(v -> v).toArray();
  }
}
