package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class HelpMenuTest {
  @Test
  void theMenuBarHasOnlyNestworksMenus() {
    MenuItem[] menus = Bench.page().getWorkbenchWindow().getShell().getMenuBar().getItems();
    assertEquals(
        List.of("Analyze", "Edit", "File", "Help", "Network", "Sources", "Window"),
        Stream.of(menus).map(menu -> menu.getText().replace("&", "")).sorted().toList());
  }

  @Test
  void aboutNamesTheLicences() throws Exception {
    List<String> texts =
        read(
            "org.eclipse.ui.help.aboutAction",
            dialog -> Bench.controls(dialog, Text.class).stream().map(Text::getText));
    assertTrue(texts.get(0).contains("Apache POI"), texts.toString());
  }

  @Test
  void theKeyReferenceHasTheCanvasAndTheCommands() throws Exception {
    List<String> rows =
        read(
            "org.nestwork.app.keys",
            dialog ->
                Stream.of(Bench.controls(dialog, Table.class).get(0).getItems())
                    .map(TableItem::getText));
    assertTrue(rows.containsAll(List.of("Pan", "Undo", "Open", "Pin or Release")), rows.toString());
  }

  @Test
  void thePreferencesAreOurOwn() throws Exception {
    List<String> buttons =
        read(
            "org.eclipse.ui.window.preferences",
            dialog -> Bench.controls(dialog, Button.class).stream().map(Button::getText));
    assertTrue(buttons.contains("&Dark theme"), buttons.toString());
  }

  /** Runs a command, reads the dialog that it opens, and closes it. */
  private static List<String> read(String command, Function<Shell, Stream<String>> reader)
      throws Exception {
    Display display = Display.getCurrent();
    List<String> found = new ArrayList<>();
    Listener shown =
        event -> {
          if (event.widget instanceof Shell dialog) {
            display.asyncExec(
                () -> {
                  try {
                    reader.apply(dialog).forEach(found::add);
                  } finally {
                    dialog.close();
                  }
                });
          }
        };
    display.addFilter(SWT.Show, shown);
    try {
      Bench.run(command);
    } finally {
      display.removeFilter(SWT.Show, shown);
    }
    return found;
  }
}
