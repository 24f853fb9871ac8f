package org.nestwork.ui.zest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nestwork.model.data.Snapshot;
import org.nestwork.scene.Positions;

/**
 * Which nodes are containers, and what lies in each. Zest nests one level deep and shows a node
 * once, so a whole holds those of its parts that have none of their own and are in no earlier
 * whole.
 */
final class Nesting {
  private static final int CELL_WIDTH = 280;
  private static final int CELL_HEIGHT = 260;
  private static final int ROW_HEIGHT = 36;

  private final Snapshot network;
  private final int[] containerOf;
  private final Map<Integer, List<Integer>> parts = new TreeMap<>();

  Nesting(Snapshot network, boolean nested) {
    this.network = network;
    containerOf = new int[network.nodes().size()];
    Arrays.fill(containerOf, -1);
    for (int node = 0; nested && node < containerOf.length; node++) {
      int[] wholes = network.nesting().successors(node);
      if (wholes.length > 0 && network.nesting().predecessors(node).length == 0) {
        containerOf[node] = wholes[0];
        parts.computeIfAbsent(wholes[0], whole -> new ArrayList<>()).add(node);
      }
    }
  }

  Snapshot network() {
    return network;
  }

  /** The container that a node is in, or -1. */
  int containerOf(int node) {
    return containerOf[node];
  }

  /** The parts in each container. */
  Map<Integer, List<Integer>> parts() {
    return parts;
  }

  /**
   * The middles, in pixels, of the containers on a grid and of the other nodes in rows below it.
   */
  Positions shelves() {
    Positions middles = Positions.none(containerOf.length);
    int[] loose =
        IntStream.range(0, containerOf.length)
            .filter(node -> containerOf[node] < 0 && !parts.containsKey(node))
            .toArray();
    int columns =
        (int)
            Math.ceil(
                Math.sqrt(1.5 * (parts.size() + (double) loose.length * ROW_HEIGHT / CELL_HEIGHT)));
    int cell = 0;
    for (int whole : parts.keySet()) {
      middles.x()[whole] = cell % columns * CELL_WIDTH;
      middles.y()[whole] = (Math.floorDiv(cell++, columns) + 0.5) * CELL_HEIGHT;
    }
    double below = Math.ceil((double) cell / columns) * CELL_HEIGHT;
    for (int i = 0; i < loose.length; i++) {
      middles.x()[loose[i]] = i % columns * CELL_WIDTH;
      middles.y()[loose[i]] = below + (Math.floorDiv(i, columns) + 0.5) * ROW_HEIGHT;
    }
    return middles;
  }
}
