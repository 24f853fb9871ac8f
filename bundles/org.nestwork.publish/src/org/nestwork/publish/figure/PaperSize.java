package org.nestwork.publish.figure;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nestwork.core.Options;
import org.nestwork.core.UsageException;

/**
 * The size that the author asked for. A figure is composed in its own pixels, 96 to the inch. Where
 * the width is given in pixels it is composed at a standard width and enlarged, so that more pixels
 * give the same picture, sharper.
 *
 * @param height 0 where it should suit the network
 * @param zoom the file's pixels to one of the figure's, or 0 where the size is a length on paper
 */
record PaperSize(double width, double height, double zoom) {
  static final double PIXELS_PER_INCH = 96;
  static final double POINTS_PER_PIXEL = 72 / PIXELS_PER_INCH;

  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,6}(?:[.,]\\d+)?) *(mm|cm|in|pt|px|)");
  private static final double STANDARD_WIDTH = 1_200;
  private static final double NARROWEST_COMPOSITION = 480;
  private static final double SMALLEST = 100;

  /** The 200 inches that a PDF page may have. */
  private static final double LARGEST = 200 * PIXELS_PER_INCH;

  static PaperSize of(Options options) {
    Matcher width = length(options, "width");
    double zoom =
        isPixels(width)
            ? pixels(width)
                / Math.max(NARROWEST_COMPOSITION, Math.min(STANDARD_WIDTH, pixels(width)))
            : 0;
    double unit = zoom > 0 ? zoom : 1;
    double height = 0;
    if (options.has("height") && !options.text("height").isBlank()) {
      Matcher given = length(options, "height");
      if (isPixels(given) != isPixels(width)) {
        throw new UsageException(
            "Give width and height both in pixels, or both as lengths on paper; the width is "
                + width.group()
                + ".");
      }
      height = checked("height", pixels(given) / unit);
    }
    return new PaperSize(checked("width", pixels(width) / unit), height, zoom);
  }

  /** The size of one of the figure's pixels in a vector file, in CSS pixels. */
  double vectorScale() {
    return zoom > 0 ? zoom : 1;
  }

  private static Matcher length(Options options, String id) {
    Matcher length = LENGTH.matcher(options.text(id).strip().toLowerCase(Locale.ROOT));
    if (!length.matches()) {
      throw new UsageException(
          "The option "
              + id
              + " must be a size such as 180mm, 7in or 2400px, not \""
              + options.text(id)
              + "\".");
    }
    return length;
  }

  private static boolean isPixels(Matcher length) {
    return length.group(2).isEmpty() || length.group(2).equals("px");
  }

  private static double pixels(Matcher length) {
    double number = Double.parseDouble(length.group(1).replace(',', '.'));
    return switch (length.group(2)) {
      case "mm" -> number * PIXELS_PER_INCH / 25.4;
      case "cm" -> number * PIXELS_PER_INCH / 2.54;
      case "in" -> number * PIXELS_PER_INCH;
      case "pt" -> number / POINTS_PER_PIXEL;
      default -> number;
    };
  }

  private static double checked(String id, double pixels) {
    if (pixels < SMALLEST || pixels > LARGEST) {
      throw new UsageException(
          "The option "
              + id
              + " is too "
              + (pixels < SMALLEST ? "small" : "large")
              + " for a figure, which can be from 27mm to 200in.");
    }
    return pixels;
  }
}
