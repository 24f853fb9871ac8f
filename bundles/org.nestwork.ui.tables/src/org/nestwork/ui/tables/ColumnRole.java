package org.nestwork.ui.tables;

import java.util.List;
import org.nestwork.io.table.TableOptions;
import org.nestwork.io.table.TableShape;

/** What a column can be used for, in the user's words. */
enum ColumnRole {
  SOURCE("Source", TableOptions.SOURCE, true, 0x3399ff),
  TARGET("Target", TableOptions.TARGET, false, 0xff9933),
  WEIGHT("Weight", TableOptions.WEIGHT, true, 0x33bb77),
  LINK_KIND("Kind of link", TableOptions.LINK_KIND, true, 0x33bb77),
  OF_LINK("About the link", null, false, -1),
  OF_SOURCE("About the source", TableOptions.SOURCE_ATTRIBUTES, false, -1),
  OF_TARGET("About the target", TableOptions.TARGET_ATTRIBUTES, false, -1),
  DIRECTION("Direction", null, true, 0x33bb77),
  ID("Id", TableOptions.ID, true, 0x3399ff),
  LABEL("Label", TableOptions.LABEL, true, 0xff9933),
  NODE_KIND("Kind of node", null, true, 0x33bb77),
  OF_NODE("About the node", null, false, -1),
  IGNORED("Ignore", TableOptions.IGNORE, false, -1);

  private final String label;
  private final String option;
  private final boolean single;
  private final int tint;

  ColumnRole(String label, String option, boolean single, int tint) {
    this.label = label;
    this.option = option;
    this.single = single;
    this.tint = tint;
  }

  /** The roles that the user can give in a table of this shape. */
  static List<ColumnRole> offered(TableShape shape) {
    return switch (shape) {
      case LINKS ->
          List.of(SOURCE, TARGET, WEIGHT, LINK_KIND, OF_LINK, OF_SOURCE, OF_TARGET, IGNORED);
      case NODES -> List.of(ID, LABEL, OF_NODE, IGNORED);
      case ADJACENCY, BIADJACENCY -> List.of();
    };
  }

  String label() {
    return label;
  }

  /** The option that lists the columns of this role; null if they are whatever is left. */
  String option() {
    return option;
  }

  /** Whether only one column can have this role. */
  boolean isSingle() {
    return single;
  }

  /** The colour of such columns as 0xRRGGBB, or -1. */
  int tint() {
    return tint;
  }

  boolean isAttribute() {
    return this == OF_LINK || this == OF_SOURCE || this == OF_TARGET || this == OF_NODE;
  }
}
