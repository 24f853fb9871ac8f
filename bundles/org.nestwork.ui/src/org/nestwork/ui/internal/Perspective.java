package org.nestwork.ui.internal;

import java.util.stream.Stream;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** The editor between the outline and the properties, with the report underneath. */
public final class Perspective implements IPerspectiveFactory {
  private static final int LOW_SCREEN = 960;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout.createFolder("left", IPageLayout.LEFT, 0.19f, editor).addView(IPageLayout.ID_OUTLINE);
    layout
        .createFolder("right", IPageLayout.RIGHT, 0.73f, editor)
        .addView(IPageLayout.ID_PROP_SHEET);
    layout
        .createFolder("bottom", IPageLayout.BOTTOM, editorShare(), editor)
        .addView("org.nestwork.ui.report");
    Stream.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET, "org.nestwork.ui.report")
        .forEach(layout::addShowViewShortcut);
  }

  /** On a low screen the views underneath get a larger share, or they would show two rows. */
  private static float editorShare() {
    int height = PlatformUI.getWorkbench().getDisplay().getPrimaryMonitor().getClientArea().height;
    return height < LOW_SCREEN ? 0.68f : 0.76f;
  }
}
