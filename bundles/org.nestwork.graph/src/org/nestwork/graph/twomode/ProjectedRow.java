package org.nestwork.graph.twomode;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.Tally;

/** One thread's work on a projection: the links of one node after another. */
final class ProjectedRow {
  /** The links of one node; {@code via} only for a multigraph, and {@code weights} otherwise. */
  record Links(int[] targets, double[] weights, int[] via) {}

  /** Hears of a pair of nodes: its weight, and how many links it makes. */
  interface PairListener {
    void pair(double weight, int links);
  }

  /** So that a weight such as 0.1 + 0.7 is not lost to a minimum of 0.8. */
  static final double ROUNDING = 1e-12;

  private final TwoSteps steps;
  private final Adjacency out;
  private final Weighting weighting;
  private final PairWeight custom;
  private final double minimum;
  private final Tally shared;
  private final double[] sum;
  private final double[] weight;
  private final int[] kept;
  private final long[] marks;
  private final double[] outLength;
  private final double[] inLength;

  ProjectedRow(TwoSteps steps, Weighting weighting, PairWeight custom, double minimum) {
    this.steps = steps;
    this.weighting = weighting;
    this.custom = custom;
    this.minimum = minimum * (1 - Math.signum(minimum) * ROUNDING);
    out = steps.out;
    shared = new Tally(out.size());
    sum =
        weighting == Weighting.COLLABORATION || weighting.readsWeights()
            ? new double[out.size()]
            : null;
    weight = new double[out.size()];
    kept = new int[out.size()];
    marks = new long[out.size() / Long.SIZE + 1];
    outLength = weighting == Weighting.COSINE ? lengths(out) : null;
    inLength = weighting == Weighting.COSINE ? lengths(steps.in) : null;
  }

  void count(int source, PairListener listener) {
    for (int i = weigh(source) - 1; i >= 0; i--) {
      listener.pair(weight[kept[i]], weighting == Weighting.MULTI ? shared.count(kept[i]) : 1);
    }
  }

  Links links(int source) {
    int[] targets = sorted(weigh(source));
    if (weighting == Weighting.MULTI) {
      return new Links(
          Arrays.stream(targets)
              .flatMap(v -> IntStream.range(0, shared.count(v)).map(i -> v))
              .toArray(),
          null,
          Arrays.stream(targets).flatMap(v -> Arrays.stream(steps.shared(source, v))).toArray());
    }
    double[] weights = new double[targets.length];
    for (int i = 0; i < targets.length; i++) {
      weights[i] = weight[targets[i]];
    }
    return new Links(targets, weights, null);
  }

  /** Fills {@code kept} with the targets that are heavy enough, and returns their number. */
  private int weigh(int source) {
    walk(source);
    int count = 0;
    for (int i = 0; i < shared.size(); i++) {
      int target = shared.node(i);
      if (steps.isMadeFrom(source, target)) {
        weight[target] = weightOf(source, target);
        kept[count] = target;
        count += weight[target] < minimum ? 0 : 1;
      }
      if (sum != null) {
        sum[target] = 0;
      }
    }
    return count;
  }

  private void walk(int source) {
    shared.clear();
    int[] start = out.start();
    int[] nodes = out.nodes();
    // Rows are sorted, so the half of the walks that the other end will take can be skipped.
    int lowest = steps.isProper && !steps.isDirected ? source + 1 : 0;
    for (int i = start[source]; i < start[source + 1]; i++) {
      int middle = nodes[i];
      for (int j = start[middle + 1] - 1; j >= start[middle] && nodes[j] >= lowest; j--) {
        shared.add(nodes[j]);
        if (sum != null) {
          sum[nodes[j]] += term(out.weight(i), out.weight(j), out.degree(middle));
        }
      }
    }
  }

  private double term(double first, double second, int degree) {
    return switch (weighting) {
      case COLLABORATION -> degree > 1 ? 1.0 / (degree - 1) : 0;
      case SUM -> first + second;
      case MIN -> Math.min(first, second);
      default -> first * second;
    };
  }

  private double weightOf(int source, int target) {
    if (custom != null) {
      return custom.of(source, target, steps.shared(source, target));
    }
    double count = shared.count(target);
    return switch (weighting) {
      case PLAIN, MULTI, WEIGHTED -> count;
      case RATIO -> count / (out.size() - steps.nodes.length);
      case JACCARD -> count / (out.degree(source) + steps.in.degree(target) - count);
      case OVERLAP -> count / Math.min(out.degree(source), steps.in.degree(target));
      case COLLABORATION, SUM, MIN, PRODUCT -> sum[target];
      case COSINE -> sum[target] == 0 ? 0 : sum[target] / (outLength[source] * inLength[target]);
    };
  }

  /** Reading the targets off a bit set is faster than sorting them, unless they are very few. */
  private int[] sorted(int count) {
    int[] targets = Arrays.copyOf(kept, count);
    if (count * 16 < marks.length) {
      Arrays.sort(targets);
      return targets;
    }
    for (int target : targets) {
      marks[target / Long.SIZE] |= 1L << target;
    }
    for (int word = 0, at = 0; at < count; word++) {
      for (; marks[word] != 0; marks[word] &= marks[word] - 1) {
        targets[at++] = word * Long.SIZE + Long.numberOfTrailingZeros(marks[word]);
      }
    }
    return targets;
  }

  private static double[] lengths(Adjacency rows) {
    double[] lengths = new double[rows.size()];
    for (int v = 0; v < lengths.length; v++) {
      for (int i = rows.start()[v]; i < rows.start()[v + 1]; i++) {
        lengths[v] += rows.weight(i) * rows.weight(i);
      }
      lengths[v] = Math.sqrt(lengths[v]);
    }
    return lengths;
  }
}
