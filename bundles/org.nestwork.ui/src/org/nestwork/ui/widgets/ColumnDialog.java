package org.nestwork.ui.widgets;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nestwork.core.NestworkException;
import org.nestwork.model.Owner;
import org.nestwork.model.ValueType;
import org.nestwork.model.edit.Edits;
import org.nestwork.ui.NetworkEditor;

/** Asks for the name and type of a new attribute, and adds it. */
public final class ColumnDialog extends InputDialog {
  private static final String[] TYPES = {
    "Text", "Whole number", "Number", "Yes or no", "Date", "List"
  };

  private ValueType type = ValueType.TEXT;

  private ColumnDialog(NetworkEditor editor, Owner owner) {
    super(
        editor.getSite().getShell(),
        "Add Attribute",
        "Name of the new attribute of " + owner + "s:",
        "",
        name -> {
          try {
            Edits.addColumn(editor.document().network(), owner, name.strip(), ValueType.TEXT);
            return null;
          } catch (NestworkException e) {
            return e.getMessage();
          }
        });
  }

  public static void ask(NetworkEditor editor, Owner owner) {
    ColumnDialog dialog = new ColumnDialog(editor, owner);
    if (dialog.open() == OK) {
      editor.execute(
          Edits.addColumn(
              editor.document().network(), owner, dialog.getValue().strip(), dialog.type));
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Combo choice = new Combo(area, SWT.READ_ONLY);
    choice.setItems(TYPES);
    choice.select(0);
    choice.moveBelow(getText());
    choice.addListener(SWT.Selection, event -> type = ValueType.get(choice.getSelectionIndex()));
    return area;
  }
}
