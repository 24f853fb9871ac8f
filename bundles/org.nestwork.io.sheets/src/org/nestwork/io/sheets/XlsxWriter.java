package org.nestwork.io.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.core.Words;
import org.nestwork.io.text.XmlOutput;
import org.nestwork.model.data.Values;

/** Streams an xlsx workbook of plain tables. Text is stored as text, and the bytes never vary. */
public final class XlsxWriter {
  private static final int MOST_ROWS = 1 << 20;
  static final int LONGEST_TEXT = 32_767;
  private static final double EXACT_WHOLE = 1e15;
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");
  private static final String HEADER_STYLE = "1";
  private static final String TEXT_STYLE = "2";
  private static final String STYLES =
      "<styleSheet xmlns=\""
          + MAIN
          + "\">"
          + """
      <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
      <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
      <fills count="2"><fill><patternFill patternType="none"/></fill>
      <fill><patternFill patternType="gray125"/></fill></fills>
      <borders count="1"><border/></borders>
      <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
      <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
      <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" quotePrefix="1"/>
      <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/></cellXfs>
      <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
      </styleSheet>""";

  private final ZipOutputStream zip;
  private final Report report;
  private final List<String> sheets = new ArrayList<>();
  private int shortened;

  public XlsxWriter(OutputStream out, Report report) {
    zip = new ZipOutputStream(out, UTF_8);
    this.report = report;
  }

  /** Writes a table of {@link Values}. Rows beyond Excel's last continue on a further sheet. */
  public void sheet(String name, List<String> header, List<List<Object>> rows) throws IOException {
    if (header.size() > RowBuilder.MOST_COLUMNS) {
      throw new NestworkException(
          "A workbook holds at most "
              + Words.count(RowBuilder.MOST_COLUMNS, "column")
              + "; write CSV instead.");
    }
    int perSheet = MOST_ROWS - 1;
    for (int from = 0; from == 0 || from < rows.size(); from += perSheet) {
      sheets.add(from == 0 ? name : name + " " + (from / perSheet + 1));
      XmlOutput xml = part("xl/worksheets/sheet" + sheets.size() + ".xml");
      xml.start("worksheet").attribute("xmlns", MAIN);
      xml.start("sheetViews").start("sheetView").attribute("workbookViewId", "0");
      xml.start("pane")
          .attribute("ySplit", "1")
          .attribute("topLeftCell", "A2")
          .attribute("state", "frozen")
          .end()
          .end()
          .end();
      xml.start("sheetFormatPr")
          .attribute("defaultColWidth", "22")
          .attribute("defaultRowHeight", "15")
          .end();
      xml.start("sheetData");
      row(xml, 1, header);
      for (int i = from; i < Math.min(rows.size(), from + perSheet); i++) {
        row(xml, i - from + 2, rows.get(i));
      }
      xml.finish(report);
    }
  }

  /** Completes the archive. The stream stays open. */
  public void finish() throws IOException {
    entry("xl/styles.xml");
    zip.write(STYLES.getBytes(UTF_8));

    XmlOutput xml =
        part("xl/workbook.xml")
            .start("workbook")
            .attribute("xmlns", MAIN)
            .attribute("xmlns:r", RELATIONS)
            .start("sheets");
    for (int i = 1; i <= sheets.size(); i++) {
      xml.start("sheet")
          .attribute("name", sheets.get(i - 1))
          .attribute("sheetId", Integer.toString(i))
          .attribute("r:id", "worksheet" + i)
          .end();
    }
    xml.finish(report);

    xml =
        part("xl/_rels/workbook.xml.rels")
            .start("Relationships")
            .attribute("xmlns", PACKAGE + "relationships");
    for (int i = 1; i <= sheets.size(); i++) {
      relation(xml, "worksheet", i, "worksheets/sheet" + i + ".xml");
    }
    relation(xml, "styles", 1, "styles.xml").finish(report);

    xml = part("_rels/.rels").start("Relationships").attribute("xmlns", PACKAGE + "relationships");
    relation(xml, "officeDocument", 1, "xl/workbook.xml").finish(report);

    xml = part("[Content_Types].xml").start("Types").attribute("xmlns", PACKAGE + "content-types");
    xml.start("Default")
        .attribute("Extension", "rels")
        .attribute("ContentType", "application/vnd.openxmlformats-package.relationships+xml")
        .end();
    for (int i = 1; i <= sheets.size(); i++) {
      contentType(xml, "worksheets/sheet" + i, "worksheet");
    }
    contentType(xml, "styles", "styles");
    contentType(xml, "workbook", "sheet.main").finish(report);
    zip.finish();
    if (shortened > 0) {
      report.warn(
          "not-written",
          null,
          "A cell holds at most "
              + Words.count(LONGEST_TEXT, "character")
              + "; shortened "
              + Words.count(shortened, "text")
              + ".");
    }
  }

  private void row(XmlOutput xml, int number, List<?> cells) throws IOException {
    xml.start("row").attribute("r", Integer.toString(number));
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      String text = Values.format(cell);
      if (text.isEmpty()) {
        continue;
      }
      xml.start("c").attribute("r", Place.columnName(column + 1) + number);
      if (cell instanceof Double real && Double.isFinite(real)
          || cell instanceof Long whole && Math.abs(whole.doubleValue()) < EXACT_WHOLE) {
        xml.start("v").text(text).end();
      } else if (cell instanceof Boolean truth) {
        xml.attribute("t", "b").start("v").text(truth ? "1" : "0").end();
      } else {
        xml.attribute("t", "inlineStr").attribute("s", number == 1 ? HEADER_STYLE : TEXT_STYLE);
        xml.start("is")
            .start("t")
            .attribute("xml:space", "preserve")
            .text(escaped(fitted(text)))
            .end()
            .end();
      }
      xml.end();
    }
    xml.end();
  }

  private String fitted(String text) {
    if (text.length() <= LONGEST_TEXT) {
      return text;
    }
    shortened++;
    boolean splitsPair = Character.isLowSurrogate(text.charAt(LONGEST_TEXT));
    return text.substring(0, splitsPair ? LONGEST_TEXT - 1 : LONGEST_TEXT);
  }

  /** Spells the characters that XML cannot carry, and what looks like such a spelling. */
  static String escaped(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(sign -> String.format("_x%04X_", (int) sign.group().charAt(0)));
  }

  private static XmlOutput relation(XmlOutput xml, String type, int number, String target)
      throws IOException {
    return xml.start("Relationship")
        .attribute("Id", type + number)
        .attribute("Type", RELATIONS + "/" + type)
        .attribute("Target", target)
        .end();
  }

  private static XmlOutput contentType(XmlOutput xml, String part, String type) throws IOException {
    return xml.start("Override")
        .attribute("PartName", "/xl/" + part + ".xml")
        .attribute("ContentType", TYPES + type + "+xml")
        .end();
  }

  private XmlOutput part(String path) throws IOException {
    entry(path);
    return new XmlOutput(zip);
  }

  private void entry(String path) throws IOException {
    ZipEntry entry = new ZipEntry(path);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
  }
}
