package org.nestwork.io.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;

/** Makes rows from the cells that a workbook reader meets, filling merged areas on the way. */
final class RowBuilder {
  static final int MOST_COLUMNS = 16_384;

  private final Place sheet;
  private final Predicate<Row> receiver;
  private final PriorityQueue<Area> coming =
      new PriorityQueue<>(Comparator.comparingInt(Area::firstRow));
  private final List<Filling> current = new ArrayList<>();
  private String[] cells = new String[16];
  private int size;
  private BitSet storedNumbers;

  /** A merged area; rows count from 1 and columns from 0, and both ends belong to it. */
  record Area(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

  private record Filling(Area area, String text, boolean number) {}

  RowBuilder(Place sheet, Predicate<Row> receiver) {
    this.sheet = sheet;
    this.receiver = receiver;
  }

  /** Announces a merged area, at the latest while its first row is being filled. */
  void merge(Area area) {
    if (area.firstColumn() >= 0 && area.firstColumn() < MOST_COLUMNS) {
      coming.add(area);
    }
  }

  void set(int column, String text, boolean storedNumber) {
    if (text.isEmpty()) {
      return;
    }
    if (column < 0 || column >= MOST_COLUMNS) {
      throw new NestworkException(sheet, "A cell lies outside the sheet; the file is damaged.");
    }
    if (column >= cells.length) {
      cells = Arrays.copyOf(cells, 2 * column);
    }
    cells[column] = text;
    size = Math.max(size, column + 1);
    if (storedNumber) {
      storedNumbers = storedNumbers == null ? new BitSet() : storedNumbers;
      storedNumbers.set(column);
    }
  }

  /** Gives the cells set so far as so many equal rows, and tells whether more rows are wanted. */
  boolean endRow(int number, int repeats) {
    if (size == 0) {
      return true;
    }
    Map<Integer, Place> mergedFrom = fillMergedAreas(number);
    String[] texts = Arrays.copyOf(cells, size);
    BitSet numbers = storedNumbers;
    Arrays.fill(cells, 0, size, null);
    size = 0;
    storedNumbers = null;
    for (int i = 0; i < repeats; i++) {
      Row row = new Row(sheet.file(), sheet.sheet(), number + i, texts, numbers, mergedFrom);
      if (row.size() == 0) {
        break;
      }
      if (!receiver.test(row)) {
        return false;
      }
    }
    return true;
  }

  private Map<Integer, Place> fillMergedAreas(int row) {
    while (!coming.isEmpty() && coming.peek().firstRow() <= row) {
      Area area = coming.poll();
      int first = area.firstColumn();
      if (area.firstRow() == row && first < size && cells[first] != null) {
        current.add(
            new Filling(area, cells[first], storedNumbers != null && storedNumbers.get(first)));
      }
    }
    current.removeIf(filling -> filling.area().lastRow() < row);
    if (current.isEmpty()) {
      return null;
    }
    Map<Integer, Place> mergedFrom = new HashMap<>();
    for (Filling filling : current) {
      Area area = filling.area();
      Place first =
          Place.cell(sheet.file(), sheet.sheet(), area.firstRow(), area.firstColumn() + 1);
      for (int column = area.firstColumn();
          column <= Math.min(area.lastColumn(), MOST_COLUMNS - 1);
          column++) {
        set(column, filling.text(), filling.number());
        mergedFrom.put(column, first);
      }
    }
    return mergedFrom;
  }
}
