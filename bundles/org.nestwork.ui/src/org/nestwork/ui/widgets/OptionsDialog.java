package org.nestwork.ui.widgets;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.nestwork.core.Contribution;

/** Asks for a contribution's options. */
public final class OptionsDialog extends FormDialog {
  private final Contribution<?> contribution;
  private OptionsForm form;
  private Map<String, String> settings;

  private OptionsDialog(Shell parent, Contribution<?> contribution, String verb) {
    super(parent, contribution.name(), contribution.description(), verb);
    this.contribution = contribution;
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
  protected void createForm(Composite parent) {
    GridLayoutFactory.swtDefaults().margins(14, 12).applyTo(parent);
    form = new OptionsForm(parent, contribution.describedOptions(), Map.of());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
  }

  @Override
  protected void start() {
    settings = form.settings();
  }
}
