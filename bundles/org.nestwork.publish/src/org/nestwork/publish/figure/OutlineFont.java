package org.nestwork.publish.figure;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.awt.Rectangle;
import java.awt.Shape;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.util.Matrix;

/** A PDF Type 3 font: glyphs given as outlines, each with the text that it stands for. */
final class OutlineFont {
  /** The units of an outline in one em. */
  static final float UNITS = 1_000;

  private static final int CAPACITY = 256;

  private final List<Glyph> glyphs = new ArrayList<>();

  private record Glyph(Shape outline, double advance, String text) {}

  boolean isFull() {
    return glyphs.size() == CAPACITY;
  }

  /** Adds a glyph whose y grows upwards, and returns its code. */
  int add(Shape outline, double advance, String text) {
    glyphs.add(new Glyph(outline, advance, text));
    return glyphs.size() - 1;
  }

  COSDictionary dictionary(PDDocument pdf) throws IOException {
    COSDictionary procedures = new COSDictionary();
    COSArray names = new COSArray(List.of(COSInteger.ZERO));
    COSArray widths = new COSArray();
    Rectangle all = new Rectangle();
    for (Glyph glyph : glyphs) {
      COSName name = COSName.getPDFName("g" + widths.size());
      Rectangle box = glyph.outline().getBounds();
      all.add(box);
      String metrics =
          VectorText.numbers(
              glyph.advance(), 0, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
      procedures.setItem(
          name,
          stream(
              pdf,
              metrics
                  + " d1\n"
                  + (box.isEmpty() ? "" : VectorText.pdfPath(glyph.outline()) + "f")));
      names.add(name);
      widths.add(new COSFloat((float) glyph.advance()));
    }
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setItem(COSName.FONT_BBOX, new PDRectangle(all.x, all.y, all.width, all.height));
    font.setItem(COSName.FONT_MATRIX, Matrix.getScaleInstance(1 / UNITS, 1 / UNITS).toCOSArray());
    font.setItem(COSName.CHAR_PROCS, procedures);
    font.setItem(COSName.ENCODING, encoding);
    font.setInt(COSName.FIRST_CHAR, 0);
    font.setInt(COSName.LAST_CHAR, glyphs.size() - 1);
    font.setItem(COSName.WIDTHS, widths);
    font.setItem(COSName.TO_UNICODE, stream(pdf, characterMap()));
    return font;
  }

  private String characterMap() {
    StringBuilder map =
        new StringBuilder("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n");
    map.append(
        "/CMapName /Outlines def /CMapType 2 def\n1 begincodespacerange <00> <ff> endcodespacerange\n");
    HexFormat hex = HexFormat.of();
    for (int code = 0; code < glyphs.size(); code++) {
      // A glyph with no text of its own is a word joiner, lest its code be taken for a letter.
      String text =
          glyphs.get(code).text().isEmpty() ? Character.toString(0x2060) : glyphs.get(code).text();
      map.append(
          "1 beginbfchar <"
              + hex.toHexDigits((byte) code)
              + "> <"
              + hex.formatHex(text.getBytes(UTF_16BE))
              + "> endbfchar\n");
    }
    return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
  }

  private static PDStream stream(PDDocument pdf, String text) throws IOException {
    return new PDStream(
        pdf, new ByteArrayInputStream(text.getBytes(US_ASCII)), COSName.FLATE_DECODE);
  }
}
