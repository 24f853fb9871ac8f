package org.nestwork.ui.widgets;

import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.ColumnLabelProvider;

/** Shows a cell's text on one line, and a wrapped tip when the pointer rests there. */
public class CellLabels extends ColumnLabelProvider {
  private final Function<Object, String> text;
  private final Function<Object, String> tip;

  /** The tip is the whole text. */
  public CellLabels(Function<Object, String> text) {
    this(text, text);
  }

  /** An empty tip is not shown. */
  public CellLabels(Function<Object, String> text, Function<Object, String> tip) {
    this.text = text;
    this.tip = tip;
  }

  @Override
  public String getText(Object row) {
    return oneLine(text.apply(row));
  }

  /** JFace's own tip, if it shows when a dialog opens, leaves that dialog deaf to Enter. */
  @Override
  public boolean useNativeToolTip(Object row) {
    return true;
  }

  @Override
  public String getToolTipText(Object row) {
    String whole = oneLine(tip.apply(row));
    return whole.isEmpty()
        ? null
        : LegacyActionTools.escapeMnemonics(whole.replaceAll("(.{80,}?) ", "$1\n"));
  }

  private static String oneLine(String lines) {
    return lines.replaceAll("\\s*\\R\\s*", " ");
  }
}
