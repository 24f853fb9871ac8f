package org.nestwork.scene;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Values;

/** The years in which nodes and links are dated, for the timeline. */
public final class Years {
  private static final Pattern YEAR = Pattern.compile("^(-?\\d{4})(?!\\d)");
  private static final String START = "start";
  private static final String END = "end";
  private static final int LONGEST_SPAN = 1_000;

  private Years() {}

  /** The fields that hold time: every date, and years by their name. */
  public static List<String> fieldsOf(List<Field> fields) {
    return fields.stream()
        .filter(
            field ->
                field.type() == ValueType.DATE || field.name().matches("(?i)years?|date|start|end"))
        .map(Field::name)
        .toList();
  }

  /** The years in the given fields, in order; a start and an end stand for all years between. */
  public static List<Long> of(Map<String, Object> values, List<String> fields) {
    SortedSet<Long> years = new TreeSet<>();
    for (String field : fields) {
      for (Object item : Values.items(values.get(field))) {
        if (item instanceof Long year) {
          years.add(year);
        } else {
          Matcher year = YEAR.matcher(Values.format(item));
          if (year.find()) {
            years.add(Long.valueOf(year.group(1)));
          }
        }
      }
    }
    years.removeIf(year -> Math.abs(year) > 9_999);
    boolean span = values.containsKey(START) && values.containsKey(END) && !years.isEmpty();
    if (span && years.last() - years.first() < LONGEST_SPAN) {
      return LongStream.rangeClosed(years.first(), years.last()).boxed().toList();
    }
    return List.copyOf(years);
  }

  static boolean nodesAreDated(Snapshot snapshot) {
    return !fieldsOf(snapshot.nodeFields()).isEmpty();
  }

  static Object[] ofNodes(Snapshot snapshot) {
    List<String> fields = fieldsOf(snapshot.nodeFields());
    return snapshot.nodes().stream()
        .map(node -> of(node.values(), fields))
        .map(years -> years.isEmpty() ? null : years)
        .toArray();
  }
}
