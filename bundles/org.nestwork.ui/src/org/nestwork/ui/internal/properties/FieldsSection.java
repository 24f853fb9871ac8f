package org.nestwork.ui.internal.properties;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.nestwork.core.NestworkException;
import org.nestwork.model.Element;
import org.nestwork.model.data.ElementFields;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Typing;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.Edit;
import org.nestwork.model.edit.Edits;
import org.nestwork.ui.NetworkEditor;
import org.nestwork.ui.widgets.ColumnDialog;
import org.nestwork.ui.widgets.LatestWork;
import org.nestwork.ui.widgets.OwnTurn;

/** Edits every field and attribute of the selected nodes or links. */
public final class FieldsSection extends PickedSection {
  private static final String REFUSAL = "field";
  private static final int MANY = 1_000;
  private static final int LINES_A_TURN = 4;

  private final List<FieldLine> lines = new ArrayList<>();
  private final OwnTurn growing = new OwnTurn(this::grow);
  private Composite form;
  private EditMarks marks;
  private LatestWork reading;
  private List<FieldRow> rows = List.of();

  @Override
  void create(Composite parent) {
    form = getWidgetFactory().createComposite(parent);
    marks = new EditMarks(form);
    reading = new LatestWork("Comparing the selected", form);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    Button add = getWidgetFactory().createButton(parent, "Add Attribute…", SWT.PUSH);
    add.addListener(
        SWT.Selection,
        event ->
            ColumnDialog.ask(picked().editor(), ElementFields.ownerOf(picked().elements().get(0))));
  }

  @Override
  public void setInput(IWorkbenchPart part, ISelection selection) {
    lines.forEach(FieldLine::flush);
    super.setInput(part, selection);
  }

  @Override
  public void aboutToBeHidden() {
    lines.forEach(FieldLine::flush);
  }

  @Override
  public void refresh() {
    NetworkDocument document = picked().editor().document();
    Snapshot whole = picked().editor().scene().whole();
    List<Element> elements = picked().elements();
    if (elements.size() < MANY) {
      reading.cancel();
      show(FieldRow.of(document.network(), whole, elements));
    } else {
      // What is typed meanwhile would go to the earlier selection.
      form.setEnabled(false);
      reading.start(
          monitor -> document.read(network -> FieldRow.of(network, whole, elements)), this::show);
    }
  }

  private void show(List<FieldRow> next) {
    form.setEnabled(true);
    rows = next;
    int kept = 0;
    while (kept < Math.min(rows.size(), lines.size())
        && rows.get(kept).looksLike(lines.get(kept).row())) {
      lines.get(kept).show(rows.get(kept));
      kept++;
    }
    if (kept == lines.size() && kept == rows.size()) {
      marks.show(picked(), lines);
      return;
    }
    List<FieldLine> others = lines.subList(kept, lines.size());
    others.forEach(FieldLine::dispose);
    others.clear();
    growing.request();
  }

  /** Controls are slow to make and to place, so each turn adds only a few lines. */
  private void grow() {
    if (form.isDisposed()) {
      return;
    }
    for (int end = Math.min(rows.size(), lines.size() + LINES_A_TURN); lines.size() < end; ) {
      FieldRow row = rows.get(lines.size());
      FieldLine line = new FieldLine(form, getWidgetFactory(), row, this::commit);
      line.show(row);
      lines.add(line);
    }
    if (lines.size() < rows.size()) {
      form.layout(false);
      growing.request();
    } else {
      relayout();
      marks.show(picked(), lines);
    }
  }

  /** The edit waits for the current event to end, since it may rebuild the control that sent it. */
  private void commit(FieldRow row, String text) {
    NetworkEditor editor = picked().editor();
    try {
      Edit edit =
          Edits.setField(
              picked().network(),
              row.owners(),
              row.field().name(),
              Typing.parse(row.field(), text));
      editor.hideNotice(REFUSAL);
      org.nestwork.ui.widgets.Work.later(() -> editor.execute(edit));
    } catch (NestworkException e) {
      editor.showNotice(REFUSAL, e.getMessage() + " The value was not changed.");
    }
  }
}
