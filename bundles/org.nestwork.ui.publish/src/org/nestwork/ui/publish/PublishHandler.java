package org.nestwork.ui.publish;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.handlers.HandlerUtil;
import org.nestwork.ui.NetworkEditor;

/** File &gt; Publish. */
public final class PublishHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    NetworkEditor.active()
        .ifPresent(
            editor -> {
              editor.pauseLayout();
              WizardDialog dialog =
                  new WizardDialog(HandlerUtil.getActiveShell(event), new PublishWizard(editor)) {
                    @Override
                    protected void createButtonsForButtonBar(Composite parent) {
                      super.createButtonsForButtonBar(parent);
                      getButton(IDialogConstants.FINISH_ID).setText("&Publish");
                    }
                  };
              dialog.setHelpAvailable(false);
              dialog.open();
            });
    return null;
  }
}
