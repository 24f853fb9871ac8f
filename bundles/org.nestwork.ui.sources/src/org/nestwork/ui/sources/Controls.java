package org.nestwork.ui.sources;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.nestwork.ui.widgets.CellLabels;

/** Small pieces that this bundle's views and dialogs share. */
final class Controls {
  private Controls() {}

  /** A table that fills its own holder, which is the one to lay out. */
  static TableViewer table(Composite parent, int style) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new TableColumnLayout());
    TableViewer table = new TableViewer(holder, style | SWT.FULL_SELECTION);
    table.getTable().setHeaderVisible(true);
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.setUseHashlookup(true);
    ColumnViewerToolTipSupport.enableFor(table);
    return table;
  }

  static <T> void column(
      TableViewer table, Class<T> type, String heading, int weight, Function<T, String> text) {
    TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(heading);
    ((TableColumnLayout) table.getTable().getParent().getLayout())
        .setColumnData(column.getColumn(), new ColumnWeightData(weight, 50));
    column.setLabelProvider(new CellLabels(row -> text.apply(type.cast(row))));
  }

  static <T> List<T> selected(StructuredViewer viewer, Class<T> type) {
    return Stream.of(viewer.getStructuredSelection().toArray())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  static Button button(Composite parent, String text, String hint, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(hint);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A label that takes the width there is, and wraps. */
  static Label paragraph(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(plain(text));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(400, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Keeps an ampersand in a name from turning into a mnemonic. */
  static String plain(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }

  static IAction action(String text, Runnable code) {
    return new Action(text) {
      @Override
      public void run() {
        code.run();
      }
    };
  }

  /** Lets the user pick one of several things; the first is preselected. */
  static <T> Optional<T> choose(
      Shell shell, String title, String question, List<T> choices, Function<T, String> text) {
    AtomicReference<T> chosen = new AtomicReference<>(choices.get(0));
    Dialog dialog =
        new Dialog(shell) {
          @Override
          protected Control createDialogArea(Composite parent) {
            getShell().setText(title);
            Composite area = (Composite) super.createDialogArea(parent);
            paragraph(area, question);
            TableViewer list = table(area, SWT.BORDER | SWT.SINGLE);
            list.getTable().setHeaderVisible(false);
            GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(560, 150)
                .applyTo(list.getTable().getParent());
            column(list, Integer.class, "", 1, index -> text.apply(choices.get(index)));
            list.setInput(IntStream.range(0, choices.size()).boxed().toList());
            list.getTable().setSelection(0);
            list.addSelectionChangedListener(
                event ->
                    selected(list, Integer.class).forEach(index -> chosen.set(choices.get(index))));
            list.addDoubleClickListener(event -> okPressed());
            return area;
          }
        };
    return dialog.open() == Window.OK ? Optional.of(chosen.get()) : Optional.empty();
  }
}
