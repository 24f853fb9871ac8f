package org.nestwork.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.edit.Spot;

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

  /** The spots of the {@code shown} nodes of {@code whole}, renumbered from 0. */
  static Positions of(Snapshot whole, BitSet shown, List<Spot> spots) {
    int[] index = new int[whole.nodes().size()];
    int count = 0;
    for (int node = 0; node < index.length; node++) {
      index[node] = shown.get(node) ? count++ : -1;
    }
    Positions positions = none(count);
    for (Spot spot : spots) {
      int node = whole.indexOf(spot.node());
      if (node >= 0 && index[node] >= 0 && Double.isFinite(spot.x()) && Double.isFinite(spot.y())) {
        positions.x[index[node]] = spot.x();
        positions.y[index[node]] = spot.y();
        positions.pinned.set(index[node], spot.pinned());
      }
    }
    return positions;
  }

  public boolean isPlaced(int node) {
    return !Double.isNaN(x[node]);
  }

  public int unplaced() {
    return (int) Arrays.stream(x).filter(Double::isNaN).count();
  }

  public boolean isComplete() {
    return unplaced() == 0;
  }

  public Positions copy() {
    return new Positions(x.clone(), y.clone(), (BitSet) pinned.clone());
  }
}
