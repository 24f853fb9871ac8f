package org.nestwork.io.graphs;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nestwork.scene.Colors;

/** Brings the spellings of a colour to {@code #rrggbb}. */
public final class ColorSpellings {
  private static final int BRIGHTEST = 255;
  private static final Pattern RGB =
      Pattern.compile(
          "rgba?\\(\\s*(\\d{1,3})\\s*,\\s*(\\d{1,3})\\s*,\\s*(\\d{1,3})\\s*(,[^)]*)?\\)");

  private ColorSpellings() {}

  /**
   * The colour of {@code #abc}, {@code #AABBCCDD} or {@code rgb(1,2,3)}; any other text as it is.
   */
  public static String hex(String text) {
    Matcher rgb = RGB.matcher(text);
    if (rgb.matches()) {
      return hex(
          Long.valueOf(rgb.group(1)), Long.valueOf(rgb.group(2)), Long.valueOf(rgb.group(3)));
    }
    if (text.matches("#\\p{XDigit}{3}")) {
      return text.replaceAll("\\p{XDigit}", "$0$0").toLowerCase(Locale.ROOT);
    }
    return text.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?")
        ? text.substring(0, "#rrggbb".length()).toLowerCase(Locale.ROOT)
        : text;
  }

  /** The colour of three parts from 0 to 255; null if one is anything else. */
  public static String hex(Object red, Object green, Object blue) {
    int color = 0;
    for (Object part : Arrays.asList(red, green, blue)) {
      if (!(part instanceof Number number)
          || number.doubleValue() != number.intValue()
          || number.intValue() < 0
          || number.intValue() > BRIGHTEST) {
        return null;
      }
      color = color << Byte.SIZE | number.intValue();
    }
    return Colors.hex(color);
  }
}
