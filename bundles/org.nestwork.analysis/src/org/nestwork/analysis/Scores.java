package org.nestwork.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.model.ValueType;

/**
 * What a {@link Measure} found.
 *
 * @param values a Long, Double or String for each node, or null where it has none; empty if the
 *     measure gives only figures
 * @param degreeCounts how many nodes have degree 0, 1, 2 and so on, to be charted; usually empty
 */
public record Scores(
    ValueType type, List<?> values, List<Figure> figures, List<Integer> degreeCounts) {
  /** Numbers, in which NaN stands for no value. */
  public static Scores numbers(double[] values, Figure... figures) {
    return of(
        ValueType.NUMBER,
        Arrays.stream(values).mapToObj(value -> Double.isFinite(value) ? value : null),
        figures);
  }

  /** Whole numbers. */
  public static Scores counts(IntStream values, Figure... figures) {
    return of(ValueType.INTEGER, values.asLongStream().boxed(), figures);
  }

  /** Texts, which name groups or other nodes, and in which null stands for no value. */
  public static Scores texts(Stream<String> values, Figure... figures) {
    return of(ValueType.TEXT, values, figures);
  }

  /** Figures for the whole network, and no node values. */
  public static Scores overview(List<Figure> figures, int[] degreeCounts) {
    return new Scores(
        ValueType.TEXT,
        List.of(),
        List.copyOf(figures),
        Arrays.stream(degreeCounts).boxed().toList());
  }

  private static Scores of(ValueType type, Stream<?> values, Figure... figures) {
    return new Scores(type, values.toList(), List.of(figures), List.of());
  }
}
