package org.nestwork.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestwork.core.NestworkException;
import org.nestwork.io.sheets.ClipboardTable;
import org.nestwork.model.Element;
import org.nestwork.model.Network;
import org.nestwork.model.Owner;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Typing;
import org.nestwork.model.edit.Edit;
import org.nestwork.model.edit.Edits;

/** Typing and pasting into an {@link ElementTable}. Either all cells change or none does. */
public final class TableEdits {
  private final ElementTable table;
  private final List<Change> changes = new ArrayList<>();

  private record Change(Element element, String field, Object value) {}

  private TableEdits(ElementTable table) {
    this.table = table;
  }

  /** Gives one column the same value in all the rows. */
  public static Edit fill(
      Network network, ElementTable table, int[] rows, int column, String text) {
    TableEdits edits = new TableEdits(table);
    IntStream.of(rows).forEach(row -> edits.set(row, table.columns().get(column), text, true));
    return edits.edit(network, "Change " + table.columns().get(column).name());
  }

  /**
   * Pastes from a spreadsheet. If the first row holds column names, cells go to those columns, new
   * ones included, and nodes are found by id or else by label. Otherwise the cells go down and
   * right from the first selected row at {@code column}, and a single cell fills the selection.
   */
  public static Edit paste(
      Network network, ElementTable table, int[] rows, int column, String clipboard) {
    List<List<String>> cells = ClipboardTable.read(clipboard);
    TableEdits edits = new TableEdits(table);
    if (cells.size() == 1 && cells.get(0).size() == 1 && rows.length > 0) {
      return fill(network, table, rows, column, cells.get(0).get(0));
    }
    if (cells.size() > 1
        && cells.get(0).stream().anyMatch(name -> edits.column(name).isPresent())) {
      edits.pasteByName(cells, rows);
    } else {
      edits.pasteByPosition(cells, firstOf(rows), column);
    }
    return edits.edit(network, "Paste");
  }

  private static int firstOf(int[] rows) {
    if (rows.length == 0) {
      throw new NestworkException(
          "Click the cell to paste at, or copy a heading row with an id or label column too.");
    }
    return rows[0];
  }

  private void pasteByPosition(List<List<String>> cells, int firstRow, int firstColumn) {
    for (int line = 0; line < cells.size(); line++) {
      if (firstColumn + cells.get(line).size() > table.columns().size()) {
        throw new NestworkException(
            "The pasted cells reach past the last column; add an attribute first.");
      }
      for (int i = 0; i < cells.get(line).size(); i++) {
        set(
            within(firstRow + line),
            table.columns().get(firstColumn + i),
            cells.get(line).get(i),
            true);
      }
    }
  }

  private void pasteByName(List<List<String>> cells, int[] rows) {
    List<String> names = cells.get(0);
    List<List<String>> body = cells.subList(1, cells.size());
    List<Field> fields =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    column(names.get(i))
                        .orElseGet(() -> new Field(names.get(i).strip(), typeOf(body, i))))
            .toList();
    List<String> known = fields.stream().map(Field::name).toList();
    int key =
        table.owner() == Owner.LINK
            ? -1
            : known.contains(Field.ID) ? known.indexOf(Field.ID) : known.indexOf(Field.LABEL);
    Map<String, Integer> rowByKey = key < 0 ? Map.of() : rowsBy(fields.get(key));
    for (int line = 0; line < body.size(); line++) {
      List<String> row = body.get(line);
      if (!row.stream().allMatch(String::isBlank)) {
        int target =
            key < 0
                ? within(firstOf(rows) + line)
                : find(rowByKey, key < row.size() ? row.get(key) : "", line + 2);
        for (int i = 0; i < Math.min(row.size(), fields.size()); i++) {
          checkEnds(target, fields.get(i), row.get(i));
          set(target, fields.get(i), row.get(i), false);
        }
      }
    }
  }

  /** Links have no key, so pasted rows must at least line up with theirs. */
  private void checkEnds(int row, Field field, String text) {
    boolean end =
        table.owner() == Owner.LINK
            && List.of(ElementTable.SOURCE, ElementTable.TARGET).contains(field.name());
    if (end && !text.equals(table.text(row, table.columns().indexOf(field)))) {
      throw new NestworkException(
          "The pasted "
              + field.name()
              + " “"
              + text
              + "” is not that of row "
              + (row + 1)
              + "; sort both tables alike.");
    }
  }

  private Map<String, Integer> rowsBy(Field key) {
    Map<String, Integer> rows = new HashMap<>();
    int column = table.columns().indexOf(key);
    IntStream.range(0, table.size())
        .forEach(row -> rows.merge(table.text(row, column), row, (one, other) -> -1));
    return rows;
  }

  private static int find(Map<String, Integer> rows, String key, int line) {
    Integer row = rows.getOrDefault(key, rows.get(key.strip()));
    if (row == null || row < 0) {
      throw new NestworkException(
          "Pasted row "
              + line
              + ": "
              + (row == null ? "no shown node is" : "several nodes are")
              + " called “"
              + key
              + "”.");
    }
    return row;
  }

  private int within(int row) {
    if (row >= table.size()) {
      throw new NestworkException("The pasted cells reach past the last row.");
    }
    return row;
  }

  private Optional<Field> column(String name) {
    return table.columns().stream()
        .filter(column -> column.name().equals(name.strip()))
        .findFirst()
        .or(
            () ->
                table.columns().stream()
                    .filter(column -> column.name().equalsIgnoreCase(name.strip()))
                    .findFirst());
  }

  /** A new column holds numbers only if each reads back as written, so "007" stays text. */
  private static ValueType typeOf(List<List<String>> body, int column) {
    List<String> texts =
        body.stream()
            .filter(row -> column < row.size())
            .map(row -> row.get(column).strip())
            .filter(text -> !text.isEmpty())
            .toList();
    if (texts.isEmpty()
        || !texts.stream().allMatch(text -> text.matches("-?(0|[1-9]\\d{0,14})(\\.\\d+)?"))) {
      return ValueType.TEXT;
    }
    return texts.stream().anyMatch(text -> text.contains("."))
        ? ValueType.NUMBER
        : ValueType.INTEGER;
  }

  /** {@code aimed} says that the user chose this very cell, so that it must not be passed over. */
  private void set(int row, Field field, String text, boolean aimed) {
    int column = table.columns().indexOf(field);
    if (field.name().isEmpty() || text.equals(column < 0 ? "" : table.text(row, column))) {
      return;
    }
    if (table.isEditable(row, field)) {
      try {
        changes.add(new Change(table.element(row), field.name(), Typing.parse(field, text)));
      } catch (NestworkException e) {
        throw new NestworkException("Row " + (row + 1) + ": " + e.getMessage(), e);
      }
    } else if (aimed) {
      throw new NestworkException(
          "The " + field.name() + " follows from the network and cannot be typed over.");
    }
  }

  private Edit edit(Network network, String label) {
    return Edit.sized(
        changes.size(),
        label,
        Edit.Scope.CONTENT,
        journal ->
            changes.forEach(
                change ->
                    Edits.setField(
                        journal, network, change.element(), change.field(), change.value())));
  }
}
