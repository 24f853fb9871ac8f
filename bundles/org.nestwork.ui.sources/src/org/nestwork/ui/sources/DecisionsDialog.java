package org.nestwork.ui.sources;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nestwork.io.merge.Decisions;
import org.nestwork.model.Decision;
import org.nestwork.model.data.Snapshot;
import org.nestwork.ui.NetworkEditor;

/** Lists decisions on names, and takes back those that the user picks. */
final class DecisionsDialog extends Dialog {
  private final NetworkEditor editor;
  private final List<Decision> decisions;
  private TableViewer table;

  private DecisionsDialog(NetworkEditor editor, List<Decision> decisions) {
    super(editor.getSite().getShell());
    this.editor = editor;
    this.decisions = List.copyOf(decisions);
  }

  static void show(NetworkEditor editor, List<Decision> decisions) {
    new DecisionsDialog(editor, decisions).open();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Decisions on Names");
    Composite area = (Composite) super.createDialogArea(parent);
    Controls.paragraph(
        area, "These hold at every refresh. Taking a merge back splits the nodes again.");
    table = Controls.table(area, SWT.BORDER | SWT.MULTI | SWT.VIRTUAL);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(620, 260)
        .applyTo(table.getTable().getParent());
    Controls.column(
        table,
        Decision.class,
        "Name",
        3,
        each -> each.isSame() ? Decisions.absorbedLabel(each) : label(each.getName()));
    Controls.column(
        table,
        Decision.class,
        "Decision",
        5,
        each ->
            each.getOther() == null
                ? "stays as it is"
                : (each.isSame() ? "is “" : "is not “") + label(each.getOther()) + "”");
    table.setInput(decisions);
    table.setSelection(new StructuredSelection(decisions.get(decisions.size() - 1)), true);
    table.addSelectionChangedListener(
        event -> getButton(OK).setEnabled(!event.getSelection().isEmpty()));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Take Back", false);
    createButton(parent, CANCEL, IDialogConstants.CLOSE_LABEL, true);
  }

  @Override
  protected void okPressed() {
    if (editor.execute(
        Decisions.revoke(editor.document().network(), Controls.selected(table, Decision.class)))) {
      super.okPressed();
    }
  }

  private String label(String id) {
    Snapshot whole = editor.scene().whole();
    return whole.indexOf(id) < 0 ? id : whole.nodes().get(whole.indexOf(id)).label();
  }
}
