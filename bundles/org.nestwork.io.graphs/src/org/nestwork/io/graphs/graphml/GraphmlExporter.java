package org.nestwork.io.graphs.graphml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nestwork.io.Exporter;
import org.nestwork.io.Writing;
import org.nestwork.io.graphs.ExportFields;
import org.nestwork.io.graphs.TypedValues;
import org.nestwork.io.text.Numbers;
import org.nestwork.io.text.XmlOutput;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Values;
import org.nestwork.scene.Positions;

/** Writes GraphML with plain keys, which Gephi, Cytoscape, igraph and NetworkX read. */
public final class GraphmlExporter implements Exporter {
  @Override
  public void write(Writing writing) throws IOException {
    Snapshot network = writing.snapshot();
    List<String> ids = ExportFields.xmlIds(network.nodes().stream().map(NodeData::id).toList());
    List<Map<String, Object>> nodeValues = nodeValues(writing);
    List<Map<String, Object>> linkValues = network.links().stream().map(ExportFields::of).toList();
    List<Field> nodeFields =
        ExportFields.inUse(
            ExportFields.after(List.of(Field.LABEL, Field.KIND, "x", "y"), network.nodeFields()),
            nodeValues);
    List<Field> linkFields =
        ExportFields.inUse(
            ExportFields.after(List.of(Field.KIND), network.linkFields()), linkValues);
    boolean directed = network.isDirected();

    XmlOutput xml = new XmlOutput(writing.out());
    xml.start("graphml").attribute("xmlns", "http://graphml.graphdrawing.org/xmlns");
    List<String> nodeKeys = declare(xml, "node", nodeFields);
    List<String> linkKeys = declare(xml, "edge", linkFields);
    declare(xml, "edge", Field.WEIGHT, new Field(Field.WEIGHT, ValueType.NUMBER));
    xml.start("graph").attribute("edgedefault", directed ? "directed" : "undirected");
    for (int i = 0; i < ids.size(); i++) {
      ExportFields.checkCancelled(writing);
      xml.start("node").attribute("id", ids.get(i));
      writeData(xml, nodeKeys, nodeFields, nodeValues.get(i));
      xml.end();
    }
    for (int i = 0; i < linkValues.size(); i++) {
      ExportFields.checkCancelled(writing);
      LinkData link = network.links().get(i);
      // "0" is as valid as "false", at which NetworkX would refuse the file.
      xml.start("edge")
          .attribute("id", "e" + i)
          .attribute("source", ids.get(link.source()))
          .attribute("target", ids.get(link.target()))
          .attribute("directed", link.directed() == directed ? null : "0");
      xml.start("data").attribute("key", Field.WEIGHT).text(Numbers.format(link.weight())).end();
      writeData(xml, linkKeys, linkFields, linkValues.get(i));
      xml.end();
    }
    xml.finish(writing.report());
  }

  private static List<Map<String, Object>> nodeValues(Writing writing) {
    Positions positions = writing.scene().positions();
    boolean withPositions = ExportFields.writesPositions(writing);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (NodeData node : writing.snapshot().nodes()) {
      Map<String, Object> values = new HashMap<>(ExportFields.of(node));
      values.put(Field.LABEL, node.label());
      if (withPositions && positions.isPlaced(rows.size())) {
        values.put("x", positions.x()[rows.size()]);
        values.put("y", positions.y()[rows.size()]);
      }
      rows.add(values);
    }
    return rows;
  }

  /**
   * Gephi knows a label or position by its key's id, so simple names of nodes are their own ids.
   */
  private static List<String> declare(XmlOutput xml, String owner, List<Field> fields)
      throws IOException {
    List<String> keys = new ArrayList<>();
    for (Field field : fields) {
      boolean simple =
          owner.equals("node")
              && field.name().matches("[a-z]+")
              && !field.name().equals(Field.WEIGHT);
      String key = simple ? field.name() : owner + keys.size();
      declare(xml, owner, key, field);
      keys.add(key);
    }
    return keys;
  }

  private static void declare(XmlOutput xml, String owner, String key, Field field)
      throws IOException {
    xml.start("key")
        .attribute("id", key)
        .attribute("for", owner)
        .attribute("attr.name", field.name())
        .attribute("attr.type", TypedValues.name(field.type()));
    if (field.type() == ValueType.LIST) {
      xml.start("desc").text(Keys.LIST_MARK).end();
    }
    xml.end();
  }

  private static void writeData(
      XmlOutput xml, List<String> keys, List<Field> fields, Map<String, Object> values)
      throws IOException {
    for (int i = 0; i < fields.size(); i++) {
      String text = Values.format(values.get(fields.get(i).name()));
      if (!text.isEmpty()) {
        xml.start("data").attribute("key", keys.get(i)).text(text).end();
      }
    }
  }
}
