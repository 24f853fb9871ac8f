package org.nestwork.ui.sites.signin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;

/** Asks for a few texts, some of them secret, and accepts them only when they make sense. */
final class FieldsDialog extends Dialog {
  private static final int WIDTH = 420;

  private record Entry(String label, String initial, String hint, int style) {}

  private final String title;
  private final String introduction;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Text> boxes = new ArrayList<>();
  private Function<List<String>, String> objection;
  private List<String> values;
  private Label problem;

  FieldsDialog(String title, String introduction) {
    super(parentShell());
    this.title = title;
    this.introduction = introduction;
  }

  static Shell parentShell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  void text(String label, String initial, String hint) {
    entries.add(new Entry(label, initial, hint, SWT.NONE));
  }

  void secret(String label) {
    entries.add(new Entry(label, "", "", SWT.PASSWORD));
  }

  /** Opens the dialog. The test gives null for good values, otherwise what to say, if anything. */
  Optional<List<String>> ask(Function<List<String>, String> test) {
    objection = test;
    return open() == OK ? Optional.of(values) : Optional.empty();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    paragraph(area).setText(introduction);
    for (Entry entry : entries) {
      new Label(area, SWT.NONE).setText(entry.label());
      Text box = new Text(area, SWT.BORDER | entry.style());
      box.setText(entry.initial());
      box.setMessage(entry.hint());
      box.addListener(SWT.Modify, event -> check());
      GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
      boxes.add(box);
    }
    problem = paragraph(area);
    return area;
  }

  private static Label paragraph(Composite area) {
    Label label = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH, SWT.DEFAULT).applyTo(label);
    return label;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    check();
  }

  private void check() {
    values = boxes.stream().map(Text::getText).toList();
    String said = objection.apply(values);
    problem.setText(said == null ? "" : said);
    getButton(IDialogConstants.OK_ID).setEnabled(said == null);
  }
}
