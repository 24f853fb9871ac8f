package org.nestwork.layout;

import org.eclipse.core.runtime.IProgressMonitor;
import org.nestwork.core.ExtensionPoint;
import org.nestwork.core.Options;

/** Places nodes. It runs off the UI thread, and the same input gives the same positions. */
public interface Layout {
  ExtensionPoint<Layout> POINT =
      new ExtensionPoint<>("org.nestwork.layout.layouts", "layout", Layout.class);

  /**
   * Writes a position for every node into {@code stage.x()} and {@code stage.y()}. The caller puts
   * pinned nodes back afterwards.
   *
   * @throws org.eclipse.core.runtime.OperationCanceledException when the monitor says so
   */
  void place(Stage stage, Options options, IProgressMonitor monitor);
}
