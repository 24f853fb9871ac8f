package org.nestwork.graph.twomode;

import java.util.Arrays;
import java.util.BitSet;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.internal.Adjacency;

/**
 * A largest set of edges of which no two share a node, by Hopcroft and Karp's algorithm (1973) in
 * O(m√n). Direction and weights are ignored.
 */
public final class Matching {
  private static final int NONE = -1;

  private final Adjacency links;
  private final int[] side;
  private final int[] partner;

  /** For nodes of the side, the number of matched edges on the way from an unmatched node. */
  private final int[] layer;

  private Matching(Graph graph) {
    side = Sides.colouring(graph).stream().toArray();
    links = Adjacency.outgoing(graph.undirected());
    partner = new int[links.size()];
    Arrays.fill(partner, NONE);
    layer = new int[links.size()];
  }

  /**
   * Finds a maximum matching. The sides need not be given, since any two-colouring gives one of the
   * same size.
   *
   * @throws NotBipartiteException if the graph is not bipartite
   */
  public static Matching maximum(Graph graph, Progress progress) {
    Matching matching = new Matching(graph);
    int[] path = new int[matching.side.length];
    while (matching.findLayers()) {
      progress.advance((double) matching.size() / matching.side.length);
      int[] next = matching.links.start().clone();
      for (int v : matching.side) {
        if (matching.partner[v] == NONE) {
          matching.augment(v, next, path);
        }
      }
    }
    return matching;
  }

  /** The number of matched pairs. */
  public int size() {
    return (int) Arrays.stream(side).filter(v -> partner[v] != NONE).count();
  }

  /** The node that a node is matched with, or -1. */
  public int partner(int node) {
    return partner[node];
  }

  /** A smallest set of nodes that touches every edge: one from each pair (Kőnig's theorem). */
  public BitSet vertexCover() {
    BitSet cover = new BitSet();
    for (int v : side) {
      if (partner[v] != NONE) {
        cover.set(layer[v] == NONE ? v : partner[v]);
      }
    }
    return cover;
  }

  /** Returns whether some path can still make the matching larger. */
  private boolean findLayers() {
    int[] queue = new int[side.length];
    int tail = 0;
    for (int v : side) {
      layer[v] = partner[v] == NONE ? 0 : NONE;
      if (partner[v] == NONE) {
        queue[tail++] = v;
      }
    }
    boolean found = false;
    for (int head = 0; head < tail; head++) {
      int v = queue[head];
      for (int i = links.start()[v]; i < links.start()[v + 1]; i++) {
        int w = partner[links.nodes()[i]];
        found |= w == NONE;
        if (w != NONE && layer[w] == NONE) {
          layer[w] = layer[v] + 1;
          queue[tail++] = w;
        }
      }
    }
    return found;
  }

  private void augment(int root, int[] next, int[] path) {
    int depth = 0;
    path[0] = root;
    while (depth >= 0) {
      int v = path[depth];
      if (next[v] == links.start()[v + 1]) {
        depth--;
        continue;
      }
      int w = partner[links.nodes()[next[v]++]];
      if (w == NONE) {
        for (; depth >= 0; depth--) {
          int across = links.nodes()[next[path[depth]] - 1];
          partner[path[depth]] = across;
          partner[across] = path[depth];
        }
      } else if (layer[w] == layer[v] + 1) {
        path[++depth] = w;
      }
    }
  }
}
