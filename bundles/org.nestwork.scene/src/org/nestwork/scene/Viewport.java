package org.nestwork.scene;

/**
 * The part of a scene that a picture shows. A point lands on the pixel {@code x * scale + left},
 * {@code y * scale + top}.
 */
public record Viewport(double width, double height, double scale, double left, double top) {
  private static final double CLOSEST_FIT = 1.8;

  private static final double SPECK_UNITS = 5;
  private static final double HUB_SHARE = 0.3;
  private static final double MIN_SCALE = 1e-4;
  private static final double MAX_SCALE = 40;

  /** Shows all placed nodes, centred, inside a margin in pixels. */
  public static Viewport fitting(Positions positions, double width, double height, double margin) {
    Range across = Range.of(positions.x());
    Range down = Range.of(positions.y());
    double scale =
        Math.min(
            Math.max(1, width - 2 * margin) / (across.max() - across.min()),
            Math.max(1, height - 2 * margin) / (down.max() - down.min()));
    return new Viewport(width, height, Math.min(CLOSEST_FIT, scale), 0, 0)
        .centredOn(across.at(0.5), down.at(0.5));
  }

  public double pixelX(double x) {
    return x * scale + left;
  }

  public double pixelY(double y) {
    return y * scale + top;
  }

  public double sceneX(double pixel) {
    return (pixel - left) / scale;
  }

  public double sceneY(double pixel) {
    return (pixel - top) / scale;
  }

  /** A node's radius in pixels. Nodes grow and shrink more slowly than the gaps between them. */
  public double radius(double units) {
    double zoomed = units * Math.sqrt(scale * Math.min(1, Math.sqrt(scale)));
    // However far away, the largest nodes stand out from the specks around them.
    return Math.max(zoomed, Math.max(1, (units - SPECK_UNITS) * HUB_SHARE));
  }

  public Viewport centredOn(double x, double y) {
    return new Viewport(width, height, scale, width / 2 - x * scale, height / 2 - y * scale);
  }

  public Viewport moved(double right, double down) {
    return new Viewport(width, height, scale, left + right, top + down);
  }

  /** Zooms so that what lies under the given pixel stays there. */
  public Viewport zoomed(double factor, double pixelX, double pixelY) {
    double next = Math.max(MIN_SCALE, Math.min(MAX_SCALE, scale * factor));
    return new Viewport(
        width, height, next, pixelX - sceneX(pixelX) * next, pixelY - sceneY(pixelY) * next);
  }

  /** The same centre in a picture of another size. */
  public Viewport resized(double newWidth, double newHeight) {
    return new Viewport(
        newWidth, newHeight, scale, left + (newWidth - width) / 2, top + (newHeight - height) / 2);
  }
}
