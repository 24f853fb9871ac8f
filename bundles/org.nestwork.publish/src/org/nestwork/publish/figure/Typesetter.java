package org.nestwork.publish.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Report;
import org.nestwork.io.text.XmlOutput;

/**
 * Shapes text in any script. The standard font is the Liberation Sans that comes with PDFBox: it is
 * the same on every machine and has Arial's widths. Other scripts use the machine's fonts.
 */
final class Typesetter {
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Pattern NEEDS_SHAPING = Pattern.compile("[\\p{M}\\p{Cf}]");
  private static final Pattern SPACE = Pattern.compile("[\\s\\v\\p{Cc}]+");
  private static final int MISSING_NAMED = 5;
  private static Font standard;

  private final Font usual = standard();
  private final Map<Integer, Font> fallbacks = new HashMap<>();
  private final Set<Integer> missing = new LinkedHashSet<>();
  private String damaged;

  private record Piece(int start, int end, Font font, byte level) {}

  static InputStream standardFile() {
    return PDDocument.class.getResourceAsStream(
        "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
  }

  TextLine set(String text, double size) {
    return set(text, size, false);
  }

  TextLine set(String raw, double size, boolean monospace) {
    String text =
        SPACE
            .matcher(Normalizer.normalize(writable(raw), Normalizer.Form.NFC))
            .replaceAll(" ")
            .strip();
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    Piece[] pieces = pieces(text, bidi, monospace ? logical(Font.MONOSPACED) : usual);
    byte[] levels = new byte[pieces.length];
    for (int i = 0; i < pieces.length; i++) {
      levels[i] = pieces[i].level();
    }
    if (pieces.length > 1) {
      Bidi.reorderVisually(levels, 0, pieces, 0, pieces.length);
    }
    List<TextLine.Run> runs = new ArrayList<>();
    for (Piece piece : pieces) {
      String part = text.substring(piece.start(), piece.end());
      boolean backwards = piece.level() % 2 == 1;
      boolean plain =
          piece.font() == usual
              && !backwards
              && usual.canDisplayUpTo(part) < 0
              && !NEEDS_SHAPING.matcher(part).find();
      int direction = backwards ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
      GlyphVector glyphs =
          plain
              ? usual.createGlyphVector(EXACT, part)
              : piece
                  .font()
                  .layoutGlyphVector(EXACT, part.toCharArray(), 0, part.length(), direction);
      runs.add(
          new TextLine.Run(
              part, glyphs, runs.isEmpty() ? 0 : runs.get(runs.size() - 1).end(), plain));
    }
    return new TextLine(text, size, !bidi.baseIsLeftToRight(), monospace, runs);
  }

  /** The line, or as much of it as fits the width before an ellipsis. */
  TextLine shortened(TextLine line, double width) {
    TextLine shorter = line;
    int letters = line.text().codePointCount(0, line.text().length());
    while (shorter.width() > width && letters > 1) {
      letters = (int) Math.min(letters - 1, letters * width / shorter.width());
      shorter =
          set(
              line.text().substring(0, line.text().offsetByCodePoints(0, letters)) + "…",
              line.size(),
              line.monospace());
    }
    return shorter;
  }

  List<TextLine> wrap(String text, double size, double width) {
    return wrap(text, size, width, false);
  }

  /** Breaks paragraphs into lines no wider than {@code width}: between words, where it can. */
  List<TextLine> wrap(String text, double size, double width, boolean monospace) {
    List<TextLine> lines = new ArrayList<>();
    for (String paragraph : text.lines().toList()) {
      String rest = paragraph;
      do {
        String line = rest;
        IntPredicate fits = end -> set(line.substring(0, end), size, monospace).width() <= width;
        int end = fits.test(line.length()) ? line.length() : lineEnd(line, fits);
        lines.add(set(line.substring(0, end), size, monospace));
        rest = line.substring(end);
      } while (!rest.isBlank());
    }
    return lines;
  }

  private static int lineEnd(String line, IntPredicate fits) {
    int end = 0;
    for (BreakIterator breaks :
        List.of(
            BreakIterator.getLineInstance(Locale.ROOT),
            BreakIterator.getCharacterInstance(Locale.ROOT))) {
      breaks.setText(line);
      for (int next = breaks.next();
          next != BreakIterator.DONE && fits.test(next);
          next = breaks.next()) {
        end = next;
      }
      if (end > 0) {
        return end;
      }
    }
    return line.offsetByCodePoints(0, 1);
  }

  void report(Report report) {
    if (!missing.isEmpty()) {
      List<String> named =
          missing.stream()
              .limit(MISSING_NAMED)
              .map(each -> String.format(Locale.ROOT, "%c (U+%04X)", each, each))
              .toList();
      report.warn(
          "missing-font",
          null,
          "No installed font has "
              + String.join(", ", named)
              + (missing.size() > MISSING_NAMED ? " and others" : "")
              + ", so a box may show instead. Install a font for that script, such as one of the Noto fonts.");
    }
    if (damaged != null) {
      report.warn(
          "dropped-character",
          null,
          "Control characters cannot be shown and were left out, first from \"" + damaged + "\".");
    }
  }

  private String writable(String raw) {
    String text = XmlOutput.writable(raw);
    if (damaged == null && !text.equals(raw)) {
      damaged = text;
    }
    return text;
  }

  /** Splits the text wherever its font or direction changes. */
  private Piece[] pieces(String text, Bidi bidi, Font first) {
    List<Piece> pieces = new ArrayList<>();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      int end = at + Character.charCount(character);
      byte level = (byte) bidi.getLevelAt(at);
      Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
      boolean attached =
          last != null
              && NEEDS_SHAPING.matcher(Character.toString(character)).matches()
              && last.font().canDisplay(character);
      Font font =
          attached
              ? last.font()
              : first.canDisplay(character)
                  ? first
                  : fallbacks.computeIfAbsent(character, this::fallback);
      if (last != null && last.font().equals(font) && last.level() == level) {
        pieces.set(pieces.size() - 1, new Piece(last.start(), end, font, level));
      } else {
        pieces.add(new Piece(at, end, font, level));
      }
    }
    return pieces.toArray(Piece[]::new);
  }

  private Font fallback(int character) {
    // A font that is in use already comes first, so that a word is shaped as a whole.
    Font found =
        Stream.concat(Stream.of(logical(Font.SANS_SERIF)), fallbacks.values().stream())
            .filter(font -> font.canDisplay(character))
            .findFirst()
            .or(
                () ->
                    Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                        .filter(font -> font.canDisplay(character))
                        .findFirst()
                        .map(font -> font.deriveFont(TextLine.SHAPED_SIZE)))
            .orElse(null);
    if (found == null) {
      missing.add(character);
      return usual;
    }
    return found;
  }

  private static Font logical(String name) {
    return new Font(name, Font.PLAIN, (int) TextLine.SHAPED_SIZE);
  }

  private static synchronized Font standard() {
    if (standard == null) {
      try (InputStream file = standardFile()) {
        standard = Font.createFont(Font.TRUETYPE_FONT, file).deriveFont(TextLine.SHAPED_SIZE);
      } catch (IOException | FontFormatException | LinkageError | InternalError e) {
        throw new NestworkException(
            "Pictures need Java's font support and at least one installed font; on Debian or Ubuntu, install fontconfig and fonts-noto-core.",
            e);
      }
    }
    return standard;
  }
}
