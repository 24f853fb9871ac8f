package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.model.edit.Spot;
import org.nestwork.scene.Captions;
import org.nestwork.scene.Scene;
import org.nestwork.ui.NetworkEditor;
import org.nestwork.ui.widgets.FileDrop;

class OpeningTest {
  @TempDir Path folder;

  @AfterEach
  void close() {
    Bench.closeAll();
  }

  @Test
  void theWelcomePageOpensTheBundledSample() throws Exception {
    Bench.run("org.nestwork.app.welcome");
    Bench.control(Button.class, button -> button.getText().equals("Open the &Sample"))
        .notifyListeners(SWT.Selection, new Event());
    Bench.until("the sample opens", () -> NetworkEditor.active().isPresent());
    assertTrue(Bench.shown(NetworkEditor.active().orElseThrow()).contains("Ember Vigil"));
  }

  @Test
  void theCompanyWorkbookSettlesWithNoNodesOverlapping() {
    Scene scene = Bench.open(Bench.shared("data/repertory/company/untidy.xlsx")).scene();
    assertEquals("240 nodes · 375 links", Captions.counts(scene));
    List<Spot> spots = scene.spots();
    for (int a = 0; a < 240; a++) {
      for (int b = 0; b < a; b++) {
        assertTrue(
            Math.hypot(spots.get(a).x() - spots.get(b).x(), spots.get(a).y() - spots.get(b).y())
                >= scene.look().radii()[a] + scene.look().radii()[b]);
      }
    }
  }

  @Test
  void closeWorksWhileAViewHasTheFocus() throws Exception {
    Bench.run("org.nestwork.app.welcome");
    Bench.showView("org.nestwork.ui.report");
    Bench.run(IWorkbenchCommandConstants.FILE_CLOSE);
    assertEquals(0, Bench.page().getEditorReferences().length);
  }

  @Test
  void aDroppedFileOpens() {

    DropTarget target =
        (DropTarget) Bench.page().getWorkbenchWindow().getShell().getData(DND.DROP_TARGET_KEY);
    assertEquals(FileTransfer.getInstance(), target.getTransfer()[0]);
    ((FileDrop) target.getDropListeners()[0])
        .open(Bench.project("samples/repertory.xlsx").toString());
    Bench.until("the file opens", () -> NetworkEditor.active().isPresent());
    assertEquals("repertory", NetworkEditor.active().orElseThrow().getTitle());
  }

  @Test
  void theImportWizardNamesTheCauseAndThenImports() throws Exception {
    Path empty = Files.createFile(folder.resolve("empty.xlsx"));
    List<String> messages = new ArrayList<>();
    Display.getCurrent()
        .asyncExec(
            new Runnable() {
              @Override
              public void run() {
                Optional<Shell> shell =
                    Stream.of(Display.getCurrent().getShells())
                        .filter(each -> each.isVisible() && each.getData() instanceof WizardDialog)
                        .findFirst();
                if (shell.isEmpty()) {
                  Display.getCurrent().timerExec(20, this);
                  return;
                }
                WizardDialog wizard = (WizardDialog) shell.get().getData();
                Text source =
                    Bench.controls(shell.get(), Text.class).stream()
                        .filter(Text::getEditable)
                        .findFirst()
                        .orElseThrow();
                Button finish =
                    Bench.controls(shell.get(), Button.class).stream()
                        .filter(button -> button.getText().equals("&Finish"))
                        .findFirst()
                        .orElseThrow();
                source.setText(empty.toString());
                finish.notifyListeners(SWT.Selection, new Event());
                messages.add(wizard.getErrorMessage());
                source.setText(Bench.project("samples/repertory.xlsx").toString());
                finish.notifyListeners(SWT.Selection, new Event());
              }
            });
    Bench.run("org.nestwork.ui.import");
    assertEquals(List.of("empty.xlsx is empty."), messages);
    assertTrue(Bench.shown(NetworkEditor.active().orElseThrow()).contains("Bomba"));
  }
}
