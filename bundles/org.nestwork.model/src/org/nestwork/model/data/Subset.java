package org.nestwork.model.data;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.nestwork.graph.Graph;
import org.nestwork.model.Link;
import org.nestwork.model.Node;

/** Some nodes and links of a snapshot. It copies none of them, so that filtering is quick. */
final class Subset {
  private final Snapshot whole;
  private final int[] nodes;
  private final int[] links;

  /** For each node of the whole, its index here or -1. */
  private final int[] renumbered;

  Subset(Snapshot whole, BitSet keptNodes, BitSet keptLinks) {
    this.whole = whole;
    nodes = keptNodes.stream().toArray();
    renumbered = new int[whole.nodes().size()];
    Arrays.fill(renumbered, -1);
    for (int node = 0; node < nodes.length; node++) {
      renumbered[nodes[node]] = node;
    }
    Graph graph = whole.graph();
    int[] kept = new int[keptLinks.cardinality()];
    int count = 0;
    for (int link = keptLinks.nextSetBit(0); link >= 0; link = keptLinks.nextSetBit(link + 1)) {
      if (renumbered[graph.source(link)] >= 0 && renumbered[graph.target(link)] >= 0) {
        kept[count++] = link;
      }
    }
    links = count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  Snapshot.Table<NodeData, Node> nodes() {
    return new Snapshot.Table<>(
        new Rows<>(nodes, whole.nodes()::get),
        new Rows<>(nodes, whole::modelNode),
        whole.nodeFields());
  }

  Snapshot.Table<LinkData, Link> links() {
    return new Snapshot.Table<>(
        new Rows<>(links, this::link), new Rows<>(links, whole::modelLink), whole.linkFields());
  }

  int indexOf(String id) {
    int node = whole.indexOf(id);
    return node < 0 ? -1 : renumbered[node];
  }

  Graph graph() {
    Graph all = whole.graph();
    int[] sources = new int[links.length];
    int[] targets = new int[links.length];
    double[] weights = new double[links.length];
    boolean directed = false;
    for (int i = 0; i < links.length; i++) {
      sources[i] = renumbered[all.source(links[i])];
      targets[i] = renumbered[all.target(links[i])];
      weights[i] = all.weight(links[i]);
      directed = directed || all.isDirected() && whole.links().get(links[i]).directed();
    }
    return Graph.wrap(nodes.length, sources, targets, weights, directed);
  }

  private LinkData link(int index) {
    LinkData link = whole.links().get(index);
    return new LinkData(
        renumbered[link.source()],
        renumbered[link.target()],
        link.kind(),
        link.directed(),
        link.weight(),
        link.values());
  }

  private static final class Rows<T> extends AbstractList<T> implements RandomAccess {
    private final int[] indexes;
    private final IntFunction<T> row;

    Rows(int[] indexes, IntFunction<T> row) {
      this.indexes = indexes;
      this.row = row;
    }

    @Override
    public T get(int index) {
      return row.apply(indexes[index]);
    }

    @Override
    public int size() {
      return indexes.length;
    }
  }
}
