package org.nestwork.ui.sites.signin;

import javax.crypto.spec.PBEKeySpec;
import org.eclipse.equinox.security.storage.provider.IPreferencesContainer;
import org.eclipse.equinox.security.storage.provider.PasswordProvider;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Asks for the password that locks the secure storage, where no system keychain provides one. */
public final class MasterPassword extends PasswordProvider {
  @Override
  public PBEKeySpec getPassword(IPreferencesContainer container, int passwordType) {
    if (!PlatformUI.isWorkbenchRunning()) {
      return null;
    }
    boolean isNew = (passwordType & CREATE_NEW_PASSWORD) != 0;
    return PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(
            () -> {
              FieldsDialog dialog =
                  new FieldsDialog(
                      "Master Password",
                      isNew
                          ? "Choose a master password to lock your saved sign-ins. Nestwork asks for it once each time it runs, and cannot recover it."
                          : "Enter the master password that locks your saved sign-ins.");
              dialog.secret("&Master password");
              if (isNew) {
                dialog.secret("&Again");
              }
              return dialog
                  .ask(
                      values ->
                          values.get(0).isEmpty()
                              ? ""
                              : isNew && !values.get(0).equals(values.get(1))
                                  ? "The two do not match yet."
                                  : null)
                  .map(values -> new PBEKeySpec(values.get(0).toCharArray()))
                  .orElse(null);
            });
  }

  @Override
  public boolean retryOnError(Exception cause, IPreferencesContainer container) {
    return PlatformUI.isWorkbenchRunning()
        && PlatformUI.getWorkbench()
            .getDisplay()
            .syncCall(
                () ->
                    MessageDialog.openQuestion(
                        FieldsDialog.parentShell(),
                        "Master Password",
                        "That is not the master password. Try again?"));
  }
}
