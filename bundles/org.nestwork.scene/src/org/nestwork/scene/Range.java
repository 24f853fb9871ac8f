package org.nestwork.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The lowest and highest of some numbers. */
public record Range(double min, double max) {
  private static final MathContext BRIEF = new MathContext(3);

  /** Leaves out NaN and infinity; with no numbers the range is 0 to 0. */
  public static Range of(double[] numbers) {
    DoubleSummaryStatistics found =
        DoubleStream.of(numbers).filter(Double::isFinite).summaryStatistics();
    return found.getCount() == 0 ? new Range(0, 0) : new Range(found.getMin(), found.getMax());
  }

  /** A number for a legend or an axis: whole from 100 up, otherwise three digits. */
  public static String brief(double number) {
    return Math.abs(number) >= 100
        ? Long.toString(Math.round(number))
        : new BigDecimal(number, BRIEF).stripTrailingZeros().toPlainString();
  }

  public boolean isFlat() {
    return min == max;
  }

  /** How far along the range a number lies, from 0 to 1; 0 for no number. */
  public double share(double number) {
    return isFlat() || !Double.isFinite(number) ? 0 : (number - min) / (max - min);
  }

  public double at(double share) {
    return share >= 1 ? max : min + share * (max - min);
  }
}
