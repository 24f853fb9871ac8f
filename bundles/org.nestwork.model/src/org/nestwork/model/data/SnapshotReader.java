package org.nestwork.model.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nestwork.model.Attribute;
import org.nestwork.model.Column;
import org.nestwork.model.Element;
import org.nestwork.model.Link;
import org.nestwork.model.NestworkPackage;
import org.nestwork.model.Network;
import org.nestwork.model.Node;
import org.nestwork.model.Owner;
import org.nestwork.model.ValueType;
import org.nestwork.model.Work;
import org.nestwork.model.repertory.Categories;

/** Copies a network into a {@link Snapshot}. */
final class SnapshotReader {
  private static final int BETWEEN_PAUSES = 1_024;

  private final Network network;
  private final Runnable pause;
  private final Categories categories;

  SnapshotReader(Network network, Runnable pause) {
    this.pause = pause;
    this.network = network;
    categories = new Categories(network);
  }

  Snapshot read() {
    List<Node> nodes = List.copyOf(network.getNodes());
    Map<Node, Integer> index = new IdentityHashMap<>(nodes.size());
    List<NodeData> nodeRows = new ArrayList<>(nodes.size());
    FieldTypes nodeTypes = new FieldTypes(Owner.NODE);
    for (Node node : nodes) {
      pauseAt(nodeRows.size());
      index.put(node, nodeRows.size());
      String label = Objects.requireNonNullElse(node.getLabel(), node.getId());
      nodeRows.add(
          new NodeData(
              node.getId(), Kinds.of(node), label, nodeTypes.complete(builtIn(node), node)));
    }
    List<Link> links = List.copyOf(network.getLinks());
    List<LinkData> linkRows = new ArrayList<>(links.size());
    FieldTypes linkTypes = new FieldTypes(Owner.LINK);
    for (Link link : links) {
      pauseAt(linkRows.size());
      String style = categories.style(link);
      Map<String, Object> values =
          linkTypes.complete(style == null ? Map.of() : Map.of(Field.STYLE, style), link);
      linkRows.add(
          new LinkData(
              index.get(link.getSource()),
              index.get(link.getTarget()),
              link.getKind(),
              link.isDirected(),
              Categories.weight(link),
              values));
    }
    return new Snapshot(
        Objects.requireNonNullElse(network.getTitle(), ""),
        new Snapshot.Table<>(Collections.unmodifiableList(nodeRows), nodes, nodeTypes.fields()),
        new Snapshot.Table<>(Collections.unmodifiableList(linkRows), links, linkTypes.fields()));
  }

  private void pauseAt(int row) {
    if (row % BETWEEN_PAUSES == 0) {
      pause.run();
    }
  }

  private Map<String, Object> builtIn(Node node) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (node instanceof Work work) {
      values.put(Field.CATEGORY, categories.of(work).label());
      values.put(Field.EVENTS, (long) work.getEvents());
    }
    if (node instanceof Work || node.eIsSet(NestworkPackage.Literals.NODE__ALIASES)) {
      values.put(Field.ALIASES, List.copyOf(node.getAliases()));
    }
    ElementFields.builtIn(node)
        .forEach(
            (name, feature) -> {
              boolean elsewhere =
                  name.equals(Field.LABEL) || name.equals(Field.KIND) || name.equals(Field.ROLE);
              if (!elsewhere && node.eIsSet(feature)) {
                values.putIfAbsent(name, ElementFields.get(node, name));
              }
            });
    return values;
  }

  /** Types the attributes of nodes or links, and notes which built-in fields occur. */
  private final class FieldTypes {
    private final Map<String, ValueType> builtIn = new LinkedHashMap<>();
    private final Map<String, ValueType> columns = new LinkedHashMap<>();

    FieldTypes(Owner owner) {
      for (Column column : network.getColumns()) {
        if (column.getOwner() == owner) {
          columns.put(column.getName(), column.getType());
        }
      }
    }

    Map<String, Object> complete(Map<String, Object> own, Element element) {
      own.forEach(
          (name, value) ->
              builtIn.putIfAbsent(
                  name, name.equals(Field.DATE) ? ValueType.DATE : Values.typeOf(value)));
      if (!element.eIsSet(NestworkPackage.Literals.ELEMENT__ATTRIBUTES)) {
        return own.isEmpty() ? Map.of() : Collections.unmodifiableMap(own);
      }
      Map<String, Object> values = new LinkedHashMap<>(own);
      for (Attribute attribute : element.getAttributes()) {
        ValueType type = columns.computeIfAbsent(attribute.getName(), name -> ValueType.TEXT);
        values.putIfAbsent(attribute.getName(), Values.parse(type, attribute.getValue()));
      }
      return values.size() == 1 ? Map.copyOf(values) : Collections.unmodifiableMap(values);
    }

    List<Field> fields() {
      Map<String, ValueType> all = new LinkedHashMap<>(builtIn);
      columns.forEach((name, type) -> all.merge(name, type, Values::wider));
      return all.entrySet().stream()
          .map(field -> new Field(field.getKey(), field.getValue()))
          .toList();
    }
  }
}
