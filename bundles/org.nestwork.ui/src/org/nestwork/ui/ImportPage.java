package org.nestwork.ui;

import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.IWizardPage;
import org.nestwork.core.Contribution;
import org.nestwork.core.ExtensionPoint;
import org.nestwork.io.Importer;
import org.nestwork.io.Input;

/** An importer's own page in the import wizard. */
public interface ImportPage extends IWizardPage {
  ExtensionPoint<ImportPage> POINT =
      new ExtensionPoint<>("org.nestwork.ui.importPages", "import page", ImportPage.class);

  /** Looks at the source before the page is shown. It runs off the UI thread. */
  void prepare(Contribution<Importer> importer, Input input, IProgressMonitor monitor);

  /** The importer's options as the user has set them. */
  Map<String, String> settings();
}
