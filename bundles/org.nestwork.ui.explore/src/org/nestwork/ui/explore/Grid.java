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
  /** Even a virtual table takes time for each row, so rows come and go in slices between events. */
  private static final int SLICE = 2_000;

  private static final int MOST_MARKED = 2_000;

  private final Table table;
  private final Consumer<String> sorter;
  private final Runnable resizer = this::resize;
  private Scene scene;
  private ElementTable rows;
  private int[] selected = new int[0];
  private int column;
  private int target;
  private Runnable pending;

  Grid(Composite parent, Consumer<String> sorter, Consumer<int[]> selector) {
    this.sorter = sorter;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event -> {
          selected =
              IntStream.of(table.getSelectionIndices())
                  .filter(row -> row < rows.size())
                  .sorted()
                  .toArray();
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

  /** Shows other rows; {@code shown} runs once they have taken the place of the old ones. */
  void show(Scene nextScene, ElementTable next, String sortBy, boolean descending, Runnable shown) {
    boolean sameColumns = rows != null && rows.columns().equals(next.columns());
    // Changing the columns copies every row, so the old rows go first.
    target = sameColumns ? next.size() : 0;
    pending =
        () -> {
          scene = nextScene;
          rows = next;
          target = next.size();
          selected = new int[0];
          table.deselectAll();
          if (!sameColumns) {
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            next.columns().forEach(this::addColumn);
            goTo(0);
          }
          table.clearAll();
          int sorted = next.columns().stream().map(Field::name).toList().indexOf(sortBy);
          table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
          table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
          shown.run();
        };
    if (sameColumns) {
      runPending();
    }
    resize();
  }

  private void runPending() {
    Runnable change = pending;
    pending = null;
    change.run();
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

  /** Adds or removes one slice of rows, and comes back for the next. */
  private void resize() {
    if (table.isDisposed()) {
      return;
    }
    int before = table.getItemCount();
    table.setItemCount(Math.max(before - SLICE, Math.min(target, before + SLICE)));
    if (IntStream.of(selected)
        .limit(MOST_MARKED)
        .anyMatch(row -> row >= before && row < table.getItemCount())) {
      mark();
    }
    if (table.getItemCount() != target) {
      table.getDisplay().timerExec(10, resizer);
    } else if (pending != null) {
      runPending();
      resize();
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
    if (row >= 0 && row < rows.size()) {
      item.setText(
          IntStream.range(0, rows.columns().size())
              .mapToObj(i -> rows.text(row, i).replace('\n', ' '))
              .toArray(String[]::new));
      item.setImage(rows.owner() == Owner.NODE ? Looks.dot(scene, rows.index(row)) : null);
    }
  }
}
