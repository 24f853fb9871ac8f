package org.nestwork.explore;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nestwork.core.Words;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.onemode.Communities;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.scene.Scene;

/**
 * A network as rows and columns with a mark for each link. Where all links join one kind or colour
 * of node to another, one gives the rows and the other the columns.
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

  public static Matrix of(Scene scene, Order order, Progress progress) {
    Snapshot snapshot = scene.snapshot();
    int[] nodes = sorted(snapshot, order, progress);
    Optional<IntPredicate> side =
        rowSide(snapshot, node -> snapshot.nodes().get(node).kind())
            .or(() -> rowSide(snapshot, node -> scene.look().groups()[node]));
    IntPredicate isRow = side.orElse(node -> true);
    int[] rows = IntStream.of(nodes).filter(isRow).toArray();
    int[] columns = side.isEmpty() ? rows : IntStream.of(nodes).filter(isRow.negate()).toArray();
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
      if (side.isEmpty()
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

  /** The links marked in a cell. */
  public BitSet linksAt(int row, int column) {
    BitSet links = new BitSet();
    IntStream.range(0, cellLinks.length)
        .filter(cell -> cellRows[cell] == row && cellColumns[cell] == column)
        .forEach(cell -> links.set(cellLinks[cell]));
    return links;
  }

  /** If all links join two groups, the more numerous, whose labels then read across. */
  private static <T> Optional<IntPredicate> rowSide(Snapshot snapshot, IntFunction<T> groupOf) {
    Map<T, Long> groups =
        IntStream.range(0, snapshot.nodes().size())
            .mapToObj(groupOf)
            .collect(
                Collectors.groupingBy(group -> group, LinkedHashMap::new, Collectors.counting()));
    if (groups.size() != 2
        || snapshot.links().stream()
            .anyMatch(link -> groupOf.apply(link.source()).equals(groupOf.apply(link.target())))) {
      return Optional.empty();
    }
    T larger = Collections.max(groups.entrySet(), Map.Entry.comparingByValue()).getKey();
    return Optional.of(node -> groupOf.apply(node).equals(larger));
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
