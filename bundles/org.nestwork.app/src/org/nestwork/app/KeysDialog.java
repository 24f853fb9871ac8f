package org.nestwork.app;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.bindings.TriggerSequence;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;

/**
 * The key reference. The commands' keys are read from the workbench, so it is never out of date.
 */
final class KeysDialog extends Dialog {
  private static final String STANDARD_COMMANDS =
      "org\\.eclipse\\.ui\\.(edit\\.(undo|redo|delete|rename|selectAll)|file\\.(save|close))";
  private static final List<List<String>> ON_THE_CANVAS =
      List.of(
          List.of("Go to the next node that way", "Arrows"),
          List.of("Pan", "Shift+Arrows"),
          List.of("Move the selected nodes", (Util.isMac() ? "Cmd" : "Ctrl") + "+Arrows"),
          List.of("Open the selected node", "Enter"),
          List.of("Select nothing", "Esc"));

  private final Map<String, String> keys = new TreeMap<>();

  /** Reads the keys now, because an open dialog switches the window's keys off. */
  KeysDialog(IWorkbenchWindow window) {
    super(window.getShell());
    for (Command command : window.getService(ICommandService.class).getDefinedCommands()) {
      TriggerSequence key =
          window.getService(IBindingService.class).getBestActiveBindingFor(command.getId());
      if (key != null
          && (command.getId().startsWith("org.nestwork.")
              || command.getId().matches(STANDARD_COMMANDS))) {
        keys.put(nameOf(command), key.format());
      }
    }
  }

  private static String nameOf(Command command) {
    try {
      return command.getName();
    } catch (NotDefinedException e) {
      return command.getId();
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Keys");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 500).applyTo(table);
    List.of("To", "Press").forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
    ON_THE_CANVAS.forEach(
        row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    keys.forEach((name, key) -> new TableItem(table, SWT.NONE).setText(new String[] {name, key}));
    table.getColumn(0).setWidth(340);
    table.getColumn(1).setWidth(160);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }
}
