package org.nestwork.ui.internal.properties;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.nestwork.io.merge.Baseline;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.ui.EditorParticipant;
import org.nestwork.ui.NetworkEditor;

/**
 * Keeps the baseline of each open editor, since it takes a while to read and the sections that need
 * it come and go with the selection.
 */
public final class Baselines implements EditorParticipant {
  private static final Map<NetworkDocument, Optional<Baseline>> OPEN = new HashMap<>();

  @Override
  public void opened(NetworkEditor editor) {
    OPEN.put(editor.document(), Optional.empty());
  }

  @Override
  public void closed(NetworkEditor editor) {
    OPEN.remove(editor.document());
  }

  /** Empty if none was kept, or the sources have changed since. */
  static Optional<Baseline> current(NetworkDocument document) {
    return OPEN.getOrDefault(document, Optional.empty())
        .filter(baseline -> baseline.isCurrent(document.network()));
  }

  /** Does nothing once the document's editor has closed. */
  static void keep(NetworkDocument document, Baseline baseline) {
    OPEN.replace(document, Optional.of(baseline));
  }
}
