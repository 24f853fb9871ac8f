package org.nestwork.graph.internal;

/** Counts visits to nodes and remembers which were visited, so that clearing it is cheap. */
public final class Tally {
  private final int[] count;
  private final int[] visited;
  private int size;

  /** Makes an empty tally for so many nodes. */
  public Tally(int nodeCount) {
    count = new int[nodeCount];
    visited = new int[nodeCount + 1];
  }

  /** Counts one visit. */
  public void add(int node) {
    // Without a branch, since first visits and later ones alternate unpredictably.
    visited[size] = node;
    size += count[node]++ - 1 >>> 31;
  }

  /** Starts again, and counts the walks that take one step in each of two sets of arcs. */
  public void twoSteps(int node, Adjacency first, Adjacency second) {
    clear();
    for (int i = first.start()[node]; i < first.start()[node + 1]; i++) {
      int middle = first.nodes()[i];
      for (int j = second.start()[middle]; j < second.start()[middle + 1]; j++) {
        add(second.nodes()[j]);
      }
    }
  }

  /** Forgets all visits. */
  public void clear() {
    for (int i = 0; i < size; i++) {
      count[visited[i]] = 0;
    }
    size = 0;
  }

  /** How many different nodes were visited. */
  public int size() {
    return size;
  }

  /** One of the visited nodes, in the order of their first visits. */
  public int node(int index) {
    return visited[index];
  }

  /** How often a node was visited. */
  public int count(int node) {
    return count[node];
  }
}
