package org.nestwork.io.graphs.json;

import java.io.IOException;
import java.util.Set;
import org.nestwork.io.Exporter;
import org.nestwork.io.Writing;
import org.nestwork.io.graphs.ExportFields;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;

/** Writes the elements JSON of Cytoscape.js, which Cytoscape reads as .cyjs. */
public final class CytoscapeExporter implements Exporter {
  private static final Set<String> NODE_KEYS = Set.of(Field.ID, Field.LABEL, "parent");
  private static final Set<String> EDGE_KEYS = Set.of(Field.ID, "source", "target");

  @Override
  public void write(Writing writing) throws IOException {
    Snapshot network = writing.snapshot();
    boolean directed = network.isDirected();
    JsonOutput json = new JsonOutput(writing);
    json.raw(
        "{\"data\": {}, \"directed\": "
            + directed
            + ", \"multigraph\": "
            + ExportFields.hasParallelLinks(network)
            + ", \"elements\": {");
    json.list(
        "nodes",
        network.nodes().size(),
        index -> {
          NodeData node = network.nodes().get(index);
          json.open("data");
          json.field(Field.ID, node.id());
          json.field(Field.LABEL, node.label());
          json.fields(ExportFields.of(node), NODE_KEYS);
          json.close();
          if (writing.scene().positions().isPlaced(index)) {
            json.open("position");
            json.position(index);
            json.close();
          }
        });
    json.raw(",");
    json.list(
        "edges",
        network.links().size(),
        index -> {
          LinkData link = network.links().get(index);
          json.open("data");
          json.ends(link);
          json.weight(link);
          if (link.directed() != directed) {
            json.field(Field.DIRECTED, false);
          }
          json.fields(ExportFields.of(link), EDGE_KEYS);
          json.close();
        });
    json.raw("}}\n");
    json.finish();
  }
}
