package org.nestwork.model.data;

import java.util.Map;

/**
 * A link in a {@link Snapshot}; its ends are indexes into that snapshot's nodes.
 *
 * @param values its attributes and, between works, its style
 */
public record LinkData(
    int source,
    int target,
    String kind,
    boolean directed,
    double weight,
    Map<String, Object> values) {
  /** Any field by name, or null. */
  public Object get(String field) {
    return switch (field) {
      case Field.KIND -> kind;
      case Field.WEIGHT -> weight;
      case Field.DIRECTED -> directed;
      default -> values.get(field);
    };
  }

  /** Any field in its standard spelling; empty where it has no value. */
  public String text(String field) {
    return Values.format(get(field));
  }

  /** What the link is coloured by: its style where it has one, otherwise its kind. */
  public String group() {
    return kind.equals(Kinds.PART_OF) && values.get(Field.STYLE) instanceof String style
        ? style
        : kind;
  }
}
