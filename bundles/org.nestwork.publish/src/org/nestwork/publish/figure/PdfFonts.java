package org.nestwork.publish.figure;

import static org.nestwork.publish.figure.VectorText.number;
import static org.nestwork.publish.figure.VectorText.numbers;

import java.awt.Font;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.font.PDType3Font;

/**
 * The fonts of a PDF. Plain text uses a subset of the standard TrueType font. PDFBox can neither
 * shape other scripts nor embed the usual CJK fonts, so their glyphs go into {@link OutlineFont}s.
 */
final class PdfFonts {
  private final PDDocument pdf;
  private final PDResources resources;
  private final PDType0Font standard;
  private final String standardName;
  private final List<OutlineFont> outlines = new ArrayList<>();
  private final Map<Glyph, Slot> slots = new HashMap<>();

  private record Glyph(Font font, int code, String text) {}

  private record Slot(int font, int code) {}

  PdfFonts(PDDocument pdf, PDResources resources) throws IOException {
    this.pdf = pdf;
    this.resources = resources;
    try (InputStream file = Typesetter.standardFile()) {
      standard = PDType0Font.load(pdf, file, true);
    }
    standardName = resources.add(standard).getName();
  }

  /** The operators that show a run, inside a text object. */
  String show(TextLine.Run run, double x, double baseline, double size) throws IOException {
    if (run.plain()) {
      run.text().codePoints().forEach(standard::addToSubset);
      return shown(standardName, size, x, baseline, standard.encode(run.text()));
    }
    GlyphVector glyphs = run.glyphs();
    int[] starts = glyphs.getGlyphCharIndices(0, glyphs.getNumGlyphs(), null);
    TreeSet<Integer> borders = new TreeSet<>(IntStream.of(starts).boxed().toList());
    borders.add(run.text().length());
    double scale = size / TextLine.SHAPED_SIZE;
    StringBuilder operators = new StringBuilder();
    for (int i = 0; i < starts.length; i++) {
      // Of the glyphs that share some characters, the first stands for them when text is copied.
      boolean first = i == 0 || starts[i - 1] != starts[i];
      int end = borders.higher(starts[i]);
      Slot slot = slot(glyphs, i, first ? run.text().substring(starts[i], end) : "");
      Point2D at = glyphs.getGlyphPosition(i);
      operators.append(
          shown(
              name(slot.font()),
              size,
              x + at.getX() * scale,
              baseline + at.getY() * scale,
              (byte) slot.code()));
    }
    return operators.toString();
  }

  void embed() throws IOException {
    standard.subset();
    for (int i = 0; i < outlines.size(); i++) {
      resources.put(COSName.getPDFName(name(i)), new PDType3Font(outlines.get(i).dictionary(pdf)));
    }
  }

  private Slot slot(GlyphVector glyphs, int index, String text) {
    return slots.computeIfAbsent(
        new Glyph(glyphs.getFont(), glyphs.getGlyphCode(index), text),
        unused -> {
          if (outlines.isEmpty() || outlines.get(outlines.size() - 1).isFull()) {
            outlines.add(new OutlineFont());
          }
          Point2D at = glyphs.getGlyphPosition(index);
          double unit = OutlineFont.UNITS / TextLine.SHAPED_SIZE;
          AffineTransform upright =
              new AffineTransform(unit, 0, 0, -unit, -at.getX() * unit, at.getY() * unit);
          int font = outlines.size() - 1;
          double advance = glyphs.getGlyphMetrics(index).getAdvanceX() * unit;
          return new Slot(
              font,
              outlines
                  .get(font)
                  .add(
                      upright.createTransformedShape(glyphs.getGlyphOutline(index)),
                      advance,
                      text));
        });
  }

  private static String name(int outlineFont) {
    return "Outlines" + outlineFont;
  }

  private static String shown(String font, double size, double x, double baseline, byte... codes) {
    return "/"
        + font
        + " "
        + number(size)
        + " Tf "
        + numbers(1, 0, 0, -1, x, baseline)
        + " Tm <"
        + HexFormat.of().formatHex(codes)
        + "> Tj\n";
  }
}
