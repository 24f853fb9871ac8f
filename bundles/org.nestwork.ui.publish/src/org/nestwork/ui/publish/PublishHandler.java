package org.nestwork.ui.publish;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.handlers.HandlerUtil;
import org.nestwork.ui.NetworkEditor;
import org.nestwork.ui.widgets.Work;

/** File &gt; Publish. */
public final class PublishHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    NetworkEditor.active()
        .ifPresent(
            editor -> {
              editor.pauseLayout();
              PublishWizard wizard = new PublishWizard(editor);
              WizardDialog dialog =
                  new WizardDialog(HandlerUtil.getActiveShell(event), wizard) {
                    @Override
                    protected void createButtonsForButtonBar(Composite parent) {
                      super.createButtonsForButtonBar(parent);
                      getButton(IDialogConstants.FINISH_ID).setText("&Publish");
                    }

                    @Override
                    public int open() {
                      initializeBounds();
                      return super.open();
                    }
                  };
              dialog.setHelpAvailable(false);
              // The frame, the page and showing them take a turn each; together they would stall.
              dialog.create();
              Work.later(
                  () -> {
                    if (dialog.getShell() != null && !dialog.getShell().isDisposed()) {
                      wizard.fillPage();
                      Work.later(dialog::open);
                    }
                  });
            });
    return null;
  }
}
