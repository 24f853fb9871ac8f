package org.nestwork.explore;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nestwork.core.Words;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.onemode.Communities;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;

/**
 * A network as rows and columns with a mark for each link. Where all links join one kind of node to
 * another, one kind gives the rows and the other the columns.
 *
 * @param rows the node of each row
 * @param cellRows with {@code cellColumns} and {@code cellLinks}, one entry for each mark
 */
public record Matrix(
    int[] rows, int[] columns, int[] cellRows, int[] cellColumns, int[] cellLinks) {
  private static final long SEED = 1;

  /** How rows and columns are sorted. */
  public enum Order {
    COMMUNITY,
    DEGREE,
    NAME
  }

  public static Matrix of(Snapshot snapshot, Order order, Progress progress) {
    int[] nodes = sorted(snapshot, order, progress);
    String rowKind = rowKind(snapshot);
    IntPredicate isRow =
        node -> rowKind == null || snapshot.nodes().get(node).kind().equals(rowKind);
    int[] rows = IntStream.of(nodes).filter(isRow).toArray();
    int[] columns = rowKind == null ? rows : IntStream.of(nodes).filter(isRow.negate()).toArray();
    int[] place = new int[nodes.length];
    IntStream.range(0, rows.length).forEach(row -> place[rows[row]] = row);
    IntStream.range(0, columns.length).forEach(column -> place[columns[column]] = column);
    IntStream.Builder cellRows = IntStream.builder();
    IntStream.Builder cellColumns = IntStream.builder();
    IntStream.Builder cellLinks = IntStream.builder();
    for (int i = 0; i < snapshot.links().size(); i++) {
      LinkData link = snapshot.links().get(i);
      if (isRow.test(link.source())) {
        cellRows.add(place[link.source()]);
        cellColumns.add(place[link.target()]);
        cellLinks.add(i);
      }
      if (rowKind == null
          ? !link.directed() && link.source() != link.target()
          : isRow.test(link.target())) {
        cellRows.add(place[link.target()]);
        cellColumns.add(place[link.source()]);
        cellLinks.add(i);
      }
    }
    return new Matrix(
        rows,
        columns,
        cellRows.build().toArray(),
        cellColumns.build().toArray(),
        cellLinks.build().toArray());
  }

  public boolean isTwoMode() {
    return rows != columns;
  }

  /** The links marked in a cell. */
  public BitSet linksAt(int row, int column) {
    BitSet links = new BitSet();
    IntStream.range(0, cellLinks.length)
        .filter(cell -> cellRows[cell] == row && cellColumns[cell] == column)
        .forEach(cell -> links.set(cellLinks[cell]));
    return links;
  }

  /**
   * The more numerous kind of a two-mode network, whose labels then read across; otherwise null.
   */
  private static String rowKind(Snapshot snapshot) {
    Map<String, Long> kinds =
        snapshot.nodes().stream()
            .collect(Collectors.groupingBy(NodeData::kind, TreeMap::new, Collectors.counting()));
    boolean across =
        snapshot.links().stream()
            .noneMatch(
                link ->
                    snapshot
                        .nodes()
                        .get(link.source())
                        .kind()
                        .equals(snapshot.nodes().get(link.target()).kind()));
    return kinds.size() == 2 && across
        ? Collections.max(kinds.entrySet(), Map.Entry.comparingByValue()).getKey()
        : null;
  }

  private static int[] sorted(Snapshot snapshot, Order order, Progress progress) {
    Graph graph = snapshot.graph();
    String[] names =
        snapshot.nodes().stream().map(node -> Words.folded(node.label())).toArray(String[]::new);
    int[] community =
        order == Order.COMMUNITY
            ? Communities.leiden(graph.withWeights(null), 1, SEED, progress)
            : new int[names.length];
    return IntStream.range(0, names.length)
        .boxed()
        .sorted(
            Comparator.comparingInt((Integer node) -> community[node])
                .thenComparingInt(node -> order == Order.NAME ? 0 : -graph.degree(node))
                .thenComparing(node -> names[node]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
