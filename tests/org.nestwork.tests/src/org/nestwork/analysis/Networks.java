package org.nestwork.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.nestwork.analysis.run.Measurement;
import org.nestwork.analysis.run.Setup;
import org.nestwork.model.Link;
import org.nestwork.model.NestworkFactory;
import org.nestwork.model.Network;
import org.nestwork.model.Node;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.Edits;
import org.nestwork.scene.Scene;

/** Small documents for tests. */
final class Networks {
  private Networks() {}

  /**
   * Reads links such as {@code "A>x B-y:2"}, with and without direction and with a weight.
   * Upper-case nodes are of the kind singer, lower-case ones operas, and numbers plain nodes.
   */
  static NetworkDocument of(String links) {
    Network network = NestworkFactory.eINSTANCE.createNetwork();
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (String text : links.split(" ")) {
      String[] parts = text.split("[->:]", 3);
      Link link =
          Edits.newLink(
              nodes.computeIfAbsent(parts[0], Networks::node),
              nodes.computeIfAbsent(parts[1], Networks::node),
              Kinds.LINK,
              text.contains(">"));
      if (parts.length > 2) {
        link.setWeight(Double.parseDouble(parts[2]));
      }
      network.getLinks().add(link);
    }
    network.getNodes().addAll(nodes.values());
    return new NetworkDocument(network, null);
  }

  static Measurement take(NetworkDocument document, String measure, Setup setup) {
    return Measurement.take(
        Measure.POINT.get(measure), Scene.of(document), setup, Map.of(), new NullProgressMonitor());
  }

  static String values(Snapshot snapshot, String field) {
    return snapshot.nodes().stream()
        .map(node -> node.label() + "=" + node.text(field))
        .collect(Collectors.joining(" "));
  }

  private static Node node(String name) {
    Node node =
        Kinds.create(
            name.matches("[A-Z]") ? "singer" : name.matches("[a-z]") ? "opera" : Kinds.NODE);
    node.setId(name);
    node.setLabel(name);
    return node;
  }
}
