package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** File &gt; Publish, which also shows that D3, PDFBox and the fonts are found inside OSGi. */
class PublishTest {
  @TempDir Path folder;

  @AfterEach
  void close() {
    Bench.closeAll();
  }

  @Test
  void publishesEachFormatAndRemembersWhatWasWithheld() throws Exception {
    Path source = Bench.project("tests/org.nestwork.tests/fixtures/publish/theatre.json");
    Bench.open(Files.copy(source, folder.resolve("theatre.json")));
    publish(
        dialog -> {
          retype(dialog, "theatre", "Opening nights");
          retype(
              dialog, folder.resolve("theatre.html").toString(), folder.resolve("out").toString());
          Stream.of(Bench.controls(dialog, Table.class).get(0).getItems())
              .forEach(item -> item.setChecked(!item.getText().equals("remark")));
        });
    publish(dialog -> press(dialog, "PDF figure"));
    publish(dialog -> press(dialog, "PNG picture"));
    publish(dialog -> press(dialog, "SVG figure"));
    Files.delete(folder.resolve("out.html"));
    publish(dialog -> press(dialog, "Interactive web page"));

    String page = Files.readString(folder.resolve("out.html"));
    assertTrue(page.contains("<title>Opening nights</title>") && page.contains("Garden"));
    assertTrue(page.contains("forceSimulation"));
    assertFalse(page.contains("ask the donor"));
    assertTrue(Files.readString(folder.resolve("out.svg")).contains(">Opening nights</text>"));
    assertEquals("PDF", signature("out.pdf"));
    assertEquals("PNG", signature("out.png"));
  }

  private String signature(String name) throws Exception {
    return new String(Files.readAllBytes(folder.resolve(name)), 1, 3, StandardCharsets.US_ASCII);
  }

  private static void publish(Consumer<Shell> fillIn) throws Exception {
    Display display = Display.getCurrent();
    AtomicReference<Boolean> closedItself = new AtomicReference<>();
    display.asyncExec(
        new Runnable() {
          @Override
          public void run() {
            Shell dialog =
                Stream.of(display.getShells())
                    .filter(shell -> shell.getText().equals("Publish") && shell.isVisible())
                    .findFirst()
                    .orElse(null);
            if (dialog == null) {
              display.timerExec(20, this);
              return;
            }
            try {
              fillIn.accept(dialog);
              press(dialog, "&Publish");
              closedItself.set(dialog.isDisposed());
            } finally {
              dialog.dispose();
            }
          }
        });
    Bench.run("org.nestwork.ui.publish");
    assertEquals(true, closedItself.get());
  }

  private static void retype(Shell dialog, String old, String text) {
    Bench.controls(dialog, Text.class).stream()
        .filter(box -> box.getText().equals(old))
        .findFirst()
        .orElseThrow()
        .setText(text);
  }

  private static void press(Shell dialog, String text) {
    Button button =
        Bench.controls(dialog, Button.class).stream()
            .filter(each -> each.getText().equals(text))
            .findFirst()
            .orElseThrow();
    button.setSelection(true);
    button.notifyListeners(SWT.Selection, new Event());
  }
}
