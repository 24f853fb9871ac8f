package org.nestwork.ui.sites;

import org.eclipse.jface.action.Action;
import org.nestwork.model.Filter;
import org.nestwork.model.Network;
import org.nestwork.model.Owner;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.edit.ViewEdits;
import org.nestwork.scene.Filtering;
import org.nestwork.ui.EditorParticipant;
import org.nestwork.ui.NetworkEditor;

/** Says that a newly read book shows only its tag network, and offers the rest with one click. */
public final class OpeningNotice implements EditorParticipant {
  private static final String ID = "org.nestwork.ui.sites.opening";

  @Override
  public void opened(NetworkEditor editor) {
    Network network = editor.document().network();
    boolean newBook =
        editor.document().file() == null
            && network.getSources().stream()
                .anyMatch(source -> "scalar".equals(source.getImporter()));
    if (!newBook || !isNarrowed(network)) {
      return;
    }
    editor.showNotice(
        ID,
        "These are the tags between pages, without media, paths and unlinked pages.",
        new Action("Show Everything") {
          @Override
          public void run() {
            editor.execute(
                ViewEdits.filter(
                    network,
                    "Show everything",
                    filter -> {
                      filter.getFacets().clear();
                      filter.setHideOrphans(false);
                    }));
          }
        });
    editor.addListener(
        new NetworkEditor.Listener() {
          @Override
          public void sceneChanged() {
            if (!isNarrowed(network)) {
              editor.hideNotice(ID);
            }
          }
        });
  }

  private static boolean isNarrowed(Network network) {
    Filter filter = ViewEdits.current(network).getFilter();
    return filter.isHideOrphans()
        && Filtering.find(filter, Owner.NODE, Field.KIND)
            .filter(facet -> facet.getHidden().contains(Kinds.MEDIA))
            .isPresent();
  }
}
