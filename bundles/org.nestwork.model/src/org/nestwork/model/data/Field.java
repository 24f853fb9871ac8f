package org.nestwork.model.data;

import org.nestwork.model.ValueType;

/** A named, typed value that nodes or links may have: a built-in one or an attribute. */
public record Field(String name, ValueType type) {
  public static final String ID = "id";
  public static final String LABEL = "label";
  public static final String KIND = "kind";
  public static final String ALIASES = "aliases";
  public static final String MISSING = "missing";
  public static final String CATEGORY = "category";

  /** Of a work: "work", "dance" or "show". Snapshots hold the category in its place. */
  public static final String ROLE = "role";

  public static final String EVENTS = "events";
  public static final String YEARS = "years";
  public static final String STANDS_ALONE = "stands_alone";
  public static final String URL = "url";
  public static final String DESCRIPTION = "description";
  public static final String IMAGE = "image";
  public static final String DATE = "date";
  public static final String WEIGHT = "weight";
  public static final String DIRECTED = "directed";
  public static final String STYLE = "style";

  public boolean isNumeric() {
    return type == ValueType.INTEGER || type == ValueType.NUMBER;
  }
}
