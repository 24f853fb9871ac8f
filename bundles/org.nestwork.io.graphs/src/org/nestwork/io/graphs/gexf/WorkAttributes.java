package org.nestwork.io.graphs.gexf;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nestwork.io.graphs.Entry;
import org.nestwork.io.graphs.ExportFields;
import org.nestwork.io.support.FieldSetter;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Values;
import org.nestwork.model.repertory.Category;

/** The names under which the Dunham's Data viewer expects a work's fields in GEXF. */
final class WorkAttributes {
  static final List<String> NAMES = List.of("type", "size", "aka", Field.STYLE);

  private static final String MIXED = "Mix";

  private WorkAttributes() {}

  /** A work is known by its title, unless another node answers to the same. */
  static List<String> ids(List<NodeData> nodes) {
    if (nodes.stream().noneMatch(WorkAttributes::isWork)) {
      return nodes.stream().map(NodeData::id).toList();
    }
    Map<String, Integer> uses = new HashMap<>();
    for (NodeData node : nodes) {
      uses.merge(node.id(), 1, Integer::sum);
      if (isWork(node) && !node.label().equals(node.id())) {
        uses.merge(node.label(), 1, Integer::sum);
      }
    }
    return nodes.stream()
        .map(node -> isWork(node) && uses.get(node.label()) == 1 ? node.label() : node.id())
        .toList();
  }

  /** The values to write for any node. */
  static Map<String, Object> of(NodeData node) {
    if (!isWork(node)) {
      return ExportFields.of(node);
    }
    Map<String, Object> values = new LinkedHashMap<>(ExportFields.of(node));
    for (String name : NAMES) {
      if (values.containsKey(name)) {
        values.put(FieldSetter.aside(name), values.remove(name));
      }
    }
    Object category = values.remove(Field.CATEGORY);
    Object type = category.equals(Category.MIXED.label()) ? MIXED : category;
    values.remove(Field.ALIASES);
    values.put("type", type);
    values.put("size", values.remove(Field.EVENTS));
    values.put("aka", Values.format(node.aliases().stream().sorted().toList()));
    values.put(
        Field.STYLE,
        Boolean.TRUE.equals(values.remove(Field.STANDS_ALONE)) ? Category.STANDALONE : type);
    return values;
  }

  /** Undoes {@link #of} for a node whose kind says that it is a work. */
  static void read(Entry node) {
    if (!Kinds.WORK.equals(node.get(Field.KIND)) || !node.values().keySet().containsAll(NAMES)) {
      return;
    }
    Object type = node.values().remove("type");
    node.put(Field.CATEGORY, type.equals(MIXED) ? Category.MIXED.label() : type);
    node.put(Field.EVENTS, node.values().remove("size"));
    node.put(Field.ALIASES, node.values().remove("aka"));
    node.put(Field.STANDS_ALONE, Category.STANDALONE.equals(node.values().remove(Field.STYLE)));
  }

  private static boolean isWork(NodeData node) {
    return node.kind().equals(Kinds.WORK);
  }
}
