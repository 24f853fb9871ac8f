package org.nestwork.ui.widgets;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.nestwork.model.document.Safekeeping;
import org.nestwork.model.document.UnreadableDocumentException;
import org.nestwork.ui.Networks;
import org.osgi.framework.FrameworkUtil;

/** The workbench's spare copies of documents, and the offer of one for a damaged file. */
public final class SpareCopies {
  private SpareCopies() {}

  public static Safekeeping store() {
    return new Safekeeping(
        Platform.getStateLocation(FrameworkUtil.getBundle(SpareCopies.class)).toPath());
  }

  /** When a copy was taken, as the user's system writes it. */
  public static String when(Instant time) {
    return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
        .format(time.atZone(ZoneId.systemDefault()));
  }

  /** Explains the fault and offers the last good copy; returns false if there is none to offer. */
  static boolean offer(Shell shell, Throwable fault) {
    if (!(fault instanceof UnreadableDocumentException unreadable)) {
      return fault.getCause() != null && offer(shell, fault.getCause());
    }
    Optional<Instant> time = store().goodCopyTime(unreadable.file());
    if (time.isEmpty()) {
      return false;
    }
    String message =
        fault.getMessage()
            + "\n\nNestwork has a good copy from "
            + when(time.get())
            + ". Opening it leaves the file as it is until you save.";
    if (MessageDialog.open(
            MessageDialog.ERROR,
            shell,
            "Nestwork",
            message,
            SWT.NONE,
            "Open the Last Good Copy",
            "Cancel")
        == 0) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
      Work.start(
          "Opening the last good copy",
          monitor -> store().openGoodCopy(unreadable.file()),
          copy -> Networks.open(page, copy));
    }
    return true;
  }
}
