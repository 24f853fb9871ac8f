package org.nestwork.scene;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Arithmetic on 0xRRGGBB colours. */
public final class Colors {
  private static final Pattern HEX = Pattern.compile("#[0-9a-fA-F]{6}");

  private Colors() {}

  /** Reads "#rrggbb"; anything else gives -1. */
  public static int parse(String text) {
    return text != null && HEX.matcher(text).matches()
        ? HexFormat.fromHexDigits(text, 1, text.length())
        : -1;
  }

  public static String hex(int color) {
    return "#" + HexFormat.of().toHexDigits(color).substring(2);
  }

  public static int red(int color) {
    return color >> 16 & 0xff;
  }

  public static int green(int color) {
    return color >> 8 & 0xff;
  }

  public static int blue(int color) {
    return color & 0xff;
  }

  /** The colour that lies {@code share} of the way from one to the other. */
  public static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int start = from >> shift & 0xff;
      mixed |= (int) Math.round(start + ((to >> shift & 0xff) - start) * share) << shift;
    }
    return mixed;
  }

  /** Perceived lightness, from 0 to 1. */
  public static double lightness(int color) {
    return (0.299 * red(color) + 0.587 * green(color) + 0.114 * blue(color)) / 255;
  }
}
