package org.nestwork.ui.sites;

import java.util.List;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.nestwork.model.Page;
import org.nestwork.ui.EditorParticipant;
import org.nestwork.ui.NetworkEditor;
import org.nestwork.ui.widgets.Work;
import org.osgi.framework.FrameworkUtil;

/** Brings out the views for sites when the first site is opened. Once closed, they stay closed. */
public final class SiteViews implements EditorParticipant {
  private static final String OFFERED = "viewsOffered";

  @Override
  public void opened(NetworkEditor editor) {
    IDialogSettings settings =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(SiteViews.class))
            .getDialogSettings();
    if (!settings.getBoolean(OFFERED)
        && editor.document().network().getNodes().stream().anyMatch(Page.class::isInstance)) {
      settings.put(OFFERED, true);
      Work.later(() -> show(editor.getSite().getPage()));
    }
  }

  private static void show(IWorkbenchPage page) {
    try {
      for (String view : List.of(PreviewView.ID, LinkedPagesView.ID, SiteHealthView.ID)) {
        page.showView(
            view,
            null,
            SiteHealthView.ID.equals(view)
                ? IWorkbenchPage.VIEW_CREATE
                : IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (PartInitException e) {
      Work.show(e);
    }
  }
}
