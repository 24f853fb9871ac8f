package org.nestwork.publish.figure;

import java.awt.font.GlyphVector;
import java.util.List;

/**
 * One line of shaped text.
 *
 * @param size the font's size in the figure's pixels
 * @param runs from left to right
 */
record TextLine(String text, double size, boolean rightToLeft, boolean monospace, List<Run> runs) {
  /** Glyphs are shaped at this size, and scaled when they are drawn. */
  static final float SHAPED_SIZE = 100;

  /**
   * Text in one font and direction.
   *
   * @param x where it starts, at the shaped size
   * @param plain whether it is in the standard font with one glyph after another for each character
   */
  record Run(String text, GlyphVector glyphs, double x, boolean plain) {
    double end() {
      return x + glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX();
    }
  }

  double scale() {
    return size / SHAPED_SIZE;
  }

  double width() {
    return runs.isEmpty() ? 0 : runs.get(runs.size() - 1).end() * scale();
  }

  double height() {
    return size * 1.3;
  }

  /** The baseline of the line when its box starts at {@code top}. */
  double baseline(double top) {
    return top + size;
  }
}
