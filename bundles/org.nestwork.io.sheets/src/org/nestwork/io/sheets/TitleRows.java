package org.nestwork.io.sheets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nestwork.core.Place;

/** Finds where a table begins below titles, notes and comment lines. */
final class TitleRows {
  private static final int MOST_TITLE_ROWS = 30;
  private static final int ROWS_COMPARED = 100;

  private TitleRows() {}

  static Row firstTableRow(List<Row> rows) {
    if (rows.isEmpty()) {
      return null;
    }
    int[] widths = rows.stream().limit(ROWS_COMPARED).mapToInt(TitleRows::filledCells).toArray();
    int usual = IntStream.of(widths).sorted().toArray()[widths.length * 2 / 3];
    for (int i = 0; i < Math.min(widths.length - 1, MOST_TITLE_ROWS); i++) {
      Row row = rows.get(i);
      boolean narrow =
          usual > 1 && widths[i] == 1 && !isMatrixHeader(row, usual) || 2 * widths[i] < usual;
      boolean setApart =
          rows.get(i + 1).number() > row.number() + 1
              && widths[i] < widths[i + 1]
              && !row.text(0).isEmpty();
      boolean comment =
          row.text(0).matches("(?s)(#|%|//) .+|#{2,}.*")
              && (widths[i] != usual || i + 2 < widths.length && isComment(rows.get(i + 1)));
      boolean groups =
          i + 2 < widths.length && groupsColumns(row, rows.get(i + 1), rows.get(i + 2));
      if (!narrow && !setApart && !comment && !groups) {
        return row;
      }
    }
    int last = widths.length - 1;
    return last < MOST_TITLE_ROWS && widths[last] > widths[0] ? rows.get(last) : rows.get(0);
  }

  /** A row with fewer names than the next, which in turn has only words and stands over numbers. */
  private static boolean groupsColumns(Row row, Row header, Row data) {
    long names = row.texts().stream().filter(text -> !text.isEmpty()).distinct().count();
    boolean onlyWords =
        IntStream.range(0, header.size())
            .noneMatch(
                column ->
                    isNumber(header.text(column)) || column > 0 && header.text(column).isEmpty());
    return names < filledCells(header)
        && onlyWords
        && data.texts().stream().skip(1).anyMatch(TitleRows::isNumber)
        && (row.isMerged(0) || row.texts().lastIndexOf("") > 0 || row.size() < header.size());
  }

  private static boolean isNumber(String text) {
    return !text.isEmpty()
        && Character.isDigit(text.charAt(0))
        && Character.isDigit(text.charAt(text.length() - 1));
  }

  private static boolean isComment(Row row) {
    return row.text(0).startsWith("#");
  }

  /** A matrix of one column has a header with an empty corner and a single name. */
  private static boolean isMatrixHeader(Row row, int usual) {
    return usual == 2 && row.size() == 2 && row.text(0).isEmpty();
  }

  /** A merged area counts as one cell, since titles are often merged across the table. */
  private static int filledCells(Row row) {
    Set<Place> written = new HashSet<>();
    for (int column = row.size() - 1; column >= 0; column--) {
      if (!row.text(column).isEmpty()) {
        written.add(row.place(column));
      }
    }
    return written.size();
  }
}
