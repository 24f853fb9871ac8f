package org.nestwork.graph.twomode;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.Lanes;
import org.nestwork.graph.internal.Weights;

/**
 * How nearly bipartite a graph is: the share of closed walks whose length is even, where a walk of
 * length k counts 1/k! (Estrada and Rodríguez-Velázquez 2005). That is cosh(A) over exp(A), on the
 * diagonal for a node and by trace for the whole. It is 1 for a bipartite graph and never below ½
 * for an undirected one.
 *
 * <p>Walks follow direction. Weights are strengths, must not be negative, and add up over parallel
 * edges. The series is summed on the sparse matrix in logarithms, so nothing overflows and memory
 * stays O(m); the time is O(nmλ) for the largest eigenvalue λ.
 *
 * @param whole the value for the graph
 * @param perNode the value for each node
 */
public record SpectralBipartivity(double whole, double[] perNode) {
  private static final double LARGEST_EIGENVALUE = 1e6;
  private static final double NEGLIGIBLE = Math.log(1e-17);
  private static final int POWER_STEPS = 30;

  /**
   * Measures a graph.
   *
   * @throws ArithmeticException if the weights are so large that the series would never end
   */
  public static SpectralBipartivity of(Graph graph, Progress progress) {
    Weights.requireNotNegative(graph);
    double[] perNode = new double[graph.nodeCount()];
    Arrays.fill(perNode, 1);
    if (Sides.isBipartite(graph)) {
      return new SpectralBipartivity(1, perNode);
    }
    Adjacency arcs = Adjacency.outgoing(graph, graph.isWeighted() ? Double::sum : null);
    double eigenvalue = eigenvalueBound(arcs);
    if (!(eigenvalue <= LARGEST_EIGENVALUE)) {
      throw new ArithmeticException("The weights are too large for spectral bipartivity");
    }
    double[][] logs = new double[perNode.length][];
    Lanes.forEach(
        logs.length, progress, () -> v -> logs[v] = closedWalks(arcs, v, eigenvalue, progress));
    double even = Double.NEGATIVE_INFINITY;
    double all = Double.NEGATIVE_INFINITY;
    for (int v = 0; v < logs.length; v++) {
      double both = logSum(logs[v][0], logs[v][1]);
      perNode[v] = StrictMath.exp(logs[v][0] - both);
      even = logSum(even, logs[v][0]);
      all = logSum(all, both);
    }
    return new SpectralBipartivity(StrictMath.exp(even - all), perNode);
  }

  /** The logarithms of the sums of a node's closed walks of even and of odd length. */
  private static double[] closedWalks(
      Adjacency arcs, int node, double eigenvalue, Progress progress) {
    double[] term = new double[arcs.size()];
    double[] next = new double[arcs.size()];
    term[node] = 1;
    double logScale = 0;
    double[] logs = {0, Double.NEGATIVE_INFINITY};
    // Terms can grow until the length passes the eigenvalue, however small they were before.
    for (int length = 1; length < eigenvalue + 2 || logScale - logs[0] > NEGLIGIBLE; length++) {
      if (progress.isCancelled()) {
        throw new CancellationException();
      }
      arcs.multiply(term, next);
      double largest = normalise(next, term);
      if (largest == 0) {
        break;
      }
      logScale += StrictMath.log(largest / length);
      logs[length % 2] = logSum(logs[length % 2], logScale + StrictMath.log(term[node]));
    }
    return logs;
  }

  /** For any positive x, no eigenvalue exceeds the largest (Ax)ᵢ / xᵢ (Collatz and Wielandt). */
  private static double eigenvalueBound(Adjacency arcs) {
    double[] vector = new double[arcs.size()];
    Arrays.fill(vector, 1);
    double[] next = new double[arcs.size()];
    double bound = Double.POSITIVE_INFINITY;
    for (int step = 0; step < POWER_STEPS; step++) {
      arcs.multiply(vector, next);
      double ratio = 0;
      for (int v = 0; v < vector.length; v++) {
        ratio = Math.max(ratio, next[v] / vector[v]);
        next[v] += vector[v];
      }
      bound = ratio < bound ? ratio : bound;
      normalise(next, vector);
    }
    return bound;
  }

  /** Copies a vector, scaled so that its largest entry is 1, and returns that entry. */
  private static double normalise(double[] vector, double[] into) {
    double largest = 0;
    for (double value : vector) {
      largest = value > largest ? value : largest;
    }
    for (int i = 0; i < vector.length; i++) {
      into[i] = vector[i] / largest;
    }
    return largest;
  }

  private static double logSum(double a, double b) {
    double high = Math.max(a, b);
    return Double.isInfinite(high)
        ? high
        : high + StrictMath.log1p(StrictMath.exp(Math.min(a, b) - high));
  }
}
