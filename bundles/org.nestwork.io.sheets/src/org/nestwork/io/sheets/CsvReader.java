package org.nestwork.io.sheets;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.io.text.Decoding;

/** Reads separated text. A row's number is that of its record, as a spreadsheet would show it. */
final class CsvReader {
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final Pattern MARKUP =
      Pattern.compile("\\s*<(\\?xml|!|html|\\w+[^<>]*>\\s*<)", Pattern.CASE_INSENSITIVE);
  private static final Pattern JSON =
      Pattern.compile("\\s*(```\\w*\\s*)?(\\{\\s*[\"}]|\\[\\s*[{\\[])");

  private final Path file;
  private final String name;
  private final Decoding decoding;
  private final char separator;
  private final boolean announced;
  private final boolean spaceBeforeQuotes;

  private CsvReader(Path file, String name, Workbook.Settings settings) throws IOException {
    this.file = file;
    this.name = name;
    decoding = Decoding.of(file, settings.encoding());
    String sample = sample();
    announced = sample.matches("(?is)sep=[^\"\r\n][\r\n].*");
    if (settings.separator() != null && !settings.separator().isEmpty()) {
      separator = Separators.named(settings.separator());
    } else {
      separator =
          announced
              ? sample.charAt("sep=".length())
              : Separators.guess(sample, sample.length() < SAMPLE_CHARS);
    }
    // Typed by hand, as in: Ann, "Paris, France"
    spaceBeforeQuotes = sample.contains(separator + " \"");
  }

  static Workbook open(Path file, String name, Workbook.Settings settings, byte[] start)
      throws IOException {
    refuseOtherContent(name, Decoding.start(start));
    CsvReader reader = new CsvReader(file, name, settings);
    Sheet sheet = new Sheet(Place.file(name), false, reader::scan, reader::scan);
    if (sheet.head().isEmpty()) {
      throw new NestworkException(name + " is empty.");
    }
    Report findings = new Report();
    reader.decoding.report(name, findings);
    if (reader.decoding.isWideUtf8()) {
      findings.note("encoding", Place.file(name), "The text was read as UTF-8.");
    }
    Workbook.Settings used =
        new Workbook.Settings(
            reader.decoding.charset().name(), Separators.nameOf(reader.separator));
    return new Workbook(List.of(sheet), findings, used);
  }

  private static void refuseOtherContent(String name, String start) {
    if (start.startsWith("%PDF")) {
      throw Workbook.unrelated(name, "a PDF document");
    }
    long controls =
        start.chars().filter(sign -> sign < ' ' && !Character.isWhitespace(sign)).count();
    if (controls > 1 && controls > start.length() / 25) {
      throw Workbook.unrelated(name, "binary data");
    }
    if (MARKUP.matcher(start).lookingAt()) {
      throw Workbook.unrelated(name, "an XML or HTML document");
    }
    if (JSON.matcher(start).lookingAt()) {
      throw Workbook.unrelated(name, "JSON");
    }
  }

  private String sample() throws IOException {
    try (Reader text = text()) {
      char[] sample = new char[SAMPLE_CHARS];
      return new String(sample, 0, Math.max(0, text.read(sample)));
    }
  }

  private Reader text() throws IOException {
    return new BufferedReader(decoding.reader(Files.newInputStream(file)));
  }

  private void scan(Predicate<Row> receiver) {
    int number = 0;
    try (CSVParser parser = Separators.format(separator, spaceBeforeQuotes).parse(text())) {
      for (CSVRecord record : parser) {
        String[] cells = cells(record);
        Row row = new Row(name, null, ++number, cells, null, null);
        boolean content =
            row.size() > 0 && !(announced && number == 1) && !row.text(0).equals("\u001A");
        if (content && !receiver.test(row)) {
          return;
        }
      }
    } catch (IOException e) {
      throw NestworkException.cannot("read", name, e);
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new NestworkException(
            Place.line(name, number + 1),
            "A quotation mark opens a cell and is never closed; the file may be cut off.");
      }
      throw NestworkException.cannot("read", name, e.getCause());
    }
  }

  private String[] cells(CSVRecord record) {
    String[] cells = record.values();
    if (separator == ' ' && cells[0].matches("[#%]")) {
      return new String[] {String.join(" ", cells)};
    }
    if (separator == ' ') {
      return record.stream().filter(cell -> !cell.isEmpty()).toArray(String[]::new);
    }
    for (int i = 0; i < cells.length; i++) {
      cells[i] = FormulaGuard.removed(cells[i]);
      if (cells[i].indexOf('\r') >= 0) {
        cells[i] = cells[i].replace("\r\n", "\n").replace('\r', '\n');
      }
    }
    return cells;
  }
}
