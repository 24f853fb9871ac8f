package org.nestwork.app;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The version, and the works of others that the product includes. */
final class AboutDialog extends MessageDialog {
  private final String licences = Bundled.text("THIRD-PARTY.txt");

  AboutDialog(Shell shell) {
    super(shell, "About Nestwork", null, summary(), NONE, 0, IDialogConstants.CLOSE_LABEL);
  }

  @Override
  public Image getImage() {
    Image[] icons = getDefaultImages();
    return icons.length == 0 ? null : icons[0];
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    Text text = new Text(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setText(licences);
    GridDataFactory.fillDefaults().grab(true, true).hint(720, 340).applyTo(text);
    return text;
  }

  private static String summary() {
    Version version = FrameworkUtil.getBundle(AboutDialog.class).getVersion();
    return "Nestwork "
        + version.getMajor()
        + "."
        + version.getMinor()
        + "."
        + version.getMicro()
        + " (build "
        + version.getQualifier()
        + ", on Java "
        + Runtime.version().feature()
        + ")\n"
        + "Turns workbooks, books, blogs, wikis and tables into networks.";
  }
}
