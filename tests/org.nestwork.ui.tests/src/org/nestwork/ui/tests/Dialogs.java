package org.nestwork.ui.tests;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;

/** Answers the dialogs that the workbench opens. */
final class Dialogs {
  private Dialogs() {}

  /** Presses buttons in the dialog with this title, as soon as it is open. */
  static void answer(String title, String... buttons) {
    Display display = Display.getCurrent();
    Optional<Shell> dialog =
        Stream.of(display.getShells())
            .filter(
                shell ->
                    shell.isVisible() && shell.getParent() != null && shell.getText().equals(title))
            .findFirst();
    if (dialog.isEmpty()) {
      display.timerExec(50, () -> answer(title, buttons));
      return;
    }
    for (String text : buttons) {
      Bench.controls(dialog.get(), Button.class).stream()
          .filter(button -> button.getText().equals(text))
          .findFirst()
          .orElseThrow()
          .notifyListeners(SWT.Selection, new Event());
    }
  }
}
