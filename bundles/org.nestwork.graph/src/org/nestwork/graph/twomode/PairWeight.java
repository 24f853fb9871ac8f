package org.nestwork.graph.twomode;

/** A caller's own weight for the links of a projection. It is called from several threads. */
@FunctionalInterface
public interface PairWeight {
  /**
   * The weight of the link from one node to another, given the neighbours they share, ascending.
   */
  double of(int source, int target, int[] shared);
}
