package org.nestwork.app;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** Says what the Outline or Properties view is for, while the welcome page is in front. */
final class HintPage extends Page implements IContentOutlinePage, IPropertySheetPage {
  private final String hint;
  private Composite control;

  HintPage(String hint) {
    this.hint = hint;
  }

  @Override
  public void createControl(Composite parent) {
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(control);
    Label label = new Label(control, SWT.WRAP);
    label.setText(hint);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
  }

  @Override
  public Control getControl() {
    return control;
  }

  @Override
  public void setFocus() {
    control.setFocus();
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection) {
    // There is nothing to select, here and in the three methods below.
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {}

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
