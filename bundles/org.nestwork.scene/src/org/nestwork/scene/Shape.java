package org.nestwork.scene;

/** The outline of a node. Each has about the area of the circle of the same radius. */
public enum Shape {
  CIRCLE(0, 0, 1),
  SQUARE(4, Math.PI / 4, 1.25),
  DIAMOND(4, 0, 1.25),
  TRIANGLE(3, 0, 1.45),
  HEXAGON(6, 0, 1.1),
  WEDGE(3, Math.PI, 1.45),
  PENTAGON(5, 0, 1.15);

  private final double[] corners;

  Shape(int sides, double turn, double reach) {
    corners = new double[2 * sides];
    for (int i = 0; i < sides; i++) {
      double angle = turn + 2 * Math.PI * i / sides;
      corners[2 * i] = reach * Math.sin(angle);
      corners[2 * i + 1] = -reach * Math.cos(angle);
    }
  }

  /** The corners for radius 1 around the origin, as x, y pairs; none for the circle. */
  public double[] corners() {
    return corners.clone();
  }
}
