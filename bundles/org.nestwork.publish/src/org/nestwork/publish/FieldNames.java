package org.nestwork.publish;

import org.nestwork.core.Words;
import org.nestwork.scene.NodeValues;

/** Names fields for readers, who never see the data. */
public final class FieldNames {
  private FieldNames() {}

  /** "Birth place" for {@code birth_place}. */
  public static String readable(String field) {
    return field.equals(NodeValues.GROUP) ? "Category" : Words.capitalised(field.replace('_', ' '));
  }
}
