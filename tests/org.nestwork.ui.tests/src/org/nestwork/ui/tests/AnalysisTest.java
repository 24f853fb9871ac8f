package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.model.data.ElementFields;
import org.nestwork.model.edit.Edits;
import org.nestwork.ui.NetworkEditor;

/** Measures, finds a path and projects through the Analyze menu, on a fictional table of casts. */
class AnalysisTest {
  private NetworkEditor editor;

  @BeforeEach
  void openCasts(@TempDir Path folder) throws IOException {
    editor =
        Bench.open(
            Files.writeString(
                folder.resolve("casts.csv"),
                "Singer,Opera\nAda,Aida\nBen,Aida\nBen,Norma\nCy,Norma\nBen,Tosca\nCy,Tosca\n"));
  }

  @AfterEach
  void close() {
    Bench.closeAll();
    Bench.page().hideView(Bench.page().findView("org.nestwork.ui.analysis.results"));
  }

  @Test
  void aMeasureIsRankedGoesStaleAndUndoesInOneStep() {
    choose(dialog -> {}, "Measures", "Degree…");
    Table ranking = table("degree");
    assertEquals("Ben", ranking.getItem(0).getText(0));
    assertEquals("3", ElementFields.get(Bench.node(editor, "Ben"), "degree"));

    editor.execute(Edits.delete(editor.document().network(), List.of(Bench.node(editor, "Aida"))));
    Bench.control(Combo.class, combo -> combo.getText().equals("Degree (stale)"));
    Bench.control(Button.class, button -> button.getText().equals("Measure Again"))
        .notifyListeners(SWT.Selection, new Event());
    Bench.control(Combo.class, combo -> combo.getText().equals("Degree"));
    assertEquals("2", ElementFields.get(Bench.node(editor, "Ben"), "degree"));

    IntStream.range(0, 3).forEach(step -> editor.document().commands().undo());
    assertNull(ElementFields.get(Bench.node(editor, "Ben"), "degree"));
  }

  @Test
  void aResultShowsThoughANeighbouringViewHadTheFocus() {
    Bench.showView("org.nestwork.ui.names");
    choose(dialog -> {}, "Measures", "Degree…");
    assertEquals("Ben", table("degree").getItem(0).getText(0));
    assertTrue(
        Bench.page().isPartVisible(Bench.page().findView("org.nestwork.ui.analysis.results")));
  }

  @Test
  void theShortestPathIsSelected() {
    editor.select(List.of(Bench.node(editor, "Ada"), Bench.node(editor, "Norma")), false);
    choose(dialog -> {}, "Shortest Path…");
    assertEquals("3 steps", table("Place").getItem(0).getText(1));
    assertEquals(4 + 3, editor.selection().size());
  }

  @Test
  void aProjectionOpensAndListsWhatALinkShares() {
    choose(
        dialog -> Bench.controls(dialog, Combo.class).get(0).setText("singer"),
        "Project onto One Side…");
    Table links = table("Weight");
    NetworkEditor projection = NetworkEditor.active().orElseThrow();
    assertEquals(Set.of("Ada", "Ben", "Cy"), Bench.shown(projection));
    links.setSelection(0);
    links.notifyListeners(SWT.Selection, new Event());
    assertEquals(
        List.of("Norma", "Tosca"),
        Stream.of(table("Shared neighbours (2)").getItems()).map(TableItem::getText).toList());
    assertEquals(6, editor.document().network().getLinks().size());
  }

  private static Table table(String lastHeading) {
    return Bench.control(
        Table.class,
        table ->
            table.getItemCount() > 0
                && table.getColumnCount() > 0
                && table.getColumn(table.getColumnCount() - 1).getText().equals(lastHeading));
  }

  /** Picks an item of the Analyze menu, fills in the dialog that follows, and confirms it. */
  static void choose(Consumer<Shell> fill, String... path) {
    Shell window = Bench.page().getWorkbenchWindow().getShell();
    MenuItem item = item(window.getMenuBar(), "Analyze");
    for (String name : path) {
      item.getMenu().notifyListeners(SWT.Show, new Event());
      item = item(item.getMenu(), name);
    }
    AtomicBoolean confirmed = new AtomicBoolean();
    confirm(window, fill, confirmed);
    item.notifyListeners(SWT.Selection, new Event());
    Bench.until("the dialog is confirmed", confirmed::get);
  }

  /** A dialog runs its own event loop, so it is answered from a timer. */
  private static void confirm(Shell window, Consumer<Shell> fill, AtomicBoolean confirmed) {
    window
        .getDisplay()
        .timerExec(
            20,
            () ->
                Stream.of(window.getShells())
                    .filter(
                        shell -> shell.isVisible() && shell.getData() instanceof TitleAreaDialog)
                    .findFirst()
                    .ifPresentOrElse(
                        dialog -> {
                          fill.accept(dialog);
                          dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                          confirmed.set(true);
                        },
                        () -> confirm(window, fill, confirmed)));
  }

  private static MenuItem item(Menu menu, String name) {
    return Stream.of(menu.getItems())
        .filter(item -> item.getText().replace("&", "").equals(name))
        .findFirst()
        .orElseThrow();
  }
}
