package org.nestwork.ui.internal.editor;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.nestwork.model.Element;
import org.nestwork.ui.NetworkEditor;

/** Shows the editor's selection to the workbench. */
final class EditorSelection implements ISelectionProvider {
  private final NetworkEditor editor;
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();

  EditorSelection(NetworkEditor editor) {
    this.editor = editor;
  }

  void changed() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(editor.selection());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection items) {
      editor.select(
          items.stream().filter(Element.class::isInstance).map(Element.class::cast).toList(), true);
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
