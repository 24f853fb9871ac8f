package org.nestwork.model.edit;

import org.nestwork.model.NestworkFactory;
import org.nestwork.model.Placement;

/** Where a node lies, by its id: the immutable form of a placement. */
public record Spot(String node, double x, double y, boolean pinned) {
  private static final double STEPS_PER_UNIT = 1e6;

  public static Spot of(Placement placement) {
    return new Spot(placement.getNode(), placement.getX(), placement.getY(), placement.isPinned());
  }

  /** A new placement, rounded so that files stay short. */
  public Placement toPlacement() {
    Placement placement = NestworkFactory.eINSTANCE.createPlacement();
    placement.setNode(node);
    placement.setX(round(x));
    placement.setY(round(y));
    placement.setPinned(pinned);
    return placement;
  }

  Spot rounded() {
    return new Spot(node, round(x), round(y), pinned);
  }

  private static double round(double coordinate) {
    return Math.round(coordinate * STEPS_PER_UNIT) / STEPS_PER_UNIT;
  }
}
