package org.nestwork.ui.internal.wizards;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.nestwork.core.Contribution;
import org.nestwork.io.Importer;
import org.nestwork.ui.widgets.FileChoice;

/** Asks what to import, as what, and where to. */
final class SourcePage extends WizardPage {
  private static final String SEPARATOR = " | ";

  private final List<Contribution<Importer>> importers = Importer.POINT.all();
  private final String openNetwork;
  private Text location;
  private Combo kind;
  private Button add;

  /** {@code openNetwork} is the name of the network in front, or null. */
  SourcePage(String openNetwork) {
    super("source", "Choose a source", null);
    setDescription(
        "A workbook, table or graph file, a blog's folder, or the address of a book or wiki.");
    this.openNetwork = openNetwork;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(12, 12).spacing(8, 10).applyTo(page);
    new Label(page, SWT.NONE).setText("&Source");
    location = new Text(page, SWT.BORDER);
    location.setMessage("A file, a folder or https://…");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(380, SWT.DEFAULT)
        .applyTo(location);
    location.addListener(
        SWT.Modify,
        event -> {
          setErrorMessage(null);
          setPageComplete(!locations().isEmpty());
        });
    browse(page, "F&iles…", () -> FileChoice.sources(getShell()));
    browse(
        page, "F&older…", () -> Stream.ofNullable(new DirectoryDialog(getShell()).open()).toList());

    new Label(page, SWT.NONE).setText("&Read as");
    kind = new Combo(page, SWT.READ_ONLY);
    kind.add("Whatever the content turns out to be");
    importers.forEach(importer -> kind.add(importer.name()));
    kind.select(0);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(kind);

    new Label(page, SWT.NONE);
    add = new Button(page, SWT.CHECK);
    add.setText(
        "&Add to "
            + LegacyActionTools.escapeMnemonics(String.valueOf(openNetwork))
            + " instead of starting a new network");
    add.setVisible(openNetwork != null);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(add);
    setControl(page);
    setPageComplete(false);
  }

  /** Finding the next page means reading the source, which must wait until Next is pressed. */
  @Override
  public boolean canFlipToNextPage() {
    return isPageComplete();
  }

  void setLocations(List<String> locations) {
    location.setText(String.join(SEPARATOR, locations));
  }

  List<String> locations() {
    return Stream.of(location.getText().split(Pattern.quote(SEPARATOR)))
        .map(part -> part.strip().replaceFirst("^\"(.*)\"$", "$1"))
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** The chosen importer's id, or null to detect it. */
  String importer() {
    return kind.getSelectionIndex() == 0 ? null : importers.get(kind.getSelectionIndex() - 1).id();
  }

  boolean addsToOpenNetwork() {
    return add.getSelection();
  }

  private void browse(Composite parent, String text, Supplier<List<String>> dialog) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(
        SWT.Selection,
        event -> {
          List<String> chosen = dialog.get();
          if (!chosen.isEmpty()) {
            setLocations(chosen);
          }
        });
  }
}
