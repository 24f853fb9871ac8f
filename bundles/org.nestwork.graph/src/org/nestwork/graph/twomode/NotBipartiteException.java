package org.nestwork.graph.twomode;

/** The graph has no two sides, because it has a cycle of odd length. */
public final class NotBipartiteException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int[] oddCycle;

  NotBipartiteException(int[] oddCycle) {
    super("The graph is not bipartite: it has a cycle of length " + oddCycle.length);
    this.oddCycle = oddCycle;
  }

  /** The nodes of such a cycle, in order; a single node for a self-loop. */
  public int[] oddCycle() {
    return oddCycle.clone();
  }
}
