package org.nestwork.ui.internal.properties;

import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.nestwork.ui.NetworkEditor;

/** The editor's tabs in the standard Properties view. It follows the editor's own selection. */
public final class PropertiesPage extends TabbedPropertySheetPage
    implements NetworkEditor.Listener {
  private final NetworkEditor editor;

  public PropertiesPage(NetworkEditor editor) {
    super(() -> NetworkEditor.ID);
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    editor.addListener(this);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    selectionChanged();
  }

  @Override
  public void selectionChanged() {
    if (getControl() != null && !getControl().isDisposed()) {
      super.selectionChanged(
          editor, new StructuredSelection(new Picked(editor, editor.selection())));
    }
  }

  @Override
  public void sceneChanged() {
    selectionChanged();
    if (getCurrentTab() != null) {
      refresh();
      labelProviderChanged(null);
    }
  }

  @Override
  public void dispose() {
    editor.removeListener(this);
    super.dispose();
  }
}
