package org.nestwork.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.nestwork.model.Network;
import org.nestwork.model.View;
import org.nestwork.model.edit.ViewEdits;
import org.nestwork.ui.NetworkEditor;
import org.nestwork.ui.widgets.Looks;

/** The list of named views, with buttons to save, show and delete one. */
final class SavedViews {
  private final Supplier<NetworkEditor> editor;
  private final Table list;
  private final List<Button> needSelection = new ArrayList<>();
  private List<View> views = List.of();

  SavedViews(Composite parent, Supplier<NetworkEditor> editor) {
    this.editor = editor;
    Composite panel = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).indent(0, 12).applyTo(panel);
    GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).applyTo(panel);
    Label heading = new Label(panel, SWT.NONE);
    heading.setText("Saved views");
    heading.setFont(Looks.font(heading, SWT.BOLD, 0));
    GridDataFactory.fillDefaults().span(3, 1).applyTo(heading);
    list = new Table(panel, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 60).applyTo(list);
    list.addListener(SWT.Selection, event -> enableButtons());
    list.addListener(SWT.DefaultSelection, event -> showSelected());
    button(panel, "Save…", this::save)
        .setToolTipText("Keeps the filter, appearance and positions under a name");
    needSelection.add(button(panel, "Show", this::showSelected));
    needSelection.add(
        button(
            panel,
            "Delete",
            () ->
                editor
                    .get()
                    .execute(ViewEdits.delete(network(), views.get(list.getSelectionIndex())))));
  }

  void show(List<View> saved) {
    if (!views.equals(saved)) {
      views = saved;
      list.removeAll();
      views.forEach(
          view -> new TableItem(list, SWT.NONE).setText(Objects.toString(view.getName(), "")));
    }
    enableButtons();
  }

  private void enableButtons() {
    needSelection.forEach(button -> button.setEnabled(list.getSelectionCount() > 0));
  }

  private void save() {
    InputDialog name =
        new InputDialog(
            list.getShell(),
            "Save View",
            "Name of this view (a view of the same name is replaced):",
            "",
            text -> text.isBlank() ? "A view needs a name." : null);
    if (name.open() == Window.OK) {
      editor.get().pauseLayout();
      editor.get().execute(ViewEdits.save(network(), name.getValue().strip()));
    }
  }

  private void showSelected() {
    editor.get().pauseLayout();
    editor.get().execute(ViewEdits.show(network(), views.get(list.getSelectionIndex())));
    editor.get().canvas().fit();
  }

  private Network network() {
    return editor.get().document().network();
  }

  private static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }
}
