package org.nestwork.ui.explore;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.nestwork.explore.ElementTable;
import org.nestwork.model.Owner;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;
import org.nestwork.scene.Scene;
import org.nestwork.ui.widgets.Looks;

/** A virtual SWT table over an {@link ElementTable}, with a current column. */
final class Grid {
  /** Even a virtual table takes time for each row, so rows arrive in slices between events. */
  private static final int SLICE = 2_000;

  private static final int MOST_MARKED = 2_000;

  private final Table table;
  private final Consumer<String> sorter;
  private final Runnable grower = this::grow;
  private Scene scene;
  private ElementTable rows;
  private int[] selected = new int[0];
  private int column;

  Grid(Composite parent, Consumer<String> sorter, Consumer<int[]> selector) {
    this.sorter = sorter;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event -> {
          selected = IntStream.of(table.getSelectionIndices()).sorted().toArray();
          selector.accept(selected);
        });
    table.addListener(
        SWT.MouseDown,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          IntStream.range(0, item == null ? 0 : table.getColumnCount())
              .filter(i -> item.getBounds(i).contains(event.x, event.y))
              .forEach(this::goTo);
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            goTo(
                Math.floorMod(
                    column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1), table.getColumnCount()));
            table.showColumn(table.getColumn(column));
            event.doit = false;
          }
        });
  }

  Table table() {
    return table;
  }

  /** Null until the first are shown. */
  ElementTable rows() {
    return rows;
  }

  int[] selectedRows() {
    return selected;
  }

  /** The column that typing and pasting go to. */
  int column() {
    return column;
  }

  void show(Scene nextScene, ElementTable next, String sortBy, boolean descending) {
    boolean sameColumns = rows != null && rows.columns().equals(next.columns());
    if (!sameColumns
        || table.getItemCount() > next.size() + SLICE
        || table.getItemCount() > 10 * SLICE) {
      table.removeAll();
    }
    scene = nextScene;
    rows = next;
    selected = new int[0];
    table.deselectAll();
    if (!sameColumns) {
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      next.columns().forEach(this::addColumn);
      goTo(0);
    }
    table.setItemCount(Math.min(table.getItemCount(), next.size()));
    table.clearAll();
    int sorted = next.columns().stream().map(Field::name).toList().indexOf(sortBy);
    table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    grow();
  }

  void select(int[] chosen) {
    if (!Arrays.equals(chosen, selected)) {
      selected = chosen;
      mark();
    }
  }

  private void mark() {
    if (selected.length > MOST_MARKED && selected.length == rows.size()) {
      table.selectAll();
    } else {
      table.setSelection(
          IntStream.of(selected)
              .limit(MOST_MARKED)
              .filter(row -> row < table.getItemCount())
              .toArray());
      table.showSelection();
    }
  }

  private void grow() {
    if (!table.isDisposed() && table.getItemCount() < rows.size()) {
      int before = table.getItemCount();
      table.setItemCount(Math.min(rows.size(), before + SLICE));
      if (IntStream.of(selected)
          .limit(MOST_MARKED)
          .anyMatch(row -> row >= before && row < table.getItemCount())) {
        mark();
      }
      table.getDisplay().timerExec(10, grower);
    }
  }

  private void goTo(int next) {
    column = next;
    for (int i = 0; i < table.getColumnCount(); i++) {
      table
          .getColumn(i)
          .setText(
              (i == column ? "▸ " : "")
                  + LegacyActionTools.escapeMnemonics(rows.columns().get(i).name()));
    }
  }

  private void addColumn(Field field) {
    TableColumn added = new TableColumn(table, field.isNumeric() ? SWT.RIGHT : SWT.LEFT);
    boolean wide =
        List.of(
                Field.LABEL,
                Field.ALIASES,
                Field.ID,
                Field.URL,
                Field.DESCRIPTION,
                "source",
                "target")
            .contains(field.name());
    added.setWidth(
        wide
            ? 210
            : Math.min(
                180,
                Math.max(
                    field.type() == ValueType.LIST ? 150 : 100, 50 + 8 * field.name().length())));
    added.addListener(SWT.Selection, event -> sorter.accept(field.name()));
  }

  private void fill(TableItem item, int row) {
    if (row < rows.size()) {
      item.setText(
          IntStream.range(0, rows.columns().size())
              .mapToObj(i -> rows.text(row, i).replace('\n', ' '))
              .toArray(String[]::new));
      item.setImage(rows.owner() == Owner.NODE ? Looks.dot(scene, rows.index(row)) : null);
    }
  }
}
