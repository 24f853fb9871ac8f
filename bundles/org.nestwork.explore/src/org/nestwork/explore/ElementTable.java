package org.nestwork.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.core.Words;
import org.nestwork.io.sheets.ClipboardTable;
import org.nestwork.model.Element;
import org.nestwork.model.Item;
import org.nestwork.model.Link;
import org.nestwork.model.Node;
import org.nestwork.model.Owner;
import org.nestwork.model.ValueType;
import org.nestwork.model.Work;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Typing;
import org.nestwork.model.data.Values;

/**
 * The shown nodes or links as rows and columns. It is immutable, so it is sorted off the UI thread.
 */
public final class ElementTable {
  static final String SOURCE = "source";
  static final String TARGET = "target";

  private final Snapshot snapshot;
  private final Owner owner;
  private final List<Field> columns = new ArrayList<>();
  private final int[] order;
  private final int[] rowOf;

  /** Sorted by the column of that name; in the network's own order if there is none. */
  public ElementTable(Snapshot snapshot, Owner owner, String sortBy, boolean descending) {
    this.snapshot = snapshot;
    this.owner = owner;
    if (owner == Owner.NODE) {
      Stream.of(Field.LABEL, Field.KIND)
          .forEach(name -> columns.add(new Field(name, ValueType.TEXT)));
      columns.addAll(snapshot.nodeFields());
      columns.add(new Field(Field.ID, ValueType.TEXT));
    } else {
      Stream.of(SOURCE, TARGET, Field.KIND)
          .forEach(name -> columns.add(new Field(name, ValueType.TEXT)));
      columns.add(new Field(Field.WEIGHT, ValueType.NUMBER));
      columns.add(new Field(Field.DIRECTED, ValueType.BOOLEAN));
      columns.addAll(snapshot.linkFields());
    }
    int size = owner == Owner.NODE ? snapshot.nodes().size() : snapshot.links().size();
    order =
        columns.stream().anyMatch(column -> column.name().equals(sortBy))
            ? sorted(size, sortBy, descending)
            : IntStream.range(0, size).toArray();
    rowOf = new int[size];
    IntStream.range(0, size).forEach(row -> rowOf[order[row]] = row);
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Owner owner() {
    return owner;
  }

  public List<Field> columns() {
    return Collections.unmodifiableList(columns);
  }

  public int size() {
    return order.length;
  }

  /** The row's node or link in the snapshot. */
  public int index(int row) {
    return order[row];
  }

  public Element element(int row) {
    return owner == Owner.NODE ? snapshot.modelNode(order[row]) : snapshot.modelLink(order[row]);
  }

  /** The rows of those elements that the table holds, in order. */
  public int[] rowsOf(List<Element> elements) {
    if (owner == Owner.NODE) {
      return elements.stream()
          .mapToInt(element -> element instanceof Node node ? snapshot.indexOf(node.getId()) : -1)
          .filter(node -> node >= 0)
          .map(node -> rowOf[node])
          .sorted()
          .toArray();
    }
    Set<Element> links =
        elements.stream().filter(Link.class::isInstance).collect(Collectors.toSet());
    return IntStream.range(0, links.isEmpty() ? 0 : size())
        .filter(row -> links.contains(element(row)))
        .toArray();
  }

  public String text(int row, int column) {
    return Typing.show(columns.get(column), value(order[row], columns.get(column).name()));
  }

  /** Ids, the ends of links and what is derived cannot be typed over. */
  public boolean isEditable(int row, Field column) {
    Element element = element(row);
    return switch (column.name()) {
      case Field.KIND -> element instanceof Item || element instanceof Link;
      case Field.ID -> owner == Owner.LINK;
      case SOURCE, TARGET -> owner == Owner.NODE;
      case Field.CATEGORY -> !(element instanceof Work);
      case Field.STYLE -> !(element instanceof Link link && link.getSource() instanceof Work);
      default -> true;
    };
  }

  /** The rows under a heading row, to paste into a spreadsheet. */
  public String copy(int[] rows) {
    List<List<?>> cells = new ArrayList<>(List.of(columns.stream().map(Field::name).toList()));
    for (int row : rows) {
      cells.add(
          IntStream.range(0, columns.size())
              .mapToObj(
                  column ->
                      value(order[row], columns.get(column).name()) instanceof Number number
                          ? number
                          : text(row, column))
              .toList());
    }
    return ClipboardTable.write(cells);
  }

  private Object value(int index, String field) {
    if (owner == Owner.NODE) {
      return snapshot.nodes().get(index).get(field);
    }
    LinkData link = snapshot.links().get(index);
    return switch (field) {
      case SOURCE -> snapshot.nodes().get(link.source()).label();
      case TARGET -> snapshot.nodes().get(link.target()).label();
      default -> link.get(field);
    };
  }

  /** Numbers come before text, and empty cells last in either direction. */
  private int[] sorted(int size, String field, boolean descending) {
    record Key(int index, double number, String text) {}

    Comparator<Key> ascending = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
    return IntStream.range(0, size)
        .mapToObj(
            index ->
                value(index, field) instanceof Number number
                    ? new Key(index, number.doubleValue(), "0")
                    : new Key(
                        index,
                        Double.POSITIVE_INFINITY,
                        Words.folded(Values.format(value(index, field)))))
        .sorted(
            Comparator.comparing((Key key) -> key.text().isEmpty())
                .thenComparing(descending ? ascending.reversed() : ascending))
        .mapToInt(Key::index)
        .toArray();
  }
}
