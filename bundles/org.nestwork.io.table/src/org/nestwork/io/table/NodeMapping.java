package org.nestwork.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.core.Options;

/** What each column of a table of nodes is for; -1 is none. Every other column is an attribute. */
public record NodeMapping(int id, int label, int kind, List<Integer> ignored) {
  static NodeMapping of(Table table, Options options) {
    int firstFilled =
        IntStream.range(0, table.width())
            .filter(column -> !table.filled(column).isEmpty())
            .findFirst()
            .orElse(0);
    int named = table.find("id", "node id", "node", "key");
    int id = Math.max(0, table.column(options, TableOptions.ID, named < 0 ? firstFilled : named));
    int label = table.column(options, TableOptions.LABEL, table.find("label", "name", "title"));
    int kind = table.find("kind");
    return new NodeMapping(
        id,
        label == id ? -1 : label,
        kind == id ? -1 : kind,
        table.columns(options, TableOptions.IGNORE));
  }

  public List<Integer> attributes(Table table) {
    return IntStream.range(0, table.width())
        .filter(
            column ->
                column != id && column != label && column != kind && !ignored.contains(column))
        .boxed()
        .toList();
  }

  /** Whether nearly every row has a value of its own in this column. */
  static boolean isDistinct(Table table, int column) {
    return 100L * new HashSet<>(table.filled(column)).size() >= 95L * table.sample().size();
  }
}
