package org.nestwork.io.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.nestwork.core.Limits;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.io.text.Numbers;
import org.nestwork.io.text.XmlInput;

/** Streams the OpenDocument spreadsheets of LibreOffice and its kin. */
final class OdsReader {
  private static final int MANIFEST_BYTES = 1 << 20;
  private static final int MOST_ROWS = 1 << 24;
  private static final int MOST_SPACES = 1_000;

  private final Path file;
  private final String name;
  private final Limits limits;
  private final Report findings = new Report();
  private final Set<String> hiddenStyles = Collections.synchronizedSet(new HashSet<>());

  private OdsReader(Path file, String name, Limits limits) {
    this.file = file;
    this.name = name;
    this.limits = limits;
  }

  static Workbook open(Path file, String name, Limits limits) throws IOException {
    try (ZipFile zip = Archive.open(file)) {
      if (start(zip, "META-INF/manifest.xml").contains("encryption-data")) {
        throw Workbook.locked(name);
      }
      if (start(zip, "mimetype").matches(".*opendocument\\.(?!spreadsheet).*")) {
        throw Workbook.unrelated(name, "another kind of OpenDocument file");
      }
    }
    OdsReader reader = new OdsReader(file, name, limits);
    List<Sheet> sheets = new ArrayList<>();
    reader.inContent(
        xml -> {
          while (reader.nextTable(xml)) {
            int index = sheets.size();
            Place place =
                Place.cell(
                    name,
                    Objects.requireNonNullElse(xml.attribute("name"), "Sheet" + (index + 1)),
                    0,
                    0);
            sheets.add(
                new Sheet(
                    place,
                    reader.hiddenStyles.contains(xml.attribute("style-name")),
                    receiver -> reader.readTable(xml, place, receiver),
                    receiver -> reader.scan(index, place, receiver)));
          }
        });
    return new Workbook(sheets, reader.findings, null);
  }

  private static String start(ZipFile zip, String path) throws IOException {
    ZipEntry entry = zip.getEntry(path);
    if (entry == null) {
      return "";
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return new String(in.readNBytes(MANIFEST_BYTES), UTF_8);
    }
  }

  private void inContent(Consumer<XmlInput> work) {
    try (ZipFile zip = Archive.open(file)) {
      ZipEntry content = zip.getEntry("content.xml");
      if (content == null) {
        throw Workbook.locked(name);
      }
      try (XmlInput xml =
          new XmlInput(Archive.limited(zip.getInputStream(content), name, limits), name, limits)) {
        work.accept(xml);
      }
    } catch (IOException e) {
      throw Workbook.damaged(name, e);
    }
  }

  /** Sheets lie in document, body and spreadsheet; deeper tables belong to charts and links. */
  private boolean nextTable(XmlInput xml) {
    String style = "";
    while (xml.nextInside(0)) {
      if (xml.depth() == 4 && xml.is("table")) {
        return true;
      }
      if (xml.is("style")) {
        style = String.valueOf(xml.attribute("name"));
      } else if (xml.is("table-properties") && "false".equals(xml.attribute("display"))) {
        hiddenStyles.add(style);
      }
    }
    return false;
  }

  private void scan(int index, Place place, Predicate<Row> receiver) {
    inContent(
        xml -> {
          for (int i = 0; nextTable(xml); i++) {
            if (i == index) {
              readTable(xml, place, receiver);
              return;
            }
          }
        });
  }

  private void readTable(XmlInput xml, Place sheet, Predicate<Row> receiver) {
    RowBuilder rows = new RowBuilder(sheet, receiver);
    int number = 1;
    for (int table = xml.depth(); xml.nextInside(table); ) {
      if (xml.is("table-row")) {
        int repeats = count(xml, "number-rows-repeated");
        if (number + repeats > MOST_ROWS + 1) {
          throw new NestworkException(sheet, "A row lies outside the sheet; the file is damaged.");
        }
        int column = 0;
        for (int row = xml.depth(); xml.nextChild(row); ) {
          column += readCell(xml, rows, Place.cell(name, sheet.sheet(), number, column + 1));
          column = Math.min(column, RowBuilder.MOST_COLUMNS);
        }
        if (!rows.endRow(number, repeats)) {
          return;
        }
        number += repeats;
      }
    }
  }

  /** Reads a cell and returns the number of columns that it stands for. */
  private int readCell(XmlInput xml, RowBuilder rows, Place place) {
    int column = place.column() - 1;
    int repeats = count(xml, "number-columns-repeated");
    int height = count(xml, "number-rows-spanned");
    int width = count(xml, "number-columns-spanned");
    if (height > 1 || width > 1) {
      rows.merge(
          new RowBuilder.Area(place.row(), place.row() + height - 1, column, column + width - 1));
    }
    boolean formula = xml.attribute("formula") != null;
    String type = xml.attribute("value-type");
    String stored = storedValue(xml);
    boolean number = stored != null && xml.attribute("value") != null;
    String date = xml.attribute("date-value");
    String time = xml.attribute("time-value");
    String shown = paragraphs(xml);
    if (date != null || time != null) {
      stored = date != null ? OdsDates.date(date, shown) : OdsDates.time(time, shown);
    }
    if (formula && shown.matches("TRUE|FALSE")) {
      // Converting a workbook, LibreOffice stores a truth value as a formula that gives 1 or 0.
      stored = shown;
      number = false;
    }
    if (formula && shown.matches("#[A-Z/0]+[!?]?|Err:\\d+")) {
      FormulaFindings.failed(findings, place, shown);
      return repeats;
    }
    if (formula && type == null && shown.isEmpty()) {
      FormulaFindings.withoutResult(findings, place);
    }
    String text =
        stored == null || number && Numbers.isDigits(shown) && shown.matches("0+" + stored)
            ? shown
            : stored;
    for (int i = 0; i < repeats && !text.isEmpty(); i++) {
      rows.set(column + i, text, number);
    }
    return repeats;
  }

  private static String storedValue(XmlInput xml) {
    if (xml.attribute("value") != null) {
      double value = Numbers.parse(xml.attribute("value"), Numbers.DecimalMark.POINT);
      return Double.isNaN(value) ? null : CellFormats.plain(value);
    }
    String truth = xml.attribute("boolean-value");
    return truth == null ? null : truth.toUpperCase(Locale.ROOT);
  }

  private static String paragraphs(XmlInput xml) {
    List<String> paragraphs = new ArrayList<>(1);
    for (int cell = xml.depth(); xml.nextChild(cell); ) {
      if (xml.is("p")) {
        StringBuilder text = new StringBuilder();
        for (int paragraph = xml.depth(); xml.nextInside(paragraph, text); ) {
          text.append(
              switch (xml.name()) {
                case "s" -> " ".repeat(Math.min(count(xml, "c"), MOST_SPACES));
                case "tab" -> "\t";
                case "line-break" -> "\n";
                default -> "";
              });
        }
        paragraphs.add(text.toString());
      }
    }
    return String.join("\n", paragraphs);
  }

  private static int count(XmlInput xml, String attribute) {
    return Math.max(1, XlsxCells.whole(xml.attribute(attribute), 1));
  }
}
