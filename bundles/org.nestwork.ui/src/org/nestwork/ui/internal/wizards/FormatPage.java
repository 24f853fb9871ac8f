package org.nestwork.ui.internal.wizards;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.nestwork.core.Contribution;
import org.nestwork.io.Exporter;
import org.nestwork.scene.Captions;
import org.nestwork.scene.Scene;
import org.nestwork.ui.widgets.OptionsForm;

/** Asks for the format to export, and its options. */
final class FormatPage extends WizardPage {
  private static final String USUAL = "gexf";

  private final List<Contribution<Exporter>> formats =
      Exporter.POINT.all().stream()
          .sorted(Comparator.comparing(Contribution::name, String.CASE_INSENSITIVE_ORDER))
          .toList();
  private final Scene scene;
  private Table list;
  private ScrolledComposite options;
  private OptionsForm form;
  private Button onlyShown;

  /** {@code scene} is null when no network is open. */
  FormatPage(Scene scene) {
    super("format", "Choose a format", null);
    this.scene = scene;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(14, 10).applyTo(page);
    list = new Table(page, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    formats.forEach(format -> new TableItem(list, SWT.NONE).setText(format.name()));
    GridDataFactory.fillDefaults().grab(false, true).hint(250, 340).applyTo(list);
    list.addListener(SWT.Selection, event -> showOptions());
    options = new ScrolledComposite(page, SWT.V_SCROLL);
    options.setExpandHorizontal(true);
    options.setExpandVertical(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(540, 340).applyTo(options);
    onlyShown = new Button(page, SWT.CHECK);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(onlyShown);
    onlyShown.setSelection(true);
    onlyShown.setText(
        "&Only what the filter shows" + (scene == null ? "" : ": " + Captions.counts(scene)));
    onlyShown.setVisible(scene != null && scene.snapshot() != scene.whole());
    setControl(page);
    list.select(Math.max(0, formats.stream().map(Contribution::id).toList().indexOf(USUAL)));
    showOptions();
    setPageComplete(scene != null);
    setErrorMessage(scene == null ? "Open a network first." : null);
  }

  Contribution<Exporter> format() {
    return formats.get(Math.max(0, list.getSelectionIndex()));
  }

  Map<String, String> settings() {
    return form.settings();
  }

  boolean onlyShown() {
    return onlyShown.getSelection();
  }

  private void showOptions() {
    if (form != null) {
      form.control().dispose();
    }
    form = new OptionsForm(options, format().describedOptions(), Map.of());
    options.setContent(form.control());
    options.setMinHeight(form.control().computeSize(520, SWT.DEFAULT).y);
    setDescription(format().description());
  }
}
