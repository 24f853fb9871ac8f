package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.junit.jupiter.api.Test;

class ThemeTest {
  /** SWT leaves some such rows dangling, and a theme that knew one would crash the process. */
  @Test
  void rowsMadeOnDemandNeverReachTheTheme() {
    Display display = Display.getCurrent();
    List<Widget> styled = new ArrayList<>();
    Listener theme = event -> styled.add(event.widget);
    display.addListener(SWT.Skin, theme);
    Shell shell = new Shell(display);
    try {
      Table table = new Table(shell, SWT.VIRTUAL);
      table.setItemCount(9);
      table.getItem(0);
      display.readAndDispatch();
      assertEquals(
          List.of(Shell.class, Table.class),
          styled.stream()
              .filter(widget -> widget == shell || widget == table || widget instanceof TableItem)
              .map(Object::getClass)
              .distinct()
              .toList());
    } finally {
      display.removeListener(SWT.Skin, theme);
      shell.dispose();
    }
  }
}
