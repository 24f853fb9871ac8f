package org.nestwork.ui.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.nestwork.analysis.run.Fingerprint;
import org.nestwork.analysis.run.Result;
import org.nestwork.analysis.run.Setup;
import org.nestwork.model.document.NetworkDocument;

/** Overviews and paths. They are no part of a document, and last only while it is open. */
final class PassingResults {
  private record Kept(Result result, String fingerprint, Setup setup) {}

  private static final Map<NetworkDocument, Map<String, Kept>> KEPT = new WeakHashMap<>();

  private PassingResults() {}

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

  private static synchronized List<Kept> kept(NetworkDocument document) {
    return List.copyOf(KEPT.getOrDefault(document, Map.of()).values());
  }
}
