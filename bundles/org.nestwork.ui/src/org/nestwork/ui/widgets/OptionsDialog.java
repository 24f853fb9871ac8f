package org.nestwork.ui.widgets;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.nestwork.core.Contribution;
import org.nestwork.core.UsageException;

/** Asks for a contribution's options. */
public final class OptionsDialog extends TitleAreaDialog {
  private final Contribution<?> contribution;
  private final String verb;
  private OptionsForm form;
  private Map<String, String> settings;

  private OptionsDialog(Shell parent, Contribution<?> contribution, String verb) {
    super(parent);
    this.contribution = contribution;
    this.verb = verb;
    setHelpAvailable(false);
  }

  /** The settings, or nothing if the user cancels. With no options, no dialog is shown. */
  public static Optional<Map<String, String>> ask(
      Shell parent, Contribution<?> contribution, String verb) {
    if (contribution.describedOptions().isEmpty()) {
      return Optional.of(Map.of());
    }
    OptionsDialog dialog = new OptionsDialog(parent, contribution, verb);
    return dialog.open() == OK ? Optional.of(dialog.settings) : Optional.empty();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(verb);
    setTitle(contribution.name());
    setMessage(contribution.description());
    Composite area = (Composite) super.createDialogArea(parent);
    Composite padded = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(padded);
    GridLayoutFactory.swtDefaults().margins(14, 12).applyTo(padded);
    form = new OptionsForm(padded, contribution.describedOptions(), Map.of());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText(verb);
  }

  @Override
  protected void okPressed() {
    try {
      settings = form.settings();
      super.okPressed();
    } catch (UsageException e) {
      setErrorMessage(e.getMessage());
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
