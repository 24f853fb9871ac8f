package org.nestwork.model.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nestwork.graph.Graph;
import org.nestwork.model.Link;
import org.nestwork.model.Network;
import org.nestwork.model.Node;

/**
 * An immutable copy of a network, or of a part of it, with everything derived filled in. It is safe
 * on any thread. Nodes and links are known by their index, which {@link #graph()} shares.
 */
public final class Snapshot {
  private final String title;
  private final Table<NodeData, Node> nodes;
  private final Table<LinkData, Link> links;
  private Map<String, Integer> indexById;
  private Graph graph;
  private Graph nesting;

  /** The rows of nodes or of links, the model objects behind them, and their fields. */
  record Table<D, E>(List<D> rows, List<E> elements, List<Field> fields) {}

  Snapshot(String title, Table<NodeData, Node> nodes, Table<LinkData, Link> links) {
    this.title = title;
    this.nodes = nodes;
    this.links = links;
  }

  /** Copies a network that nothing changes meanwhile; a document has its own safe method. */
  public static Snapshot of(Network network) {
    return new SnapshotReader(network).read();
  }

  public String title() {
    return title;
  }

  public List<NodeData> nodes() {
    return nodes.rows();
  }

  public List<LinkData> links() {
    return links.rows();
  }

  /** The fields that {@link NodeData#values()} may hold: built-in ones in use, then the columns. */
  public List<Field> nodeFields() {
    return nodes.fields();
  }

  /** The fields that {@link LinkData#values()} may hold. */
  public List<Field> linkFields() {
    return links.fields();
  }

  /** The model object behind a node, to select or edit. Off the UI thread it is only a handle. */
  public Node modelNode(int index) {
    return nodes.elements().get(index);
  }

  /** The model object behind a link, to select or edit. Off the UI thread it is only a handle. */
  public Link modelLink(int index) {
    return links.elements().get(index);
  }

  /** The index of the node with this id, or -1. */
  public synchronized int indexOf(String id) {
    if (indexById == null) {
      indexById = new HashMap<>(nodes().size() * 2);
      for (int i = 0; i < nodes().size(); i++) {
        indexById.put(nodes().get(i).id(), i);
      }
    }
    return indexById.getOrDefault(id, -1);
  }

  /** Whether any link is directed. */
  public boolean isDirected() {
    return links().stream().anyMatch(LinkData::directed);
  }

  /** One weighted edge for each link, in the same order; directed if any link is. */
  public synchronized Graph graph() {
    if (graph == null) {
      graph = graphOf(links(), isDirected());
    }
    return graph;
  }

  /** Only the links from a part to its whole, over the same nodes. */
  public synchronized Graph nesting() {
    if (nesting == null) {
      nesting = graphOf(links().stream().filter(link -> Kinds.nests(link.kind())).toList(), true);
    }
    return nesting;
  }

  /** The chosen nodes, and those of the chosen links that have both ends among them. */
  public Snapshot subset(BitSet keptNodes, BitSet keptLinks) {
    boolean allNodes = keptNodes.cardinality() == nodes().size();
    if (allNodes && keptLinks.cardinality() == links().size()) {
      return this;
    }
    int[] index = new int[nodes().size()];
    List<NodeData> nodeRows = new ArrayList<>();
    List<Node> nodeElements = new ArrayList<>();
    for (int i = keptNodes.nextSetBit(0); i >= 0; i = keptNodes.nextSetBit(i + 1)) {
      index[i] = nodeRows.size();
      nodeRows.add(nodes().get(i));
      nodeElements.add(modelNode(i));
    }
    List<LinkData> linkRows = new ArrayList<>();
    List<Link> linkElements = new ArrayList<>();
    for (int i = keptLinks.nextSetBit(0); i >= 0; i = keptLinks.nextSetBit(i + 1)) {
      LinkData link = links().get(i);
      if (keptNodes.get(link.source()) && keptNodes.get(link.target())) {
        linkRows.add(
            allNodes
                ? link
                : new LinkData(
                    index[link.source()],
                    index[link.target()],
                    link.kind(),
                    link.directed(),
                    link.weight(),
                    link.values()));
        linkElements.add(modelLink(i));
      }
    }
    return new Snapshot(
        title,
        new Table<>(Collections.unmodifiableList(nodeRows), nodeElements, nodeFields()),
        new Table<>(Collections.unmodifiableList(linkRows), linkElements, linkFields()));
  }

  private Graph graphOf(List<LinkData> edges, boolean directed) {
    int[] sources = new int[edges.size()];
    int[] targets = new int[edges.size()];
    double[] weights = new double[edges.size()];
    for (int i = 0; i < sources.length; i++) {
      LinkData link = edges.get(i);
      sources[i] = link.source();
      targets[i] = link.target();
      weights[i] = link.weight();
    }
    return Graph.of(nodes().size(), sources, targets, weights, directed);
  }
}
