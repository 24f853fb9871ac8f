package org.nestwork.core;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A spot in a source: a sheet and cell, a file and line, or a URL. Parts that do not apply are null
 * or 0.
 *
 * @param file a name relative to the source, never an absolute path
 * @param row the row or line, counted from 1
 * @param column the table column, counted from 1
 */
public record Place(String file, String sheet, int row, int column, String url) {
  private static final int LETTERS = 26;

  public static Place cell(String file, String sheet, int row, int column) {
    return new Place(file, sheet, row, column, null);
  }

  public static Place line(String file, int line) {
    return new Place(file, null, line, 0, null);
  }

  public static Place file(String file) {
    return line(file, 0);
  }

  public static Place url(String url) {
    return new Place(null, null, 0, 0, url);
  }

  /** The spreadsheet name of a column counted from 1: A, B, … AA. */
  public static String columnName(int column) {
    StringBuilder name = new StringBuilder();
    for (int rest = column; rest > 0; rest = (rest - 1) / LETTERS) {
      name.insert(0, (char) ('A' + (rest - 1) % LETTERS));
    }
    return name.toString();
  }

  /** "D12" for a cell, "row 12" in a sheet, "line 12" in a file, otherwise empty. */
  public String position() {
    if (row == 0) {
      return "";
    }
    return column > 0 ? columnName(column) + row : (sheet == null ? "line " : "row ") + row;
  }

  @Override
  public String toString() {
    return Stream.of(file, sheet, position(), url)
        .filter(part -> part != null && !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
