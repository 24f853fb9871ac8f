package org.nestwork.scene;

import java.util.Arrays;
import java.util.BitSet;
import org.nestwork.model.Placement;
import org.nestwork.model.View;
import org.nestwork.model.data.Snapshot;

/**
 * Where a scene's nodes lie; NaN is nowhere yet, and y grows downwards. Change only your own {@link
 * #copy}.
 */
public record Positions(double[] x, double[] y, BitSet pinned) {
  public static Positions none(int nodes) {
    double[] nowhere = new double[nodes];
    Arrays.fill(nowhere, Double.NaN);
    return new Positions(nowhere, nowhere.clone(), new BitSet());
  }

  /** Where a view puts the nodes of a network, or of a part of it. */
  static Positions stored(Snapshot snapshot, View view) {
    Positions positions = none(snapshot.nodes().size());
    int last = -1;
    for (Placement placement : view.getPlacements()) {
      // Placements mostly lie in the nodes' order, which spares looking them up.
      boolean next =
          last + 1 < positions.x.length
              && snapshot.nodes().get(last + 1).id().equals(placement.getNode());
      int node = next ? last + 1 : snapshot.indexOf(placement.getNode());
      last = node < 0 ? last : node;
      if (node >= 0 && Double.isFinite(placement.getX()) && Double.isFinite(placement.getY())) {
        positions.x[node] = placement.getX();
        positions.y[node] = placement.getY();
        if (placement.isPinned()) {
          positions.pinned.set(node);
        }
      }
    }
    return positions;
  }

  /** The positions of some nodes, renumbered from 0. */
  Positions part(BitSet nodes) {
    Positions part = none(nodes.cardinality());
    int index = 0;
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      part.x[index] = x[node];
      part.y[index] = y[node];
      if (pinned.get(node)) {
        part.pinned.set(index);
      }
      index++;
    }
    return part;
  }

  public boolean isPlaced(int node) {
    return !Double.isNaN(x[node]);
  }

  public int unplaced() {
    int count = 0;
    for (double each : x) {
      count += Double.isNaN(each) ? 1 : 0;
    }
    return count;
  }

  public boolean isComplete() {
    return unplaced() == 0;
  }

  public Positions copy() {
    return new Positions(x.clone(), y.clone(), (BitSet) pinned.clone());
  }
}
