package org.nestwork.ui.ide;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ide.IGotoMarker;
import org.nestwork.ui.NetworkEditor;

/** Selects a finding's node when its marker is opened. */
public final class GoToFinding implements IAdapterFactory {
  private static final int RETRY_MILLIS = 100;
  private static final int RETRIES = 100;

  @Override
  public <T> T getAdapter(Object editor, Class<T> type) {
    IGotoMarker going =
        marker ->
            select((NetworkEditor) editor, marker.getAttribute(ProjectFile.NODE, ""), RETRIES);
    return type.cast(going);
  }

  /** An editor that has only just opened gets its nodes a moment later. */
  private static void select(NetworkEditor editor, String node, int retries) {
    if (node.isEmpty() || editor.getSite().getPage().getReference(editor) == null) {
      return;
    }
    if (editor.scene().whole().indexOf(node) >= 0) {
      editor.selectNode(node);
    } else if (retries > 0) {
      Display.getCurrent().timerExec(RETRY_MILLIS, () -> select(editor, node, retries - 1));
    }
  }
}
