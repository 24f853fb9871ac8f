package org.nestwork.ui.widgets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.nestwork.core.Option;

/** A form made from a contribution's description of its options. */
public final class OptionsForm {
  private static final int FIELD_WIDTH = 260;
  private static final String AUTOMATIC = "(automatic)";

  private final Composite form;
  private final Map<Option, Supplier<String>> fields = new LinkedHashMap<>();

  /** Starts from {@code initial} where it has a value, and otherwise from the defaults. */
  public OptionsForm(Composite parent, List<Option> options, Map<String, String> initial) {
    form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 4).applyTo(form);
    for (Option option : options) {
      String value = initial.getOrDefault(option.id(), option.defaultValue());
      new Label(form, SWT.NONE)
          .setText(option.type() == Option.Type.BOOLEAN && value != null ? "" : option.label());
      fields.put(option, field(option, value));
      if (!option.description().isEmpty()) {
        Label help = new Label(form, SWT.WRAP);
        help.setText(LegacyActionTools.escapeMnemonics(option.description()));
        Looks.mute(help);
        help.moveBelow(new Label(form, SWT.NONE));
        GridDataFactory.fillDefaults()
            .grab(true, false)
            .hint(FIELD_WIDTH + 120, SWT.DEFAULT)
            .applyTo(help);
      }
    }
  }

  public Composite control() {
    return form;
  }

  /** The values that differ from the defaults, or a refusal of the first that is wrong. */
  public Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>();
    fields.forEach(
        (option, field) -> {
          String value = field.get();
          if (!value.isEmpty() && !value.equals(option.defaultValue())) {
            settings.put(option.id(), option.check(value));
          }
        });
    return settings;
  }

  private Supplier<String> field(Option option, String value) {
    if (option.type() == Option.Type.BOOLEAN && value != null) {
      Button box = new Button(form, SWT.CHECK);
      box.setText(option.label());
      box.setSelection(Boolean.parseBoolean(value));
      return () -> Boolean.toString(box.getSelection());
    }
    if (option.type() == Option.Type.CHOICE || option.type() == Option.Type.BOOLEAN) {
      Combo choice = new Combo(form, SWT.READ_ONLY);
      choice.setItems(
          option.type() == Option.Type.BOOLEAN
              ? new String[] {"yes", "no"}
              : option.choices().toArray(String[]::new));
      if (option.defaultValue() == null) {
        choice.add(AUTOMATIC, 0);
      }
      choice.setText(value == null ? AUTOMATIC : value);
      GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(choice);
      return () -> choice.getText().equals(AUTOMATIC) ? "" : choice.getText();
    }
    Text text = new Text(form, SWT.BORDER);
    text.setText(value == null ? "" : value);
    GridDataFactory.fillDefaults().grab(true, false).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(text);
    return text::getText;
  }
}
