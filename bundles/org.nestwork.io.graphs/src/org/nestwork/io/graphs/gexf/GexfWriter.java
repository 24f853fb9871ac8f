package org.nestwork.io.graphs.gexf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nestwork.io.Writing;
import org.nestwork.io.graphs.ExportFields;
import org.nestwork.io.graphs.GraphBuilder;
import org.nestwork.io.graphs.TypedValues;
import org.nestwork.io.support.FieldSetter;
import org.nestwork.io.text.Numbers;
import org.nestwork.io.text.XmlOutput;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Values;
import org.nestwork.scene.Colors;
import org.nestwork.scene.Scene;

/** Writes one GEXF document. */
final class GexfWriter {
  private static final String NAMESPACE = "http://www.gexf.net/1.2draft";

  private final Writing writing;
  private final Snapshot network;
  private final XmlOutput xml;
  private final List<String> ids;
  private final boolean directed;
  private final boolean typedEdges;
  private final List<Map<String, Object>> nodeValues;
  private final List<Map<String, Object>> linkValues;
  private final String timeFormat;

  GexfWriter(Writing writing) {
    this.writing = writing;
    network = writing.snapshot();
    xml = new XmlOutput(writing.out());
    ids = ExportFields.xmlIds(WorkAttributes.ids(network.nodes()));
    directed = network.isDirected();
    typedEdges = writing.options().flag("edge-types");
    nodeValues = network.nodes().stream().map(WorkAttributes::of).toList();
    linkValues = network.links().stream().map(this::valuesOf).toList();
    timeFormat = timeFormat();
  }

  void write() throws IOException {
    List<String> ownNames = new ArrayList<>(List.of(Field.KIND));
    ownNames.addAll(WorkAttributes.NAMES);
    WorkAttributes.NAMES.forEach(name -> ownNames.add(FieldSetter.aside(name)));
    List<Field> nodeFields =
        ExportFields.inUse(ExportFields.after(ownNames, network.nodeFields()), nodeValues);
    List<Field> linkFields =
        ExportFields.inUse(
            ExportFields.after(List.of(Field.KIND, Field.DIRECTED), network.linkFields()),
            linkValues);
    xml.start("gexf")
        .attribute("xmlns", NAMESPACE)
        .attribute("xmlns:viz", NAMESPACE + "/viz")
        .attribute("version", "1.2");
    xml.start("meta").start("creator").text(GexfExporter.CREATOR).end().end();
    xml.start("graph")
        .attribute("defaultedgetype", directed ? "directed" : "undirected")
        .attribute("mode", timeFormat == null ? "static" : "dynamic")
        .attribute("timeformat", timeFormat);
    declare("node", nodeFields);
    declare("edge", linkFields);
    writeNodes(nodeFields);
    writeEdges(linkFields);
    xml.finish(writing.report());
    if (linkFields.stream().anyMatch(field -> field.name().equals(Field.DIRECTED))) {
      writing
          .report()
          .warn(
              "mixed-directions",
              null,
              "Undirected links were written as directed edges with the attribute directed = false, since NetworkX refuses"
                  + " a mix; for Gephi, set the option edge-types.");
    }
  }

  private Map<String, Object> valuesOf(LinkData link) {
    if (link.directed() == directed || typedEdges) {
      return ExportFields.of(link);
    }
    Map<String, Object> values = new HashMap<>(ExportFields.of(link));
    values.put(Field.DIRECTED, false);
    return values;
  }

  /** Starts and ends make a timeline in Gephi if all are numbers or all are days; else null. */
  private String timeFormat() {
    Set<String> formats = new HashSet<>();
    for (List<Map<String, Object>> rows : List.of(nodeValues, linkValues)) {
      for (Map<String, Object> values : rows) {
        for (String span : spans(values)) {
          formats.add(formatOf(Spells.startOf(span)));
          formats.add(formatOf(Spells.endOf(span)));
        }
      }
    }
    formats.remove(Spells.OPEN);
    return formats.size() == 1 && !formats.contains("") ? formats.iterator().next() : null;
  }

  private static String formatOf(String time) {
    if (Values.isNumber(time)) {
      return "double";
    }
    if (time.equals(Spells.OPEN)) {
      return time;
    }
    return time.matches("\\d{4}-\\d\\d-\\d\\d") ? "date" : "";
  }

  private static List<String> spans(Map<String, Object> values) {
    if (values.get(Spells.SPELLS) instanceof List<?> spells) {
      return spells.stream().map(Values::format).toList();
    }
    if (!values.containsKey(Spells.START) && !values.containsKey(Spells.END)) {
      return List.of();
    }
    return List.of(
        Values.format(values.getOrDefault(Spells.START, Spells.OPEN))
            + "/"
            + Values.format(values.getOrDefault(Spells.END, Spells.OPEN)));
  }

  private void declare(String owner, List<Field> fields) throws IOException {
    if (fields.isEmpty()) {
      return;
    }
    xml.start("attributes").attribute("class", owner).attribute("mode", "static");
    for (int i = 0; i < fields.size(); i++) {
      ValueType type = fields.get(i).type();
      xml.start("attribute")
          .attribute("id", Integer.toString(i))
          .attribute("title", fields.get(i).name())
          .attribute("type", type == ValueType.LIST ? "liststring" : TypedValues.name(type))
          .end();
    }
    xml.end();
  }

  private void writeNodes(List<Field> fields) throws IOException {
    xml.start("nodes");
    for (int i = 0; i < ids.size(); i++) {
      ExportFields.checkCancelled(writing);
      xml.start("node")
          .attribute("id", ids.get(i))
          .attribute("label", network.nodes().get(i).label());
      writeValues(fields, nodeValues.get(i));
      writeLook(i);
      xml.end();
    }
    xml.end();
  }

  private void writeEdges(List<Field> fields) throws IOException {
    xml.start("edges");
    for (int i = 0; i < linkValues.size(); i++) {
      ExportFields.checkCancelled(writing);
      LinkData link = network.links().get(i);
      xml.start("edge")
          .attribute("id", Integer.toString(i))
          .attribute("source", ids.get(link.source()))
          .attribute("target", ids.get(link.target()))
          .attribute("weight", Numbers.format(link.weight()))
          .attribute("type", typedEdges && link.directed() != directed ? "undirected" : null)
          .attribute("label", link.get(Field.LABEL) instanceof String label ? label : null);
      writeValues(fields, linkValues.get(i));
      writeColor(Colors.parse(link.text(GraphBuilder.COLOR)));
      xml.end();
    }
    xml.end();
  }

  private void writeValues(List<Field> fields, Map<String, Object> values) throws IOException {
    if (values.isEmpty()) {
      return;
    }
    List<String> spans = timeFormat == null ? List.of() : spans(values);
    if (spans.size() == 1) {
      writeSpan(spans.get(0));
    }
    xml.start("attvalues");
    for (int i = 0; i < fields.size(); i++) {
      Object value = values.get(fields.get(i).name());
      if (value != null) {
        String text =
            fields.get(i).type() == ValueType.LIST
                ? GexfLists.format(Values.items(value))
                : Values.format(value);
        xml.start("attvalue").attribute("for", Integer.toString(i)).attribute("value", text).end();
      }
    }
    xml.end();
    if (spans.size() > 1) {
      xml.start("spells");
      for (String span : spans) {
        xml.start("spell");
        writeSpan(span);
        xml.end();
      }
      xml.end();
    }
  }

  private void writeSpan(String span) {
    xml.attribute(Spells.START, span.startsWith(Spells.OPEN) ? null : Spells.startOf(span));
    xml.attribute(Spells.END, span.endsWith(Spells.OPEN) ? null : Spells.endOf(span));
  }

  /** A placed node looks as in the view; any other has at most the colour and size it came with. */
  private void writeLook(int index) throws IOException {
    Scene scene = writing.scene();
    NodeData node = network.nodes().get(index);
    boolean placed = scene.positions().isPlaced(index);
    int ownColor = Colors.parse(node.text(GraphBuilder.COLOR));
    writeColor(placed && ownColor < 0 ? scene.look().colors()[index] : ownColor);
    if (placed) {
      xml.start("viz:position")
          .attribute("x", Numbers.format(scene.positions().x()[index]))
          .attribute("y", Numbers.format(-scene.positions().y()[index]))
          .attribute("z", node.get("z") instanceof Number z ? Values.format(z) : "0")
          .end();
    }
    Object size = node.get(GraphBuilder.SIZE);
    if (size instanceof Number || placed) {
      xml.start("viz:size")
          .attribute(
              "value", Values.format(size instanceof Number ? size : scene.look().radii()[index]))
          .end();
    }
  }

  private void writeColor(int color) throws IOException {
    if (color >= 0) {
      xml.start("viz:color")
          .attribute("r", Integer.toString(Colors.red(color)))
          .attribute("g", Integer.toString(Colors.green(color)))
          .attribute("b", Integer.toString(Colors.blue(color)))
          .end();
    }
  }
}
