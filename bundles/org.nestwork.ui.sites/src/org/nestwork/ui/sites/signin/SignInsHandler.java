package org.nestwork.ui.sites.signin;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the page of sign-ins by itself. */
public final class SignInsHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    PreferencesUtil.createPreferenceDialogOn(
            HandlerUtil.getActiveShell(event), SignInsPage.ID, new String[] {SignInsPage.ID}, null)
        .open();
    return null;
  }
}
