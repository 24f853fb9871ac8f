package org.nestwork.publish.figure;

/** How a shape is painted. Colours are 0xRRGGBB or {@link #NONE}. */
record Ink(int fill, int stroke, double width, double opacity) {
  static final int NONE = -1;

  static Ink filled(int color, double opacity) {
    return new Ink(color, NONE, 0, opacity);
  }

  static Ink line(int color, double width, double opacity) {
    return new Ink(NONE, color, width, opacity);
  }
}
