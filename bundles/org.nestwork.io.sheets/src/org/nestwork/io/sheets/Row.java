package org.nestwork.io.sheets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.nestwork.core.Place;

/**
 * One row of a sheet, as text. Columns count from 0 here, and from 1 in a {@link Place}. Numbers
 * that a workbook stores as such are spelt plainly ({@code 12}, {@code 1.5}), dates in ISO 8601,
 * and formulas give their saved result. Every cell of a merged area has the area's text.
 */
public final class Row {
  private final String file;
  private final String sheet;
  private final int number;
  private final String[] cells;
  private final BitSet storedNumbers;
  private final Map<Integer, Place> mergedFrom;

  Row(
      String file,
      String sheet,
      int number,
      String[] cells,
      BitSet storedNumbers,
      Map<Integer, Place> mergedFrom) {
    this.file = file;
    this.sheet = sheet;
    this.number = number;
    this.cells = cells;
    this.storedNumbers = storedNumbers;
    this.mergedFrom = mergedFrom;
  }

  /** The row's number as a spreadsheet shows it, counted from 1. */
  public int number() {
    return number;
  }

  /** The number of columns up to the last cell that is not empty. */
  public int size() {
    int size = cells.length;
    while (size > 0 && text(size - 1).isEmpty()) {
      size--;
    }
    return size;
  }

  /** A cell's text without the space around it; empty for any column that the row lacks, -1 too. */
  public String text(int column) {
    return trimmed(untrimmed(column));
  }

  public String untrimmed(int column) {
    return column < 0 || column >= cells.length || cells[column] == null ? "" : cells[column];
  }

  /** The text of the columns 0 to {@link #size}. */
  public List<String> texts() {
    int size = size();
    List<String> texts = new ArrayList<>(size);
    for (int column = 0; column < size; column++) {
      texts.add(text(column));
    }
    return texts;
  }

  /**
   * Whether the workbook stores this cell as a number, so that its decimal mark is surely a point.
   */
  public boolean isStoredNumber(int column) {
    return storedNumbers != null && column >= 0 && storedNumbers.get(column);
  }

  public boolean isMerged(int column) {
    return mergedFrom != null && mergedFrom.containsKey(column);
  }

  /** Where a cell's text is written: the cell itself, or the first cell of its merged area. */
  public Place place(int column) {
    Place merged = mergedFrom == null ? null : mergedFrom.get(column);
    return merged == null ? Place.cell(file, sheet, number, column + 1) : merged;
  }

  /** The row as a whole. */
  public Place place() {
    return Place.cell(file, sheet, number, 0);
  }

  /** The text without the spaces around it, no-break and zero-width ones included. */
  public static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isSpace(char sign) {
    if (sign < Byte.MAX_VALUE) {
      return sign == ' ' || sign >= '\t' && sign <= '\r';
    }
    return Character.isSpaceChar(sign) || sign == '\u200B' || sign == '\uFEFF';
  }
}
