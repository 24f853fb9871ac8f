package org.nestwork.ui.internal.wizards;

import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nestwork.core.Contribution;
import org.nestwork.io.Importer;
import org.nestwork.io.Input;
import org.nestwork.ui.ImportPage;
import org.nestwork.ui.widgets.OptionsForm;

/** The page made from an importer's description of its options. */
final class ImportOptionsPage extends WizardPage implements ImportPage {
  private static final int TALLEST = 440;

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
    // An importer may have more options than fit on a small screen.
    ScrolledComposite scroller =
        new ScrolledComposite(parent, SWT.V_SCROLL) {
          @Override
          public Point computeSize(int width, int height, boolean changed) {
            Point size = super.computeSize(width, height, changed);
            return new Point(size.x, Math.min(size.y, TALLEST));
          }
        };
    Composite page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 12).spacing(0, 10).applyTo(page);
    new Label(page, SWT.NONE)
        .setText(
            importer.describedOptions().isEmpty()
                ? "There is nothing to set. Press Finish."
                : "Most sources need none of these. Press Finish to go on.");
    form = new OptionsForm(page, importer.describedOptions(), Map.of());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    setControl(scroller);
  }

  @Override
  public Map<String, String> settings() {
    return form == null ? Map.of() : form.settings();
  }
}
