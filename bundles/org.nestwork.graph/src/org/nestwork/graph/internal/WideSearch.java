package org.nestwork.graph.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sixty-four breadth-first searches at once, one to each bit of a word (Then and others, "The More
 * the Merrier", 2014).
 */
public final class WideSearch {
  /**
   * What following an arc costs, against looking back along one, which also visits nodes in order.
   */
  private static final int PUSH_COST = 6;

  private final Adjacency out;
  private final Adjacency in;
  private final long[] unseen;
  private final long[] frontier;
  private final long[] arriving;
  private int[] active;
  private int[] touched;
  private int activeCount;
  private long frontierArcs;

  /** The arcs into nodes that some search has yet to reach. */
  private long unseenArcs;

  /** Prepares to search along the arcs {@code out}, of which {@code in} is the reverse. */
  public WideSearch(Adjacency out, Adjacency in) {
    this.out = out;
    this.in = in;
    int size = out.size();

    unseen = new long[size];
    frontier = new long[size];
    arriving = new long[size];
    active = new int[size];
    touched = new int[size];
  }

  /**
   * Orders sources so that those beside one hub follow each other. They reach most nodes on the
   * same level, which makes them cheap to run together. Sources that lead nowhere are left out.
   *
   * @param arcs numbered by falling degree, so that each row starts with its busiest node
   */
  public static int[] inBatchOrder(Adjacency arcs, IntStream sources) {
    return sources
        .filter(v -> arcs.degree(v) > 0)
        .mapToLong(v -> (long) arcs.nodes()[arcs.start()[v]] << 32 | v)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** Starts from up to 64 different nodes, once the last search has run to its end. */
  public void start(int[] sources) {
    Arrays.fill(unseen, -1L >>> Long.SIZE - sources.length);
    for (int bit = 0; bit < sources.length; bit++) {
      touched[bit] = sources[bit];
      arriving[sources[bit]] = 1L << bit;
    }
    unseenArcs = in.nodes().length;
    arrive(sources.length);
  }

  /** Takes one step further in all searches. */
  public void advance() {
    arrive(PUSH_COST * frontierArcs > unseenArcs + unseen.length ? pull() : push());
  }

  /** How many nodes the last step reached; 0 when all searches have ended. */
  public int frontierSize() {
    return activeCount;
  }

  /** One of the nodes that the last step reached. */
  public int frontierNode(int index) {
    return active[index];
  }

  /** The searches that reached a node in the last step, as bits. */
  public long searchesAt(int node) {
    return frontier[node];
  }

  private int push() {
    int[] start = out.start();
    int[] nodes = out.nodes();
    int found = 0;
    for (int a = 0; a < activeCount; a++) {
      int v = active[a];
      for (int i = start[v]; i < start[v + 1]; i++) {
        int w = nodes[i];
        long fresh = frontier[v] & unseen[w];
        if (fresh != 0) {
          if (arriving[w] == 0) {
            touched[found++] = w;
          }
          arriving[w] |= fresh;
        }
      }
    }
    return found;
  }

  private int pull() {
    int[] start = in.start();
    int[] nodes = in.nodes();
    int found = 0;
    for (int w = 0; w < unseen.length; w++) {
      if (unseen[w] == 0) {
        continue;
      }
      long missing = unseen[w];
      int end = start[w + 1];
      for (int i = start[w]; i < end && missing != 0; i++) {
        missing &= ~frontier[nodes[i]];
      }
      long fresh = unseen[w] & ~missing;
      arriving[w] = fresh;
      touched[found] = w;
      found += fresh == 0 ? 0 : 1;
    }
    return found;
  }

  /** Makes the nodes just found the frontier. */
  private void arrive(int found) {
    for (int a = 0; a < activeCount; a++) {
      frontier[active[a]] = 0;
    }
    frontierArcs = 0;
    for (int t = 0; t < found; t++) {
      int w = touched[t];
      unseen[w] &= ~arriving[w];
      frontier[w] = arriving[w];
      arriving[w] = 0;
      frontierArcs += out.degree(w);
      unseenArcs -= unseen[w] == 0 ? in.degree(w) : 0;
    }
    int[] spare = active;
    active = touched;
    touched = spare;
    activeCount = found;
  }
}
