package org.example.outline;

import java.util.stream.IntStream;
import org.nestwork.analysis.Measure;
import org.nestwork.analysis.Scores;
import org.nestwork.analysis.Subject;
import org.nestwork.core.Options;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;

/** Counts, for each node, the neighbours that have no other neighbour. Direction is ignored. */
public final class LooseEnds implements Measure {
  @Override
  public Scores take(Subject subject, Options options, Progress progress) {
    Graph graph = subject.graph();
    int[] counts = new int[graph.nodeCount()];
    for (int node = 0; node < counts.length; node++) {
      progress.advance((double) node / counts.length);
      int[] neighbours = graph.neighbours(node);
      if (neighbours.length == 1 && neighbours[0] != node) {
        counts[neighbours[0]]++;
      }
    }
    return Scores.counts(IntStream.of(counts));
  }
}
