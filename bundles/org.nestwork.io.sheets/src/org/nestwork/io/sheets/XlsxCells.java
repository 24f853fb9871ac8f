package org.nestwork.io.sheets;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.io.text.Numbers;
import org.nestwork.io.text.XmlInput;

/** Streams the cells of one xlsx sheet. */
record XlsxCells(
    XmlInput xml, Place sheet, List<String> sharedStrings, CellFormats formats, Report findings) {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final int LETTERS = 26;
  private static final int MOST_DIGITS = 9;

  void read(RowBuilder rows) {
    int number = 0;
    while (xml.nextInside(0)) {
      if (xml.is("row")) {
        number = whole(xml.attribute("r"), number + 1);
        int column = -1;
        for (int row = xml.depth(); xml.nextChild(row); ) {
          String reference = xml.attribute("r");
          column = reference == null ? column + 1 : column(reference);
          readCell(rows, number, column);
        }
        if (!rows.endRow(number, 1)) {
          return;
        }
      }
    }
  }

  private void readCell(RowBuilder rows, int row, int column) {
    String type = Objects.requireNonNullElse(xml.attribute("t"), "n");
    int style = whole(xml.attribute("s"), 0);
    String value = "";
    boolean formula = false;
    for (int cell = xml.depth(); xml.nextChild(cell); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = richText(xml);
        default -> formula |= xml.is("f");
      }
    }
    if (value.isEmpty()) {
      if (formula && !type.equals("str")) {
        FormulaFindings.withoutResult(findings, place(row, column));
      }
      return;
    }
    switch (type) {
      case "s" -> rows.set(column, sharedString(value, row, column), false);
      case "b" ->
          rows.set(column, value.equals("0") || value.equals("false") ? "FALSE" : "TRUE", false);
      case "e" -> FormulaFindings.failed(findings, place(row, column), value);
      case "d" -> rows.set(column, value.replaceFirst("T00:00(:00(\\.0*)?)?Z?$", ""), false);
      case "n" -> setNumber(rows, column, value.strip(), style);
      case "str" -> rows.set(column, unescaped(value), false);
      default -> rows.set(column, value, false);
    }
  }

  private void setNumber(RowBuilder rows, int column, String value, int style) {
    double number = Numbers.parse(value, Numbers.DecimalMark.POINT);
    if (Double.isNaN(number) || Numbers.isDigits(value) && value.length() > 15) {
      rows.set(column, value, false);
    } else {
      formats.set(rows, column, number, style);
    }
  }

  private String sharedString(String value, int row, int column) {
    int index = whole(value.strip(), -1);
    if (index < 0 || index >= sharedStrings.size()) {
      throw new NestworkException(
          place(row, column), "The cell's text is missing; the file is damaged.");
    }
    return sharedStrings.get(index);
  }

  private Place place(int row, int column) {
    return Place.cell(sheet.file(), sheet.sheet(), row, column + 1);
  }

  /** The text of a string element's runs, without the phonetic guides. */
  static String richText(XmlInput xml) {
    StringBuilder text = new StringBuilder();
    for (int string = xml.depth(); xml.nextInside(string); ) {
      if (xml.is("t")) {
        text.append(xml.text());
      } else if (xml.is("rPh")) {
        xml.text();
      }
    }
    return unescaped(text.toString());
  }

  private static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /** The column of a reference such as {@code AB12}, counted from 0. */
  static int column(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      column = column * LETTERS + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  static int whole(String text, int otherwise) {
    return text != null && text.length() <= MOST_DIGITS && Numbers.isDigits(text)
        ? Integer.parseInt(text)
        : otherwise;
  }
}
