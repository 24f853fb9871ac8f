package org.nestwork.graph.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.nestwork.graph.Graph;

/**
 * Compressed rows: the distinct neighbours of node v are {@code nodes[start[v]..start[v + 1])}, in
 * ascending order. The arrays are shared, not copied, and nobody writes to them.
 *
 * @param start where each row begins, and where the last one ends
 * @param nodes the rows, one after another
 * @param weights parallel to {@code nodes}, or null if weights were not asked for
 */
public record Adjacency(int[] start, int[] nodes, double[] weights) {
  /** The successors of each node (its neighbours if undirected), without weights. */
  public static Adjacency outgoing(Graph graph) {
    return outgoing(graph, null);
  }

  /**
   * The successors of each node (its neighbours if undirected).
   *
   * @param merge joins the weights of parallel edges; null leaves weights out
   */
  public static Adjacency outgoing(Graph graph, DoubleBinaryOperator merge) {
    Adjacency incoming = unsortedIncoming(graph, merge != null);
    // Without direction, turning the arcs round leaves each row's length as it is.
    return (graph.isDirected() ? incoming.reversed() : incoming.reversed(incoming.start))
        .merged(merge);
  }

  /** The number of rows. */
  public int size() {
    return start.length - 1;
  }

  /** The length of a row. */
  public int degree(int node) {
    return start[node + 1] - start[node];
  }

  /** The weight of the entry at a position in {@code nodes}; 1 if there are no weights. */
  public double weight(int position) {
    return weights == null ? 1 : weights[position];
  }

  /** The position of a neighbour in {@code nodes}; negative if it is not in the node's row. */
  public int find(int node, int neighbour) {
    return Arrays.binarySearch(nodes, start[node], start[node + 1], neighbour);
  }

  /** The nodes from the longest row to the shortest. Numbered so, the busiest share the cache. */
  public int[] byFallingDegree() {
    long[] keys = new long[size()];
    Arrays.setAll(keys, v -> (long) -degree(v) << 32 | v);
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  /** Multiplies a vector by the matrix that has these rows. */
  public void multiply(double[] vector, double[] product) {
    for (int v = 0; v < product.length; v++) {
      double sum = 0;
      for (int i = start[v]; i < start[v + 1]; i++) {
        sum += weight(i) * vector[nodes[i]];
      }
      product[v] = sum;
    }
  }

  /** The sum of the weights in each row. */
  public double[] rowSums() {
    double[] ones = new double[size()];
    Arrays.fill(ones, 1);
    double[] sums = new double[size()];
    multiply(ones, sums);
    return sums;
  }

  /** The same with every arc turned round. Its rows are sorted even if these are not. */
  public Adjacency reversed() {
    int[] first = new int[start.length];
    int length = start[size()];
    for (int i = 0; i < length; i++) {
      first[nodes[i] + 1]++;
    }
    return reversed(accumulate(first));
  }

  private Adjacency reversed(int[] first) {
    int[] next = first.clone();
    int length = start[size()];
    int[] turned = new int[length];
    double[] turnedWeights = weights == null ? null : new double[length];
    for (int v = 0; v < size(); v++) {
      for (int i = start[v]; i < start[v + 1]; i++) {
        int at = next[nodes[i]]++;
        turned[at] = v;
        if (turnedWeights != null) {
          turnedWeights[at] = weights[i];
        }
      }
    }
    return new Adjacency(first, turned, turnedWeights);
  }

  /** The same without self-loops. */
  public Adjacency withoutLoops() {
    int[] all = new int[size()];
    Arrays.setAll(all, v -> v);
    return induced(all);
  }

  /** The rows among the given nodes, without self-loops, in which {@code kept[i]} becomes i. */
  public Adjacency induced(int[] kept) {
    int[] number = new int[size()];
    Arrays.fill(number, -1);
    for (int i = 0; i < kept.length; i++) {
      number[kept[i]] = i;
    }
    int[] first = new int[kept.length + 1];
    int[] renamed = new int[nodes.length];
    double[] keptWeights = weights == null ? null : new double[nodes.length];
    int length = 0;
    for (int v = 0; v < kept.length; v++) {
      for (int i = start[kept[v]]; i < start[kept[v] + 1]; i++) {
        int w = number[nodes[i]];
        if (w >= 0 && w != v) {
          if (keptWeights != null) {
            keptWeights[length] = weights[i];
          }
          renamed[length++] = w;
        }
      }
      first[v + 1] = length;
    }
    return new Adjacency(first, renamed, keptWeights).reversed().reversed();
  }

  private static Adjacency unsortedIncoming(Graph graph, boolean weighted) {
    boolean bothWays = !graph.isDirected();
    int[] first = new int[graph.nodeCount() + 1];
    for (int e = 0; e < graph.edgeCount(); e++) {
      first[graph.target(e) + 1]++;
      if (bothWays && graph.source(e) != graph.target(e)) {
        first[graph.source(e) + 1]++;
      }
    }
    int[] next = accumulate(first);
    int length = first[graph.nodeCount()];
    Adjacency rows = new Adjacency(first, new int[length], weighted ? new double[length] : null);
    for (int e = 0; e < graph.edgeCount(); e++) {
      rows.put(next[graph.target(e)]++, graph.source(e), graph.weight(e));
      if (bothWays && graph.source(e) != graph.target(e)) {
        rows.put(next[graph.source(e)]++, graph.target(e), graph.weight(e));
      }
    }
    return rows;
  }

  private void put(int position, int node, double weight) {
    nodes[position] = node;
    if (weights != null) {
      weights[position] = weight;
    }
  }

  /** Joins repeated neighbours in place, so it is only for rows that nobody else has seen. */
  private Adjacency merged(DoubleBinaryOperator merge) {
    int[] first = new int[start.length];
    int length = 0;
    for (int v = 0; v < size(); v++) {
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (length == first[v] || nodes[length - 1] != nodes[i]) {
          put(length++, nodes[i], weight(i));
        } else if (merge != null) {
          weights[length - 1] = merge.applyAsDouble(weights[length - 1], weights[i]);
        }
      }
      first[v + 1] = length;
    }
    if (length == nodes.length) {
      return this;
    }
    return new Adjacency(
        first, Arrays.copyOf(nodes, length), merge == null ? null : Arrays.copyOf(weights, length));
  }

  /** Turns counts into running totals and returns a copy to use as write positions. */
  private static int[] accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
    return counts.clone();
  }
}
