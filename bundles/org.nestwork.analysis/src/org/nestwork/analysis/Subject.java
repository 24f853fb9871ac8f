package org.nestwork.analysis;

import java.util.BitSet;
import org.nestwork.graph.Graph;
import org.nestwork.model.data.Snapshot;

/** What a {@link Measure} works on: the part of a network that the filters leave. */
public interface Subject {
  /** The nodes and links, with their labels and attributes. */
  Snapshot snapshot();

  /**
   * The graph with the direction and the weights that the user chose. Its nodes are numbered as in
   * the snapshot; its edges need not be.
   */
  Graph graph();

  /**
   * One of the two sides: the one that the user named, or else one that the network shows.
   *
   * @throws org.nestwork.core.NestworkException if there is none, or more than one way to split it
   */
  BitSet side();

  /** Tells the user something about the result, such as why some nodes have no value. */
  void remark(String sentence);
}
