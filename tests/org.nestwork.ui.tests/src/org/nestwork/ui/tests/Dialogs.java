package org.nestwork.ui.tests;

import java.util.Arrays;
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

  /** Presses buttons in the dialog with this title, each as soon as it can be pressed. */
  static void answer(String title, String... buttons) {
    Display display = Display.getCurrent();

    Optional<Button> next =
        find(title).stream()
            .flatMap(shell -> Bench.controls(shell, Button.class).stream())
            .filter(button -> button.getText().equals(buttons[0]) && button.isEnabled())
            .findFirst();
    if (next.isEmpty()) {
      display.timerExec(50, () -> answer(title, buttons));
      return;
    }
    next.get().notifyListeners(SWT.Selection, new Event());
    if (buttons.length > 1) {
      answer(title, Arrays.copyOfRange(buttons, 1, buttons.length));
    }
  }

  /** Leaves the dialog open for a while, as a user would, before it presses the button. */
  static void answerAfter(int millis, String title, String button) {
    if (find(title).isEmpty()) {
      Display.getCurrent().timerExec(50, () -> answerAfter(millis, title, button));
    } else {
      Display.getCurrent().timerExec(millis, () -> answer(title, button));
    }
  }

  private static Optional<Shell> find(String title) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(
            shell ->
                shell.isVisible() && shell.getParent() != null && shell.getText().equals(title))
        .findFirst();
  }
}
