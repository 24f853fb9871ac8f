package org.nestwork.graph.twomode;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nestwork.graph.Progress;
import org.nestwork.graph.internal.Lanes;

/** Counts the links of a projection without making them, and refuses one that has too many. */
final class ProjectionSize {
  /** Beyond this many walks, a sample of the nodes is counted first, to refuse quickly. */
  private static final long QUICK_WALKS = 100_000_000;

  /** The minimum weights that may be suggested: the numbers of two significant digits. */
  private static final double[] THRESHOLDS =
      IntStream.rangeClosed(-12, 12)
          .boxed()
          .flatMapToDouble(
              power ->
                  IntStream.range(10, 100)
                      .mapToDouble(n -> BigDecimal.valueOf(n, -power).doubleValue()))
          .toArray();

  private ProjectionSize() {}

  static void check(
      TwoSteps steps, Supplier<ProjectedRow> workers, long mostLinks, Progress progress) {
    int stride = (int) Math.min(steps.walks / QUICK_WALKS, steps.nodes.length / 500);
    if (stride > 1) {
      double[] sample = histogram(steps, workers, stride, progress.part(0, 0.1));
      if (Arrays.stream(sample).sum() > 4.0 * mostLinks) {
        throw refusal(sample, mostLinks, true);
      }
    }
    double[] histogram = histogram(steps, workers, 1, progress.part(0.1, 1));
    if (Arrays.stream(histogram).sum() > mostLinks) {
      throw refusal(histogram, mostLinks, false);
    }
  }

  /** Entry i counts the links whose weight reaches exactly the first i thresholds. */
  private static double[] histogram(
      TwoSteps steps, Supplier<ProjectedRow> workers, int stride, Progress progress) {
    return Lanes.sum(
        steps.nodes.length / stride,
        THRESHOLDS.length + 1,
        progress,
        counts -> {
          ProjectedRow row = workers.get();
          ProjectedRow.PairListener listener =
              (weight, links) -> counts[reached(weight)] += (double) links * stride;
          return i -> row.count(steps.nodes[i * stride], listener);
        });
  }

  private static int reached(double weight) {
    int found = Arrays.binarySearch(THRESHOLDS, weight * (1 + ProjectedRow.ROUNDING));
    return found >= 0 ? found + 1 : -found - 1;
  }

  private static ProjectionTooLargeException refusal(
      double[] histogram, long mostLinks, boolean estimate) {
    double fitting = Double.NaN;
    double heavier = 0;
    for (int i = histogram.length - 1; i > 0 && heavier + histogram[i] <= mostLinks; i--) {
      heavier += histogram[i];
      // Only weights that occur, so that a count of 2 is suggested rather than 1.1.
      fitting = histogram[i] > 0 ? THRESHOLDS[i - 1] : fitting;
    }
    return new ProjectionTooLargeException(
        (long) Arrays.stream(histogram).sum(), estimate, fitting);
  }
}
