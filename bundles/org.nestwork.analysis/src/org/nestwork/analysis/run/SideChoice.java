package org.nestwork.analysis.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Words;
import org.nestwork.graph.Graph;
import org.nestwork.graph.twomode.AmbiguousSidesException;
import org.nestwork.graph.twomode.NotBipartiteException;
import org.nestwork.graph.twomode.Sides;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;

/**
 * A way to name one side of a two-mode network.
 *
 * @param name a node kind, {@code attribute=value}, {@code source} or {@code target}
 * @param linksWithin how many links do not run between this side and the rest
 * @param adopted how many of the nodes lack the value, and are on this side because their links say
 *     so
 */
public record SideChoice(String name, BitSet nodes, int linksWithin, int adopted) {
  private static final String SOURCE = "source";
  private static final String TARGET = "target";

  /** An attribute with more values than this is hardly meant to name sides. */
  private static final int MOST_VALUES = 6;

  private static final int CYCLE_SHOWN = 9;

  /** The side of that name, or a refusal that says what there is to choose from. */
  public static SideChoice named(Snapshot snapshot, String name) {
    String wanted = name.strip();
    BitSet nodes = withValue(snapshot, Field.KIND, wanted);
    int equals = wanted.indexOf('=');
    if (nodes.isEmpty() && equals > 0) {
      nodes =
          withValue(
              snapshot, wanted.substring(0, equals).strip(), wanted.substring(equals + 1).strip());
    } else if (nodes.isEmpty()
        && (wanted.equalsIgnoreCase(SOURCE) || wanted.equalsIgnoreCase(TARGET))) {
      nodes = ends(snapshot, wanted.equalsIgnoreCase(SOURCE));
      BitSet both = ends(snapshot, !wanted.equalsIgnoreCase(SOURCE));
      both.and(nodes);
      if (!both.isEmpty()) {
        throw new NestworkException(
            "\""
                + snapshot.nodes().get(both.nextSetBit(0)).label()
                + "\" is both a source and a target of links, so these are not two sides."
                + advice(snapshot));
      }
    }
    if (nodes.isEmpty() || nodes.cardinality() == snapshot.nodes().size()) {
      throw new NestworkException(
          (nodes.isEmpty() ? "No node is" : "Every node is")
              + " on the side \""
              + wanted
              + "\"."
              + advice(snapshot));
    }
    return of(snapshot, wanted, nodes);
  }

  /** The sides worth offering: those that leave the fewest links within a side come first. */
  public static List<SideChoice> offered(Snapshot snapshot) {
    List<SideChoice> choices = new ArrayList<>(byValue(snapshot, Field.KIND, Integer.MAX_VALUE));
    for (Field field : snapshot.nodeFields()) {
      if (field.type() != ValueType.LIST && field.type() != ValueType.NUMBER) {
        choices.addAll(byValue(snapshot, field.name(), MOST_VALUES));
      }
    }
    BitSet sources = ends(snapshot, true);
    BitSet targets = ends(snapshot, false);
    if (!sources.intersects(targets)) {
      choices.add(of(snapshot, SOURCE, sources));
      choices.add(of(snapshot, TARGET, targets));
    }
    Set<BitSet> seen = new HashSet<>();
    return choices.stream()
        .filter(choice -> choice.linksWithin < snapshot.links().size() && seen.add(choice.nodes))
        .sorted(Comparator.comparingInt(SideChoice::linksWithin))
        .toList();
  }

  /**
   * The side that the network itself shows: by kinds or an attribute, or else by the links of a
   * connected network. Its name is null in that last case. Where there is doubt, this asks.
   */
  public static SideChoice evident(Snapshot snapshot) {
    List<SideChoice> kinds = byValue(snapshot, Field.KIND, Integer.MAX_VALUE);
    Optional<SideChoice> clean =
        Stream.concat(
                kinds.stream(),
                offered(snapshot).stream().filter(choice -> choice.name.contains("=")))
            .filter(choice -> choice.linksWithin == 0)
            .findFirst();
    if (clean.isPresent()) {
      return clean.get();
    }
    if (kinds.size() == 2 && kinds.get(0).linksWithin < snapshot.links().size()) {
      return kinds.get(0);
    }
    try {
      return new SideChoice(null, Sides.find(snapshot.graph()), 0, 0);
    } catch (AmbiguousSidesException e) {
      throw new NestworkException(
          "The network is in several parts, and no kind or attribute says which nodes share a side."
              + advice(snapshot),
          e);
    } catch (NotBipartiteException e) {
      throw new NestworkException(noSides(snapshot, e) + advice(snapshot), e);
    }
  }

  static String noSides(Snapshot snapshot, NotBipartiteException fault) {
    return "The network does not have two sides, because these links form a ring of odd length: "
        + cycle(snapshot, fault.oddCycle())
        + ".";
  }

  /** The labels round a cycle and back to the first. */
  public static String cycle(Snapshot snapshot, int[] cycle) {
    return IntStream.rangeClosed(0, cycle.length)
        .filter(i -> i <= CYCLE_SHOWN || i == cycle.length)
        .mapToObj(
            i ->
                i == CYCLE_SHOWN && i < cycle.length
                    ? "…"
                    : snapshot.nodes().get(cycle[i % cycle.length]).label())
        .collect(Collectors.joining(" – "));
  }

  static BitSet where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static String advice(Snapshot snapshot) {
    List<String> names = offered(snapshot).stream().limit(8).map(SideChoice::name).toList();
    return " Name a side (--side or --onto) "
        + (names.isEmpty()
            ? "by a node kind or as attribute=value."
            : "such as " + String.join(", ", names) + ".");
  }

  private static List<SideChoice> byValue(Snapshot snapshot, String field, int mostValues) {
    Map<String, BitSet> sides = new TreeMap<>();
    for (int v = 0; v < snapshot.nodes().size() && sides.size() <= mostValues; v++) {
      sides.computeIfAbsent(snapshot.nodes().get(v).text(field), value -> new BitSet()).set(v);
    }
    if (sides.size() < 2 || sides.size() > mostValues) {
      return List.of();
    }
    sides.remove("");
    String prefix = field.equals(Field.KIND) ? "" : field + "=";
    return sides.entrySet().stream()
        .map(side -> of(snapshot, prefix + side.getKey(), side.getValue()))
        .toList();
  }

  /** Case is ignored only where nothing matches exactly. */
  private static BitSet withValue(Snapshot snapshot, String field, String value) {
    List<NodeData> nodes = snapshot.nodes();
    BitSet exact = where(nodes.size(), v -> nodes.get(v).text(field).equals(value));
    String spelt =
        snapshot.nodeFields().stream()
            .map(Field::name)
            .filter(field::equalsIgnoreCase)
            .findFirst()
            .orElse(field);
    return exact.isEmpty()
        ? where(
            nodes.size(),
            v ->
                nodes.get(v).text(field.equals(Field.KIND) ? field : spelt).equalsIgnoreCase(value))
        : exact;
  }

  private static BitSet ends(Snapshot snapshot, boolean sources) {
    BitSet ends = new BitSet();
    snapshot.links().forEach(link -> ends.set(sources ? link.source() : link.target()));
    return ends;
  }

  /** Tells the user of nodes that were put on this side although they lack its value. */
  void remarkOnAdopted(Consumer<String> remarks) {
    if (adopted > 0) {
      remarks.accept(
          "The side "
              + name
              + " includes "
              + Words.count(adopted, "node")
              + " that the source leaves undescribed, linked only to the other side.");
    }
  }

  /**
   * Placeholders have no attributes, so their links decide, provided that this makes clean sides.
   */
  private static SideChoice of(Snapshot snapshot, String name, BitSet nodes) {
    Graph graph = snapshot.graph();
    BitSet wider = (BitSet) nodes.clone();
    for (int v = nodes.nextClearBit(0); v < graph.nodeCount(); v = nodes.nextClearBit(v + 1)) {
      if (snapshot.nodes().get(v).missing() && graph.degree(v) > 0) {
        wider.set(v, Arrays.stream(graph.neighbours(v)).noneMatch(nodes::get));
      }
    }
    if (!wider.equals(nodes) && Sides.isSide(graph, wider)) {
      return new SideChoice(name, wider, 0, wider.cardinality() - nodes.cardinality());
    }
    return new SideChoice(
        name, nodes, graph.edgeCount() - LinkGraphs.across(graph, nodes).cardinality(), 0);
  }
}
