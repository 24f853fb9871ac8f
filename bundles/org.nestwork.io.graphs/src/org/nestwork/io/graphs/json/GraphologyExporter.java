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

/** Writes a serialised graphology graph, as sigma.js shows it. */
public final class GraphologyExporter implements Exporter {
  @Override
  public void write(Writing writing) throws IOException {
    Snapshot network = writing.snapshot();
    boolean directed = network.isDirected();
    boolean mixed = directed && !network.links().stream().allMatch(LinkData::directed);
    boolean withPositions = ExportFields.writesPositions(writing);
    String type = directed ? "directed" : "undirected";
    // Two undirected links of a mixed graph may be parallel in opposite directions.
    boolean multi = mixed || ExportFields.hasParallelLinks(network);
    JsonOutput json = new JsonOutput(writing);
    json.raw(
        "{\"options\": {\"type\": \""
            + (mixed ? "mixed" : type)
            + "\", \"multi\": "
            + multi
            + ", \"allowSelfLoops\": true}, \"attributes\": {},");
    json.list(
        "nodes",
        network.nodes().size(),
        index -> {
          NodeData node = network.nodes().get(index);
          json.field("key", node.id());
          json.open("attributes");
          json.field(Field.LABEL, node.label());
          json.fields(ExportFields.of(node), Set.of(Field.LABEL));
          if (withPositions && writing.scene().positions().isPlaced(index)) {
            json.position(index);
          }
          json.close();
        });
    json.raw(",");
    json.list(
        "edges",
        network.links().size(),
        index -> {
          LinkData link = network.links().get(index);
          json.ends(link);
          if (!link.directed()) {
            json.field("undirected", true);
          }
          json.open("attributes");
          json.weight(link);
          json.fields(ExportFields.of(link), Set.of());
          json.close();
        });
    json.raw("}\n");
    json.finish();
  }
}
