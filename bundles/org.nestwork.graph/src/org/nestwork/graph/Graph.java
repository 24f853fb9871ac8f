package org.nestwork.graph;

import java.util.Arrays;

/**
 * An immutable graph in flat arrays, safe to share between threads.
 *
 * <p>Nodes are numbered from 0, and so are edges, in the order given. Parallel edges and self-loops
 * are allowed. Every array returned is the caller's own.
 */
public final class Graph {
  private final int nodeCount;
  private final int[] sources;
  private final int[] targets;
  private final double[] weights;
  private final boolean directed;
  private volatile Incidence incidence;

  /** The edges at node v are {@code edges[start[v]..start[v + 1])}; a self-loop stands twice. */
  private record Incidence(int[] start, int[] edges) {}

  private Graph(int nodeCount, int[] sources, int[] targets, double[] weights, boolean directed) {
    this.nodeCount = nodeCount;
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    this.directed = directed;
  }

  /**
   * Makes a graph from copies of the arrays, in which edge e runs from {@code sources[e]} to {@code
   * targets[e]}.
   *
   * @param weights one for each edge, or null if all are 1
   * @throws IllegalArgumentException if the arrays differ in length or name a node out of range
   */
  public static Graph of(
      int nodeCount, int[] sources, int[] targets, double[] weights, boolean directed) {
    return wrap(
        nodeCount,
        sources.clone(),
        targets.clone(),
        weights == null ? null : weights.clone(),
        directed);
  }

  /** Like {@link #of}, but keeps the arrays themselves, which nobody may change afterwards. */
  public static Graph wrap(
      int nodeCount, int[] sources, int[] targets, double[] weights, boolean directed) {
    if (nodeCount < 0) {
      throw new IllegalArgumentException("The number of nodes is negative: " + nodeCount);
    }
    if (sources.length != targets.length || weights != null && weights.length != sources.length) {
      throw new IllegalArgumentException("Sources, targets and weights differ in length");
    }
    for (int e = 0; e < sources.length; e++) {
      if (Math.min(sources[e], targets[e]) < 0 || Math.max(sources[e], targets[e]) >= nodeCount) {
        throw new IllegalArgumentException("Edge " + e + " names a node that does not exist");
      }
    }
    return new Graph(nodeCount, sources, targets, weights, directed);
  }

  /** The same nodes and edges, without direction. */
  public Graph undirected() {
    return directed ? new Graph(nodeCount, sources, targets, weights, false) : this;
  }

  /** The same nodes and edges with other weights, or with none if null. */
  public Graph withWeights(double[] newWeights) {
    return wrap(
        nodeCount, sources, targets, newWeights == null ? null : newWeights.clone(), directed);
  }

  /** The number of nodes. */
  public int nodeCount() {
    return nodeCount;
  }

  /** The number of edges. */
  public int edgeCount() {
    return sources.length;
  }

  /** Whether edges run one way only. */
  public boolean isDirected() {
    return directed;
  }

  /** Whether weights were given. Algorithms use them exactly when they were. */
  public boolean isWeighted() {
    return weights != null;
  }

  /** The node at which an edge starts. */
  public int source(int edge) {
    return sources[edge];
  }

  /** The node at which an edge ends. */
  public int target(int edge) {
    return targets[edge];
  }

  /** The end of an edge that is not the given node; the node itself for a self-loop. */
  public int opposite(int edge, int node) {
    return sources[edge] == node ? targets[edge] : sources[edge];
  }

  /** The weight of an edge; 1 in a graph without weights. */
  public double weight(int edge) {
    return weights == null ? 1 : weights[edge];
  }

  /** The number of edge ends at a node, in either direction, so that a self-loop counts twice. */
  public int degree(int node) {
    int[] start = incidence().start;
    return start[node + 1] - start[node];
  }

  /** The distinct nodes that a node points to, ascending; its neighbours if undirected. */
  public int[] successors(int node) {
    return adjacent(node, true, !directed);
  }

  /** The distinct nodes that point to a node, ascending; its neighbours if undirected. */
  public int[] predecessors(int node) {
    return adjacent(node, !directed, true);
  }

  /** The distinct nodes joined to a node either way, ascending; itself too if it has a loop. */
  public int[] neighbours(int node) {
    return adjacent(node, true, true);
  }

  /** The edges that start or end at a node, each once, ascending. */
  public int[] incidentEdges(int node) {
    Incidence at = incidence();
    int[] edges = Arrays.copyOfRange(at.edges, at.start[node], at.start[node + 1]);
    return withoutRepeats(edges, edges.length);
  }

  private int[] adjacent(int node, boolean outgoing, boolean incoming) {
    Incidence at = incidence();
    int[] found = new int[degree(node)];
    int count = 0;
    for (int i = at.start[node]; i < at.start[node + 1]; i++) {
      int edge = at.edges[i];
      if (outgoing && sources[edge] == node) {
        found[count++] = targets[edge];
      } else if (incoming && targets[edge] == node) {
        found[count++] = sources[edge];
      }
    }
    Arrays.sort(found, 0, count);
    return withoutRepeats(found, count);
  }

  private static int[] withoutRepeats(int[] sorted, int length) {
    int kept = 0;
    for (int i = 0; i < length; i++) {
      if (kept == 0 || sorted[i] != sorted[kept - 1]) {
        sorted[kept++] = sorted[i];
      }
    }
    return kept == sorted.length ? sorted : Arrays.copyOf(sorted, kept);
  }

  // Built on first use, since many graphs are only ever read edge by edge. A race builds it twice.
  private Incidence incidence() {
    Incidence known = incidence;
    if (known != null) {
      return known;
    }
    int[] start = new int[nodeCount + 1];
    for (int e = 0; e < sources.length; e++) {
      start[sources[e] + 1]++;
      start[targets[e] + 1]++;
    }
    for (int v = 0; v < nodeCount; v++) {
      start[v + 1] += start[v];
    }
    int[] next = start.clone();
    int[] edges = new int[2 * sources.length];
    for (int e = 0; e < sources.length; e++) {
      edges[next[sources[e]]++] = e;
      edges[next[targets[e]]++] = e;
    }
    incidence = new Incidence(start, edges);
    return incidence;
  }
}
