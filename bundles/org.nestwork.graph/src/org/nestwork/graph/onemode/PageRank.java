package org.nestwork.graph.onemode;

import java.util.Arrays;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.Weights;

/**
 * PageRank (Page, Brin, Motwani and Winograd 1999): the share of its time that a walker spends at
 * each node, if it follows a link with probability d and otherwise, or at a dead end, jumps to any
 * node. O(m) a round. Weights are strengths and must not be negative; parallel edges add up.
 */
public final class PageRank {
  /** The usual probability of following a link. */
  public static final double DAMPING = 0.85;

  private static final double CONVERGED = 1e-14;

  private PageRank() {}

  /**
   * The value for each node; they sum to 1.
   *
   * @param damping from 0 up to but excluding 1
   */
  public static double[] of(Graph graph, double damping, Progress progress) {
    if (!(damping >= 0 && damping < 1)) {
      throw new IllegalArgumentException("The damping must be at least 0 and less than 1");
    }
    Weights.requireNotNegative(graph);
    int size = graph.nodeCount();
    Adjacency out = Adjacency.outgoing(graph, Double::sum);
    Adjacency in = out.reversed();
    double[] strength = out.rowSums();
    double[] rank = new double[size];
    Arrays.fill(rank, 1.0 / size);
    double[] sent = new double[size];
    double[] received = new double[size];
    // The error shrinks at least by the damping in each round.
    double rounds = Math.log(CONVERGED) / Math.log(damping);
    double change = 1;
    for (int round = 0; round < rounds && change > CONVERGED; round++) {
      progress.advance(round / rounds);
      double stranded = 0;
      for (int v = 0; v < size; v++) {
        sent[v] = strength[v] > 0 ? rank[v] / strength[v] : 0;
        stranded += strength[v] > 0 ? 0 : rank[v];
      }
      in.multiply(sent, received);
      change = 0;
      for (int v = 0; v < size; v++) {
        double next = damping * received[v] + (damping * stranded + 1 - damping) / size;
        change += Math.abs(next - rank[v]);
        rank[v] = next;
      }
    }
    return rank;
  }
}
