package org.nestwork.analysis.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nestwork.model.Column;
import org.nestwork.model.Network;
import org.nestwork.model.Owner;
import org.nestwork.model.data.ElementFields;
import org.nestwork.model.data.Settings;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.Edit;

/**
 * A node attribute that a measure filled.
 *
 * @param notes its figures, such as the modularity, and remarks on the result
 * @param stale whether the network has changed since, in a way that could change the values
 */
public record StoredMeasure(
    String attribute, String measure, Map<String, String> parameters, String notes, boolean stale) {
  /** The recorded parameter that holds the notes. */
  static final String NOTES = "notes";

  /** The measures in a document, from any thread. */
  public static List<StoredMeasure> in(NetworkDocument document) {
    record Found(Snapshot whole, List<Column> columns) {}
    Found found =
        document.readWithSnapshot(
            (network, whole) ->
                new Found(
                    whole,
                    network.getColumns().stream()
                        .filter(column -> column.getMeasure() != null)
                        .map(EcoreUtil::copy)
                        .toList()));
    Map<Setup, String> fingerprints = new HashMap<>();
    List<StoredMeasure> stored = new ArrayList<>();
    for (Column column : found.columns()) {
      Map<String, String> parameters = Settings.toMap(column.getParameters());
      String notes = Objects.requireNonNullElse(parameters.remove(NOTES), "");
      String now =
          fingerprints.computeIfAbsent(
              Setup.of(parameters), setup -> Fingerprint.of(found.whole(), setup));
      // A document that holds just the measured part, as an export of a view does, is not stale.
      boolean stale = column.getFingerprint() == null || !column.getFingerprint().contains(now);
      stored.add(
          new StoredMeasure(column.getName(), column.getMeasure(), parameters, notes, stale));
    }
    return stored;
  }

  /** Removes the attribute and its values. */
  public Edit remove(Network network) {
    return Edit.bulk(
        "Remove " + attribute,
        journal -> {
          network.getNodes().stream()
              .filter(node -> ElementFields.attribute(node, attribute) != null)
              .forEach(node -> journal.setField(node, attribute, null));
          journal.removeIf(
              network.getColumns(),
              column -> column.getOwner() == Owner.NODE && attribute.equals(column.getName()));
        });
  }
}
