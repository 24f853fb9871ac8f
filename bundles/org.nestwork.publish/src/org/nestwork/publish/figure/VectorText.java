package org.nestwork.publish.figure;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Spells numbers and outlines for SVG and PDF, briefly and the same in every locale. */
final class VectorText {
  private VectorText() {}

  /** To two decimals, a fraction of the finest printer's dot. */
  static String number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    long rest = hundredths % 100;
    String decimals = rest == 0 ? "" : "." + rest / 10 + (rest % 10 == 0 ? "" : rest % 10);
    return (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100 + decimals;
  }

  static String svgPath(Shape shape) {
    StringBuilder text = new StringBuilder();
    walk(
        shape,
        (kind, points) ->
            text.append(kind == 'h' ? 'Z' : Character.toUpperCase(kind)).append(points));
    return text.toString();
  }

  static String pdfPath(Shape shape) {
    StringBuilder text = new StringBuilder();
    walk(shape, (kind, points) -> text.append(points).append(' ').append(kind).append(' '));
    return text.toString();
  }

  static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      text.append(text.isEmpty() ? "" : " ").append(number(value));
    }
    return text.toString();
  }

  /** Takes a segment by its PDF operator: move, line, curve, or h to close. */
  private interface Segments {
    void add(char kind, String points);
  }

  private static void walk(Shape shape, Segments segments) {
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(p);
      int last = type == PathIterator.SEG_CUBICTO ? 4 : type == PathIterator.SEG_QUADTO ? 2 : 0;
      switch (type) {
        case PathIterator.SEG_MOVETO -> segments.add('m', numbers(p[0], p[1]));
        case PathIterator.SEG_LINETO -> segments.add('l', numbers(p[0], p[1]));
        case PathIterator.SEG_CUBICTO -> segments.add('c', numbers(p));
        case PathIterator.SEG_QUADTO ->
            segments.add(
                'c',
                numbers(
                    (x + 2 * p[0]) / 3,
                    (y + 2 * p[1]) / 3,
                    (p[2] + 2 * p[0]) / 3,
                    (p[3] + 2 * p[1]) / 3,
                    p[2],
                    p[3]));
        default -> segments.add('h', "");
      }
      x = p[last];
      y = p[last + 1];
    }
  }
}
