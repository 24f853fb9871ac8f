package org.nestwork.explore;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import org.nestwork.model.data.Values;

/**
 * How many values fall into each of some equally wide bins.
 *
 * @param whole whether the values are whole numbers, so that a bin covers whole numbers only
 * @param without how many elements have no value
 */
public record Histogram(double start, double width, boolean whole, int[] counts, int without) {
  /** Bins that cover all of {@code extent}, filled with the counted elements of {@code values}. */
  static Histogram of(Object[] values, BitSet counted, int mostBins) {
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    boolean whole = true;
    for (Object value : values) {
      for (Object item : Values.items(value)) {
        if (item instanceof Number number && Double.isFinite(number.doubleValue())) {
          extent.accept(number.doubleValue());
          whole &= number.doubleValue() == Math.rint(number.doubleValue());
        }
      }
    }
    if (extent.getCount() == 0) {
      return new Histogram(0, 1, true, new int[0], counted.cardinality());
    }
    double span = extent.getMax() - extent.getMin();
    double width = whole ? Math.ceil((span + 1) / mostBins) : span == 0 ? 1 : span / mostBins;
    int[] counts = new int[whole ? (int) (span / width) + 1 : span == 0 ? 1 : mostBins];
    Histogram bins = new Histogram(extent.getMin(), width, whole, counts, 0);
    int without = 0;
    for (int i = counted.nextSetBit(0); i >= 0; i = counted.nextSetBit(i + 1)) {
      int last = -1;
      for (Object item : Values.items(values[i])) {
        int bin =
            item instanceof Number number && Double.isFinite(number.doubleValue())
                ? bins.binOf(number.doubleValue())
                : last;
        if (bin != last) {
          counts[bin]++;
        }
        last = bin;
      }
      without += last < 0 ? 1 : 0;
    }
    return new Histogram(extent.getMin(), width, whole, counts, without);
  }

  public int binOf(double value) {
    return (int) Math.max(0, Math.min(counts.length - 1, (value - start) / width));
  }

  /** The lowest value in a bin. */
  public double low(int bin) {
    return start + bin * width;
  }

  /** The highest value in a bin. */
  public double high(int bin) {
    return low(bin + 1) - (whole ? 1 : 0);
  }
}
