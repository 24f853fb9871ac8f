package org.nestwork.ui.widgets;

import java.util.List;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;
import org.nestwork.ui.Networks;

/** Opens the files and folders that are dropped on a control. */
public final class FileDrop extends DropTargetAdapter {
  private final IWorkbenchWindow window;

  public FileDrop(IWorkbenchWindow window) {
    this.window = window;
  }

  public static void allow(Control control, IWorkbenchWindow window) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(new FileDrop(window));
  }

  @Override
  public void dragEnter(DropTargetEvent event) {
    event.detail = DND.DROP_COPY;
  }

  @Override
  public void dragOperationChanged(DropTargetEvent event) {
    dragEnter(event);
  }

  @Override
  public void drop(DropTargetEvent event) {
    if (event.data instanceof String[] files && files.length > 0) {
      open(files);
    }
  }

  public void open(String... files) {
    Networks.open(window.getActivePage(), List.of(files));
  }
}
