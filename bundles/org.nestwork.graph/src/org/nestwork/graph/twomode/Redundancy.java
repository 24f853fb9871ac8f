package org.nestwork.graph.twomode;

import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.Tally;

/** One thread's work on node redundancy. */
final class Redundancy {
  private final Adjacency out;

  /** For each node, the last neighbour of the current node that was listed under it. */
  private final int[] lastEntry;

  private final int[] earlierEntry;
  private final int[] entryOwner;
  private final Tally listed;
  private final Tally partners;

  Redundancy(Adjacency out) {
    this.out = out;
    lastEntry = new int[out.size()];
    earlierEntry = new int[out.nodes().length];
    entryOwner = new int[out.nodes().length];
    listed = new Tally(out.size());
    partners = new Tally(out.size());
  }

  /**
   * Lists each neighbour under the other nodes that it points to. Its partners are the neighbours
   * listed there before it, so hubs cost only as much as they share with this node.
   */
  double of(int node) {
    double degree = out.degree(node);
    listed.clear();
    long pairs = 0;
    for (int i = out.start()[node]; i < out.start()[node + 1]; i++) {
      int neighbour = out.nodes()[i];
      int earlierNeighbours = i - out.start()[node];
      partners.clear();
      for (int entry = out.start()[neighbour]; entry < out.start()[neighbour + 1]; entry++) {
        int other = out.nodes()[entry];
        if (other == node) {
          continue;
        }
        earlierEntry[entry] = listed.count(other) == 0 ? -1 : lastEntry[other];
        entryOwner[entry] = neighbour;
        lastEntry[other] = entry;
        listed.add(other);
        int e = earlierEntry[entry];
        for (; e >= 0 && partners.size() < earlierNeighbours; e = earlierEntry[e]) {
          partners.add(entryOwner[e]);
        }
      }
      pairs += partners.size();
    }
    return degree < 2 ? Double.NaN : 2 * pairs / (degree * (degree - 1));
  }
}
