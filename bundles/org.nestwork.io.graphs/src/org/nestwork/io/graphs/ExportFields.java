package org.nestwork.io.graphs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.nestwork.io.Writing;
import org.nestwork.io.support.UniqueNames;
import org.nestwork.io.text.XmlOutput;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Values;

/** What the writers need to know of a network's fields. */
public final class ExportFields {
  private ExportFields() {}

  /**
   * The fields that some row has a value for. One whose values do not all fit its type is text,
   * since other programs refuse a whole file over one such value.
   */
  public static List<Field> inUse(List<Field> fields, List<Map<String, Object>> rows) {
    Map<String, ValueType> types = new HashMap<>();
    for (Map<String, Object> row : rows) {
      row.forEach((name, value) -> types.merge(name, Values.typeOf(value), Values::wider));
    }
    return fields.stream()
        .filter(field -> types.containsKey(field.name()))
        .map(field -> new Field(field.name(), types.get(field.name())))
        .toList();
  }

  /** A node's values, after its kind if it has one of its own. */
  public static Map<String, Object> of(NodeData node) {
    return node.kind().equals(Kinds.NODE) ? node.values() : withKind(node.kind(), node.values());
  }

  /** A link's values, after its kind if it has one of its own. */
  public static Map<String, Object> of(LinkData link) {
    return link.kind().equals(Kinds.LINK) ? link.values() : withKind(link.kind(), link.values());
  }

  /** The given fields after further ones of type text. */
  public static List<Field> after(List<String> names, List<Field> fields) {
    return Stream.concat(
            names.stream().map(name -> new Field(name, ValueType.TEXT)),
            fields.stream().filter(field -> !names.contains(field.name())))
        .toList();
  }

  /** Whether two links join the same nodes, in the same direction if the network has directions. */
  public static boolean hasParallelLinks(Snapshot network) {
    boolean directed = network.isDirected();
    long[] pairs =
        network.links().stream()
            .mapToLong(
                link -> {
                  boolean turned = !directed && link.source() > link.target();
                  return (long) (turned ? link.target() : link.source()) << Integer.SIZE
                      | (turned ? link.source() : link.target());
                })
            .sorted()
            .toArray();
    return IntStream.range(1, pairs.length).anyMatch(i -> pairs[i] == pairs[i - 1]);
  }

  /** Ids that stay distinct when XML drops their control characters. */
  public static List<String> xmlIds(List<String> ids) {
    if (ids.stream().allMatch(id -> XmlOutput.writable(id).length() == id.length())) {
      return ids;
    }
    UniqueNames names = new UniqueNames();
    ids.stream().filter(id -> XmlOutput.writable(id).equals(id)).forEach(names::add);
    return ids.stream()
        .map(
            id -> {
              String written = XmlOutput.writable(id);
              // The writer still gets the characters to drop, so that it reports them.
              return written.equals(id) ? id : id + names.add(written).substring(written.length());
            })
        .toList();
  }

  /** Whether positions can be written as x and y without hiding attributes of those names. */
  public static boolean writesPositions(Writing writing) {
    if (writing.scene().positions().unplaced() == writing.scene().nodeCount()) {
      return false;
    }
    if (writing.snapshot().nodeFields().stream().noneMatch(field -> field.name().matches("[xy]"))) {
      return true;
    }
    writing
        .report()
        .warn(
            "not-written",
            null,
            "Positions were left out, since attributes are called x or y already.");
    return false;
  }

  /** Stops the writing if the user has cancelled it. */
  public static void checkCancelled(Writing writing) {
    if (writing.monitor().isCanceled()) {
      throw new OperationCanceledException();
    }
  }

  private static Map<String, Object> withKind(String kind, Map<String, Object> values) {
    if (values.isEmpty()) {
      return Map.of(Field.KIND, kind);
    }
    Map<String, Object> all = new LinkedHashMap<>(Map.of(Field.KIND, kind));
    values.forEach(all::putIfAbsent);
    return all;
  }
}
