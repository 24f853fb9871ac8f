package org.nestwork.ui.explore;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.Table;
import org.nestwork.ui.widgets.OwnTurn;

/**
 * A table control for any number of rows. Even a virtual one takes time for each row whenever rows,
 * columns or the selection change, so it holds only those around the ones in sight.
 */
final class RowWindow {
  private static final int HELD = 600;

  /** The held rows move on when no more than this many are left beyond those in sight. */
  private static final int MARGIN = 100;

  private final Table table;
  private final Slider slider;
  private final Runnable moved;
  private int size;
  private int first;

  /** {@code moved} runs when the control's items have come to stand for other rows. */
  RowWindow(Composite parent, Runnable moved) {
    this.moved = moved;
    Composite holder = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(holder);
    table = new Table(holder, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table);
    slider = new Slider(holder, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(false, true).exclude(true).applyTo(slider);
    slider.setVisible(false);
    slider.addListener(SWT.Selection, event -> scrollTo(slider.getSelection()));
    // No event tells of every kind of scrolling, but each leads to a painting.
    OwnTurn follow = new OwnTurn(this::follow);
    table.addListener(SWT.Paint, event -> follow.request());
  }

  Table table() {
    return table;
  }

  /** Whether there are more rows than the control holds. */
  boolean isPartial() {
    return size > HELD;
  }

  int rowOf(int item) {
    return first + item;
  }

  /** The index of the row's item, or -1 if it has none just now. */
  int itemOf(int row) {
    return row >= first && row < first + table.getItemCount() ? row - first : -1;
  }

  /** Has every item filled again. */
  void setSize(int rows) {
    size = rows;
    first = Math.min(first, Math.max(0, size - HELD));
    table.setItemCount(Math.min(size, HELD));
    table.clearAll();
    if (slider.getVisible() != isPartial()) {
      slider.setVisible(isPartial());
      ((GridData) slider.getLayoutData()).exclude = !isPartial();
      table.getVerticalBar().setVisible(!isPartial());
      table.getParent().layout();
    }
  }

  void reveal(int row) {
    int top = rowOf(table.getTopIndex());
    if (row < top || row >= top + inSight()) {
      scrollTo(Math.max(0, row - inSight() / 2));
    }
  }

  private void follow() {
    if (!table.isDisposed() && isPartial()) {
      int top = rowOf(table.getTopIndex());
      if (shiftFor(top)) {
        table.setTopIndex(top - first);
      }
      slider.setValues(top, 0, size, inSight(), 1, inSight());
    }
  }

  private void scrollTo(int top) {
    shiftFor(top);
    table.setTopIndex(top - first);
  }

  private boolean shiftFor(int top) {
    boolean nearEdge = top - first < MARGIN || first + HELD - top - inSight() < MARGIN;
    int centred = Math.max(0, Math.min(size - HELD, top - (HELD - inSight()) / 2));
    if (!nearEdge || centred == first) {
      return false;
    }
    first = centred;
    table.clearAll();
    moved.run();
    return true;
  }

  private int inSight() {
    int room = table.getClientArea().height - table.getHeaderHeight();
    return Math.max(1, room / Math.max(1, table.getItemHeight()));
  }
}
