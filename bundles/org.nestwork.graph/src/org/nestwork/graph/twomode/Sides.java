package org.nestwork.graph.twomode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Reach;
import org.nestwork.graph.internal.Adjacency;

/**
 * Finds and checks the two sides of a graph, in O(n + m). Direction is ignored. Throughout this
 * package a side is a set of nodes, and the other side is all the rest.
 */
public final class Sides {
  private Sides() {}

  /** Whether the nodes can be split so that every edge runs between the two sides. */
  public static boolean isBipartite(Graph graph) {
    return oddCycle(graph).isEmpty();
  }

  /** The nodes of a cycle of odd length, in order, which shows that a graph is not bipartite. */
  public static Optional<int[]> oddCycle(Graph graph) {
    return Optional.ofNullable(search(graph, new BitSet()));
  }

  /**
   * The nodes of colour 1 in a two-colouring. As in NetworkX, in each part the first node with an
   * outgoing edge has colour 1, and nodes without edges have colour 0.
   *
   * @throws NotBipartiteException if there is no two-colouring
   */
  public static BitSet colouring(Graph graph) {
    BitSet colour = new BitSet();
    int[] cycle = search(graph, colour);
    if (cycle != null) {
      throw new NotBipartiteException(cycle);
    }
    return colour;
  }

  /**
   * One side of a connected graph: the nodes of colour 1.
   *
   * @throws AmbiguousSidesException if the graph is not connected
   * @throws NotBipartiteException if it has no sides
   */
  public static BitSet find(Graph graph) {
    BitSet side = colouring(graph);
    if (Reach.largestComponent(graph).cardinality() < graph.nodeCount()) {
      throw new AmbiguousSidesException();
    }
    return side;
  }

  /** The nodes that are not on the given side. */
  public static BitSet other(Graph graph, BitSet side) {
    BitSet other = (BitSet) side.clone();
    other.flip(0, graph.nodeCount());
    return other;
  }

  /** Whether every edge has exactly one end among these nodes. */
  public static boolean isSide(Graph graph, BitSet nodes) {
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (nodes.get(graph.source(e)) == nodes.get(graph.target(e))) {
        return false;
      }
    }
    return true;
  }

  /** The edges over the product of the sides' sizes, halved if directed; 0 without edges. */
  public static double density(Graph graph, BitSet side) {
    double pairs = (double) side.cardinality() * (graph.nodeCount() - side.cardinality());
    return graph.edgeCount() == 0 ? 0 : graph.edgeCount() / pairs / (graph.isDirected() ? 2 : 1);
  }

  /** Colours the nodes breadth first, until done (null) or until an edge closes an odd cycle. */
  private static int[] search(Graph graph, BitSet colour) {
    Adjacency out = Adjacency.outgoing(graph);
    Adjacency links = graph.isDirected() ? Adjacency.outgoing(graph.undirected()) : out;
    int[] parent = new int[links.size()];
    Arrays.fill(parent, -1);
    int[] queue = new int[links.size()];
    int tail = 0;
    for (int root = 0; root < parent.length; root++) {
      if (parent[root] >= 0 || out.degree(root) == 0) {
        continue;
      }
      parent[root] = root;
      colour.set(root);
      queue[tail++] = root;
      for (int head = tail - 1; head < tail; head++) {
        int v = queue[head];
        for (int i = links.start()[v]; i < links.start()[v + 1]; i++) {
          int w = links.nodes()[i];
          if (parent[w] < 0) {
            parent[w] = v;
            colour.set(w, !colour.get(v));
            queue[tail++] = w;
          } else if (colour.get(w) == colour.get(v)) {
            return cycle(parent, v, w);
          }
        }
      }
    }
    return null;
  }

  /** Two linked nodes of one colour are equally deep, so their paths upwards meet in step. */
  private static int[] cycle(int[] parent, int first, int last) {
    int depth = 0;
    for (int a = first, b = last; a != b; a = parent[a], b = parent[b]) {
      depth++;
    }
    int[] cycle = new int[2 * depth + 1];
    for (int i = 0, a = first, b = last; i <= depth; i++, a = parent[a], b = parent[b]) {
      cycle[i] = a;
      cycle[2 * depth - i] = b;
    }
    return cycle;
  }
}
