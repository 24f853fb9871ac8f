package org.nestwork.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.nestwork.ui.widgets.Looks;

/** Runs the product's own commands: the welcome page and the dark theme. */
@SuppressWarnings("restriction") // The platform offers no API for switching themes.
public final class AppHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    if (event.getCommand().getId().equals("org.nestwork.app.welcome")) {
      WelcomePage.open(window.getActivePage());
    } else {
      String theme =
          Looks.theme().isDark()
              ? "org.eclipse.e4.ui.css.theme.e4_default"
              : "org.eclipse.e4.ui.css.theme.e4_dark";
      window.getService(IThemeEngine.class).setTheme(theme, true);
    }
    return null;
  }
}
