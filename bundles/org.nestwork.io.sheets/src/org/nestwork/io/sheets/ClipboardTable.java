package org.nestwork.io.sheets;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.nestwork.core.NestworkException;
import org.nestwork.model.data.Values;

/** Cells as spreadsheets put them on the clipboard: tabs between cells, quotes where needed. */
public final class ClipboardTable {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setDelimiter('\t')
          .setIgnoreEmptyLines(false)
          .setTrailingData(true)
          .setLenientEof(true)
          .get();

  private ClipboardTable() {}

  /** Text in which no cell can run as a formula. Numbers stay numbers. */
  public static String write(List<? extends List<?>> rows) {
    StringBuilder text = new StringBuilder();
    for (List<?> row : rows) {
      text.append(row.stream().map(ClipboardTable::cell).collect(Collectors.joining("\t")))
          .append('\n');
    }
    return text.toString();
  }

  public static List<List<String>> read(String text) {
    try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
      return parser.stream().map(row -> row.stream().map(FormulaGuard::removed).toList()).toList();
    } catch (IOException e) {
      throw NestworkException.cannot("read", "the clipboard", e);
    }
  }

  /** Quotes only where it must, since spreadsheets keep needless quotes when pasting. */
  private static String cell(Object value) {
    String text =
        value instanceof Number ? Values.format(value) : FormulaGuard.added(Values.format(value));
    boolean plain =
        !text.startsWith("\"")
            && text.chars().noneMatch(letter -> letter == '\t' || letter == '\n' || letter == '\r');
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
