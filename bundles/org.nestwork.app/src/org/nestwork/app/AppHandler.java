package org.nestwork.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Runs the product's own commands: the welcome page and the dark theme. */
public final class AppHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    if (event.getCommand().getId().equals("org.nestwork.app.welcome")) {
      WelcomePage.open(window.getActivePage());
    } else {
      Themes.toggle(window);
    }
    return null;
  }
}
