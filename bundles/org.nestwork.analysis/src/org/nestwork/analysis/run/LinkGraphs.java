package org.nestwork.analysis.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Words;
import org.nestwork.graph.Graph;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Values;

/** Turns a snapshot's links into the graph that an algorithm runs on. */
public final class LinkGraphs {
  private LinkGraphs() {}

  /** The link attributes that can serve as weights. */
  public static List<String> weightChoices(Snapshot snapshot) {
    return Stream.concat(
            Stream.of(Field.WEIGHT),
            snapshot.linkFields().stream().filter(Field::isNumeric).map(Field::name))
        .distinct()
        .toList();
  }

  /** One edge for each link, weighted by an attribute, or not at all if that is null. */
  static Graph weighted(
      Snapshot snapshot, String attribute, Traits.WeightUse use, Consumer<String> remarks) {
    if (attribute == null) {
      return snapshot.graph().withWeights(null);
    }
    if (!attribute.equals(Field.WEIGHT)
        && snapshot.linkFields().stream().noneMatch(field -> field.name().equals(attribute))) {
      throw new NestworkException(
          "Links have no attribute \""
              + attribute
              + "\"; choose one of "
              + String.join(", ", weightChoices(snapshot))
              + ".");
    }
    long without = snapshot.links().stream().filter(link -> link.get(attribute) == null).count();
    if (without > 0) {
      remarks.accept(
          "A weight of 1 is used for "
              + Words.count(without, "link")
              + " with no "
              + attribute
              + ".");
    }
    return snapshot
        .graph()
        .withWeights(
            snapshot.links().stream()
                .mapToDouble(link -> weight(snapshot, link, attribute, use))
                .toArray());
  }

  /** In a directed network, a link without direction runs both ways. */
  static Graph directed(Snapshot snapshot, Graph links) {
    if (!links.isDirected()) {
      return links;
    }
    int count = links.edgeCount();
    int[] edges =
        IntStream.concat(
                IntStream.range(0, count),
                IntStream.range(0, count)
                    .filter(
                        e ->
                            !snapshot.links().get(e).directed()
                                && links.source(e) != links.target(e)))
            .toArray();
    return Graph.of(
        links.nodeCount(),
        IntStream.range(0, edges.length)
            .map(i -> i < count ? links.source(i) : links.target(edges[i]))
            .toArray(),
        IntStream.range(0, edges.length)
            .map(i -> i < count ? links.target(i) : links.source(edges[i]))
            .toArray(),
        links.isWeighted() ? Arrays.stream(edges).mapToDouble(links::weight).toArray() : null,
        true);
  }

  /** Without direction, a link and one that runs back become one, as in NetworkX. */
  static Graph undirected(Graph links, Traits.WeightUse use) {
    if (!links.isDirected()) {
      return links;
    }
    double[] weights = IntStream.range(0, links.edgeCount()).mapToDouble(links::weight).toArray();
    BitSet kept = new BitSet();
    kept.set(0, weights.length);
    // For each other end, the links that no link back has answered yet, as a chain.
    int[] waiting = new int[links.nodeCount()];
    Arrays.fill(waiting, -1);
    int[] earlier = new int[weights.length];
    for (int v = 0; v < waiting.length; v++) {
      int[] edges = links.incidentEdges(v);
      for (int e : edges) {
        int w = links.opposite(e, v);
        int open = waiting[w];
        if (w > v && open >= 0 && links.source(open) != links.source(e)) {
          weights[open] =
              use == Traits.WeightUse.LENGTHS
                  ? Math.min(weights[open], weights[e])
                  : weights[open] + weights[e];
          kept.clear(e);
          waiting[w] = earlier[open];
        } else {
          earlier[e] = open;
          waiting[w] = e;
        }
      }
      for (int e : edges) {
        waiting[links.opposite(e, v)] = -1;
      }
    }
    return only(links.isWeighted() ? links.withWeights(weights) : links, kept).undirected();
  }

  static Graph only(Graph graph, BitSet edges) {
    return Graph.of(
        graph.nodeCount(),
        edges.stream().map(graph::source).toArray(),
        edges.stream().map(graph::target).toArray(),
        graph.isWeighted() ? edges.stream().mapToDouble(graph::weight).toArray() : null,
        graph.isDirected());
  }

  /** The edges that run between a side and the rest. */
  static BitSet across(Graph graph, BitSet side) {
    return SideChoice.where(
        graph.edgeCount(), e -> side.get(graph.source(e)) != side.get(graph.target(e)));
  }

  /** Whether no edge follows on another, as when each row of a table links a person to a club. */
  static boolean isOneWay(Graph graph) {
    BitSet sources = new BitSet();
    IntStream.range(0, graph.edgeCount()).map(graph::source).forEach(sources::set);
    return graph.isDirected()
        && IntStream.range(0, graph.edgeCount()).map(graph::target).noneMatch(sources::get);
  }

  private static double weight(
      Snapshot snapshot, LinkData link, String attribute, Traits.WeightUse use) {
    Object value = Objects.requireNonNullElse(link.get(attribute), 1);
    double weight =
        value instanceof Number number
            ? number.doubleValue()
            : Values.isNumber(value.toString()) ? Double.parseDouble(value.toString()) : Double.NaN;
    boolean length = use == Traits.WeightUse.LENGTHS;
    if (!Double.isFinite(weight) || weight < 0 || length && weight == 0) {
      throw new NestworkException(
          String.format(
              Locale.ROOT,
              "The link from \"%s\" to \"%s\" has the %s \"%s\", but a weight must be a number %s.",
              snapshot.nodes().get(link.source()).label(),
              snapshot.nodes().get(link.target()).label(),
              attribute,
              link.text(attribute),
              length ? "above 0, since it counts as a length" : "of 0 or more"));
    }
    return weight;
  }
}
