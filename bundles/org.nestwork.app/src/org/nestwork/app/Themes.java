package org.nestwork.app;

import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.nestwork.ui.widgets.Looks;

/** Switches the product between light and dark. */
@SuppressWarnings("restriction") // The platform offers no API for switching themes.
final class Themes {
  private static final String THEME = "org.eclipse.e4.ui.css.theme.";
  private static final int SYSTEM_COLORS_MILLIS = 500;

  private Themes() {}

  static void toggle(IWorkbenchWindow window) {
    boolean dark = !Looks.theme().isDark();
    setWidgetsDark(dark);
    IThemeEngine engine = window.getService(IThemeEngine.class);
    // Controls that lose a style fall back on the system's colours, which change a moment later.
    window
        .getShell()
        .getDisplay()
        .timerExec(
            SYSTEM_COLORS_MILLIS,
            () -> engine.setTheme(THEME + (dark ? "e4_dark" : "e4_default"), true));
  }

  /**
   * Keeps the theme from learning of rows as they are made. When a virtual table with a selection
   * is emptied, SWT on GTK makes a row that it never disposes; touching that one at the next change
   * of theme crashes the process. No theme has rules for rows.
   */
  static void ignoreRows(Display display) {
    display.addFilter(
        SWT.Skin,
        event -> {
          if (event.widget instanceof TableItem || event.widget instanceof TreeItem) {
            event.type = SWT.None;
          }
        });
  }

  static void matchWidgets() {
    if (Looks.theme().isDark()) {
      setWidgetsDark(true);
    }
  }

  /** Menus and scroll bars belong to the window system, which SWT reaches in a class for each. */
  private static void setWidgetsDark(boolean dark) {
    try {
      Class.forName(
              "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS",
              true,
              SWT.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException e) {
      ILog.of(Themes.class).warn("Menus and scroll bars keep the desktop's theme", e);
    }
  }
}
