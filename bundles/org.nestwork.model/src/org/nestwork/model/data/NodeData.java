package org.nestwork.model.data;

import java.util.List;
import java.util.Map;

/**
 * A node in a {@link Snapshot}.
 *
 * @param values every other field that has a value, in a stable order (see {@link Values})
 */
public record NodeData(String id, String kind, String label, Map<String, Object> values) {
  /** Any field by name, or null. */
  public Object get(String field) {
    return switch (field) {
      case Field.ID -> id;
      case Field.KIND -> kind;
      case Field.LABEL -> label;
      default -> values.get(field);
    };
  }

  /** Any field in its standard spelling; empty where it has no value. */
  public String text(String field) {
    return Values.format(get(field));
  }

  public List<String> aliases() {
    return Values.items(values.get(Field.ALIASES)).stream().map(Values::format).toList();
  }

  public boolean missing() {
    return Boolean.TRUE.equals(values.get(Field.MISSING));
  }

  /**
   * What the node is coloured by unless the user chooses: a work's category, otherwise its kind.
   */
  public String group() {
    return kind.equals(Kinds.WORK) && values.get(Field.CATEGORY) instanceof String category
        ? category
        : kind;
  }
}
