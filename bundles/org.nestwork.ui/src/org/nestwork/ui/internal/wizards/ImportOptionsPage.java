package org.nestwork.ui.internal.wizards;

import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nestwork.core.Contribution;
import org.nestwork.io.Importer;
import org.nestwork.io.Input;
import org.nestwork.ui.ImportPage;
import org.nestwork.ui.widgets.OptionsForm;

/** The page made from an importer's description of its options. */
final class ImportOptionsPage extends WizardPage implements ImportPage {
  private Contribution<Importer> importer;
  private OptionsForm form;

  ImportOptionsPage() {
    super("options");
  }

  @Override
  public void prepare(Contribution<Importer> chosen, Input input, IProgressMonitor monitor) {
    importer = chosen;
  }

  @Override
  public void createControl(Composite parent) {
    setTitle(importer.name());
    setDescription(importer.description());
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 12).spacing(0, 10).applyTo(page);
    new Label(page, SWT.NONE)
        .setText(
            importer.describedOptions().isEmpty()
                ? "There is nothing to set. Press Finish."
                : "Most sources need none of these. Press Finish to go on.");
    form = new OptionsForm(page, importer.describedOptions(), Map.of());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
    setControl(page);
  }

  @Override
  public Map<String, String> settings() {
    return form == null ? Map.of() : form.settings();
  }
}
