package org.nestwork.graph.twomode;

import java.util.Arrays;
import java.util.BitSet;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.Lanes;
import org.nestwork.graph.internal.Tally;

/**
 * How much the neighbourhoods in a two-mode graph overlap. N(v) is the set of v's successors, or
 * its neighbours if undirected. Weights are ignored and parallel edges count once. The time is that
 * of listing the walks of two steps, and for redundancy the cycles of four.
 */
public final class TwoModeClustering {
  /** What the number of neighbours that two nodes share is divided by. */
  public enum Mode {
    /** The size of the union of their neighbourhoods. */
    DOT,
    /** The size of the smaller neighbourhood. */
    MIN,
    /** The size of the larger neighbourhood. */
    MAX;

    double overlap(int shared, int first, int second) {
      int divisor =
          switch (this) {
            case DOT -> first + second - shared;
            case MIN -> Math.min(first, second);
            case MAX -> Math.max(first, second);
          };
      return shared == 0 ? 0 : (double) shared / divisor;
    }
  }

  private TwoModeClustering() {}

  /**
   * For each node, its mean overlap with the nodes two steps away, or 0 if there are none (Latapy,
   * Magnien and Del Vecchio 2008). Two nodes that share nothing overlap by 0 in every mode.
   *
   * @throws NotBipartiteException if the graph is not bipartite
   */
  public static double[] of(Graph graph, Mode mode, Progress progress) {
    Sides.colouring(graph);
    Adjacency out = Adjacency.outgoing(graph);
    Adjacency in = out.reversed();
    double[] values = new double[out.size()];
    Lanes.forEach(
        values.length,
        progress,
        () -> {
          Tally near = new Tally(values.length);
          Tally shared = graph.isDirected() ? new Tally(values.length) : near;
          return v -> {
            near.twoSteps(v, out, out);
            if (shared != near) {
              shared.twoSteps(v, out, in);
            }
            double sum = 0;
            for (int i = 0; i < near.size(); i++) {
              int u = near.node(i);
              sum += u == v ? 0 : mode.overlap(shared.count(u), out.degree(u), out.degree(v));
            }
            values[v] = sum == 0 ? 0 : sum / (near.size() - Math.min(1, near.count(v)));
          };
        });
    return values;
  }

  /** The mean of some nodes' values, such as those of one side; NaN if there are none. */
  public static double average(double[] values, BitSet nodes) {
    return nodes.stream().mapToDouble(v -> values[v]).average().orElse(Double.NaN);
  }

  /**
   * Four times the number of cycles of four edges, over the number of paths of three; 0 if there is
   * no such path (Robins and Alexander 2004).
   */
  public static double robinsAlexander(Graph graph, Progress progress) {
    if (graph.nodeCount() < 4 || graph.edgeCount() < 3) {
      return 0;
    }
    Adjacency out = Adjacency.outgoing(graph);
    Adjacency in = out.reversed();
    double[] squares = new double[out.size()];
    double[] paths = new double[out.size()];
    Lanes.forEach(
        out.size(),
        progress,
        () -> {
          Tally near = new Tally(out.size());
          return v -> {
            near.twoSteps(v, out, out);
            for (int i = 0; i < near.size(); i++) {
              int w = near.node(i);
              if (w != v) {
                double ways = near.count(w);
                squares[v] += ways * (ways - 1) / 2;
                paths[v] += ways * (out.degree(w) - (in.find(v, w) >= 0 ? 1 : 0));
              }
            }
            paths[v] -= walksThatTurnBack(out, in, v);
          };
        });
    double pathEnds = Arrays.stream(paths).sum();
    return pathEnds == 0 ? 0 : 2 * Arrays.stream(squares).sum() / pathEnds;
  }

  /** The walks v, u, w, u, in which neither v is u nor v is w. */
  private static double walksThatTurnBack(Adjacency out, Adjacency in, int u) {
    double walks = 0;
    int entries = in.degree(u) - (in.find(u, u) >= 0 ? 1 : 0);
    for (int i = out.start()[u]; i < out.start()[u + 1]; i++) {
      int w = out.nodes()[i];
      if (in.find(u, w) >= 0) {
        walks += w == u ? entries : entries - 1;
      }
    }
    return walks;
  }

  /**
   * For each node, the share of the pairs of its neighbours that also share another neighbour
   * (Latapy, Magnien and Del Vecchio 2008); NaN for a node with fewer than two neighbours.
   */
  public static double[] redundancy(Graph graph, Progress progress) {
    Adjacency out = Adjacency.outgoing(graph);
    double[] values = new double[out.size()];
    Lanes.forEach(
        values.length,
        progress,
        () -> {
          Redundancy redundancy = new Redundancy(out);
          return v -> values[v] = redundancy.of(v);
        });
    return values;
  }
}
