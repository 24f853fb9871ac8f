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

/** Writes the node-link JSON that D3 and NetworkX read. */
public final class NodeLinkExporter implements Exporter {
  static final Set<String> NODE_KEYS = Set.of(Field.ID, Field.LABEL, Field.KIND);

  @Override
  public void write(Writing writing) throws IOException {
    Snapshot network = writing.snapshot();
    boolean directed = network.isDirected();
    boolean multigraph = ExportFields.hasParallelLinks(network);
    boolean withPositions = ExportFields.writesPositions(writing);
    // NetworkX takes parallel links of one key for the same link.
    Set<String> linkKeys =
        multigraph ? Set.of("source", "target", "key") : Set.of("source", "target");
    JsonOutput json = new JsonOutput(writing);
    json.raw("{\"directed\": " + directed + ", \"multigraph\": " + multigraph + ", \"graph\": {},");
    json.list(
        "nodes",
        network.nodes().size(),
        index -> {
          NodeData node = network.nodes().get(index);
          json.field(Field.ID, node.id());
          json.field(Field.LABEL, node.label());
          json.field(Field.KIND, node.kind());
          json.fields(node.values(), NODE_KEYS);
          if (withPositions && writing.scene().positions().isPlaced(index)) {
            json.position(index);
          }
        });
    json.raw(",");
    json.list(
        "links",
        network.links().size(),
        index -> {
          LinkData link = network.links().get(index);
          json.ends(link);
          json.field(Field.KIND, link.kind());
          json.weight(link);
          if (link.directed() != directed) {
            json.field(Field.DIRECTED, false);
          }
          json.fields(link.values(), linkKeys);
        });
    json.raw("}\n");
    json.finish();
  }
}
