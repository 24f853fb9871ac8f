package org.nestwork.ui.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table of a few columns of text that fills its width. */
final class TextTable {
  private final Table table;
  private List<List<String>> rows = List.of();

  /** Makes a column for each share of the width. */
  TextTable(Composite parent, int... shares) {
    Composite frame = new Composite(parent, SWT.NONE);
    TableColumnLayout layout = new TableColumnLayout();
    frame.setLayout(layout);
    table =
        new Table(
            frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.V_SCROLL | SWT.NO_SCROLL);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.MouseMove,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          String whole =
              item == null
                  ? null
                  : LegacyActionTools.escapeMnemonics(
                      String.join("\n", rows.get(table.indexOf(item))));
          if (!Objects.equals(whole, table.getToolTipText())) {
            table.setToolTipText(whole);
          }
        });
    for (int share : shares) {
      layout.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(share, 50));
    }
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(
                    rows.get(event.index).stream()
                        .map(text -> text.replaceAll("\\s*\\R\\s*", " "))
                        .toArray(String[]::new)));
  }

  Control frame() {
    return table.getParent();
  }

  Table table() {
    return table;
  }

  /** Leaves the selection and the scrolling alone if the rows are the same as before. */
  void show(List<String> headings, List<List<String>> content) {
    for (int column = 0; column < headings.size(); column++) {
      table.getColumn(column).setText(LegacyActionTools.escapeMnemonics(headings.get(column)));
    }
    if (!content.equals(rows)) {
      table.removeAll();
      rows = content;
      table.setItemCount(rows.size());
    }
  }

  void onSelect(IntConsumer listener) {
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            listener.accept(table.getSelectionIndex());
          }
        });
  }
}
