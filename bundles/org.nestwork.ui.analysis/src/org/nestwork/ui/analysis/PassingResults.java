package org.nestwork.ui.analysis;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nestwork.analysis.run.Fingerprint;
import org.nestwork.analysis.run.Result;
import org.nestwork.analysis.run.Setup;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.ui.EditorParticipant;
import org.nestwork.ui.NetworkEditor;

/** Overviews and paths. They are no part of a document, and last only while it is open. */
public final class PassingResults implements EditorParticipant {
  private record Kept(Result result, String fingerprint, Setup setup) {}

  private static final Map<NetworkDocument, Map<String, Kept>> KEPT = new HashMap<>();

  @Override
  public void closed(NetworkEditor editor) {
    drop(editor.document());
  }

  static synchronized void put(
      NetworkDocument document, Result result, String fingerprint, Setup setup) {
    KEPT.computeIfAbsent(document, unused -> new LinkedHashMap<>())
        .put(result.key(), new Kept(result, fingerprint, setup));
  }

  /** The results, each marked stale if the network has changed since. Takes a while. */
  static List<Result> of(NetworkDocument document) {
    return kept(document).stream()
        .map(
            kept ->
                kept.result.stale(
                    !kept.fingerprint.contains(Fingerprint.of(document.snapshot(), kept.setup))))
        .toList();
  }

  private static synchronized void drop(NetworkDocument document) {
    KEPT.remove(document);
  }

  private static synchronized List<Kept> kept(NetworkDocument document) {
    return List.copyOf(KEPT.getOrDefault(document, Map.of()).values());
  }
}
