package org.nestwork.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/**
 * One fact about a whole network.
 *
 * @param value a number or a text
 * @param nodes the nodes that show it, such as those of a cycle; usually none
 */
public record Figure(String name, Object value, List<Integer> nodes) {
  private static final MathContext DIGITS = new MathContext(6);

  public Figure {
    nodes = List.copyOf(nodes);
  }

  public Figure(String name, Object value) {
    this(name, value, List.of());
  }

  /** The value as people read it, with fractions rounded. */
  public String text() {
    if (value instanceof Double number && number != Math.rint(number)) {
      return number.isNaN()
          ? "none"
          : BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }
    return value instanceof Number number
        ? String.format(Locale.ROOT, "%,.0f", number.doubleValue())
        : value.toString();
  }
}
