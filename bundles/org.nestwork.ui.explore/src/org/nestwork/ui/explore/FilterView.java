package org.nestwork.ui.explore;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.nestwork.explore.FacetCounts;
import org.nestwork.model.Filter;
import org.nestwork.model.data.Values;
import org.nestwork.model.edit.ViewEdits;
import org.nestwork.scene.Range;
import org.nestwork.ui.widgets.NetworkView;

/** A view that shows and changes the current filter. */
abstract class FilterView extends NetworkView {
  /** The current view's filter; change it only through {@link #change}. */
  final Filter filter() {
    return ViewEdits.current(editor().document().network()).getFilter();
  }

  final boolean hasEditor() {
    return editor() != null;
  }

  /** Counts that may be worked out on another thread. */
  final FacetCounts counts() {
    return new FacetCounts(editor().scene().whole(), EcoreUtil.copy(filter()));
  }

  final void change(String label, Consumer<Filter> change) {
    editor().execute(ViewEdits.filter(editor().document().network(), label, change));
  }

  /** A tick box that sets one switch of the filter. */
  final Button option(Composite parent, String text, BiConsumer<Filter, Boolean> setter) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(text);
    box.addListener(
        SWT.Selection,
        event -> change(box.getText(), filter -> setter.accept(filter, box.getSelection())));
    return box;
  }

  /** A small text box whose number, or NaN when it is blank, is passed on when the user is done. */
  static Text numberBox(Composite parent, String hint, DoubleConsumer entered) {
    Text box = new Text(parent, SWT.BORDER);
    box.setMessage(hint);
    box.setData("");
    GridDataFactory.swtDefaults().hint(46, SWT.DEFAULT).applyTo(box);
    Listener done =
        event -> {
          String text = box.getText().strip();
          if (!text.isEmpty() && !Values.isNumber(text)) {
            box.setText((String) box.getData());
          } else if (!text.equals(box.getData())) {
            box.setData(text);
            entered.accept(text.isEmpty() ? Double.NaN : Double.parseDouble(text));
          }
        };
    box.addListener(SWT.DefaultSelection, done);
    box.addListener(SWT.FocusOut, done);
    return box;
  }

  static void show(Text numberBox, double number) {
    String text = Double.isNaN(number) ? "" : Range.brief(number);
    if (!text.equals(numberBox.getData())) {
      numberBox.setData(text);
      numberBox.setText(text);
    }
  }
}
