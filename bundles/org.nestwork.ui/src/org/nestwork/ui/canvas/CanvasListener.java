package org.nestwork.ui.canvas;

import java.util.BitSet;
import org.eclipse.swt.graphics.Point;

/** What the user does on a {@link NetworkCanvas}. Coordinates are the scene's. */
public interface CanvasListener {
  /** The pointer is over a node, or over none (-1). */
  default void hovered(int node) {}

  /** With {@code toggle}, these join or leave the selection; otherwise they replace it. */
  default void picked(BitSet nodes, BitSet links, boolean toggle) {}

  /** One node, or none (-1), was picked. */
  default void picked(int node, boolean toggle) {
    BitSet nodes = new BitSet();
    if (node >= 0) {
      nodes.set(node);
    }
    picked(nodes, new BitSet(), toggle);
  }

  /** A node was double-clicked. */
  default void opened(int node) {}

  default void dragged(int node, double x, double y) {}

  /** The drag has ended. */
  default void dropped() {}

  /** A node's pin was clicked. */
  default void released(int node) {}

  /** The user wants a new node here; {@code point} is the same spot in the control. */
  default void added(double x, double y, Point point) {}

  default void linked(int source, int target) {}
}
