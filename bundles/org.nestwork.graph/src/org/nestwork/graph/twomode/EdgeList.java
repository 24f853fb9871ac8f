package org.nestwork.graph.twomode;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;

/** Collects weighted edges. */
final class EdgeList {
  private final IntStream.Builder sources = IntStream.builder();
  private final IntStream.Builder targets = IntStream.builder();
  private final DoubleStream.Builder weights = DoubleStream.builder();

  void add(int source, int target, double weight) {
    sources.add(source);
    targets.add(target);
    weights.add(weight);
  }

  Graph toGraph(int nodeCount, boolean directed) {
    return Graph.of(
        nodeCount,
        sources.build().toArray(),
        targets.build().toArray(),
        weights.build().toArray(),
        directed);
  }
}
