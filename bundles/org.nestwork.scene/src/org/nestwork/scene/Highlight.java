package org.nestwork.scene;

import java.util.BitSet;
import org.nestwork.graph.Reach;
import org.nestwork.model.data.Snapshot;

/**
 * How far the surroundings of a node reach.
 *
 * @param steps the number of links to follow either way; 0 means the whole nested hierarchy
 */
public record Highlight(int steps) {
  public static final Highlight HIERARCHY = new Highlight(0);
  public static final Highlight NEIGHBOURS = new Highlight(1);

  public BitSet around(Snapshot snapshot, BitSet nodes) {
    return steps == 0
        ? Reach.hierarchy(snapshot.nesting(), nodes)
        : Reach.within(snapshot.graph(), nodes, steps);
  }

  public String label() {
    return switch (steps) {
      case 0 -> "Whole hierarchy";
      case 1 -> "Direct neighbours";
      default -> "Within " + steps + " steps";
    };
  }
}
