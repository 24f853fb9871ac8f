package org.nestwork.ui.internal;

import java.util.stream.Stream;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editor between the outline and the properties, with the report underneath. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout.createFolder("left", IPageLayout.LEFT, 0.19f, editor).addView(IPageLayout.ID_OUTLINE);
    layout
        .createFolder("right", IPageLayout.RIGHT, 0.73f, editor)
        .addView(IPageLayout.ID_PROP_SHEET);
    layout
        .createFolder("bottom", IPageLayout.BOTTOM, 0.76f, editor)
        .addView("org.nestwork.ui.report");
    Stream.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET, "org.nestwork.ui.report")
        .forEach(layout::addShowViewShortcut);
  }
}
