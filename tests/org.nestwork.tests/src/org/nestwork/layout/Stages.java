package org.nestwork.layout;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.nestwork.core.Contribution;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Graphs;

/** Stages for tests, and what to ask of them. */
final class Stages {
  private Stages() {}

  static Stage of(Graph graph) {
    int size = graph.nodeCount();
    double[] nowhere = new double[size];
    Arrays.fill(nowhere, Double.NaN);
    return new Stage(
        graph,
        Graphs.directed(size),
        new Random(size).doubles(size, 4, 24).toArray(),
        nowhere,
        nowhere.clone(),
        new BitSet(),
        Collections.nCopies(size, "node"),
        Collections.nCopies(size, "A label"),
        new BitSet());
  }

  static Stage place(String id, Stage stage, Map<String, String> settings) {
    Contribution<Layout> layout = Layout.POINT.get(id);
    layout.create().place(stage, layout.options(settings), new NullProgressMonitor());
    return stage;
  }

  static Stage place(String id, Graph graph) {
    return place(id, of(graph), Map.of());
  }

  static double distance(Stage stage, int a, int b) {
    return Math.hypot(stage.x()[a] - stage.x()[b], stage.y()[a] - stage.y()[b]);
  }

  static void assertPlacedApart(Stage stage) {
    for (int a = 0; a < stage.x().length; a++) {
      assertTrue(Double.isFinite(stage.x()[a] + stage.y()[a]), "a node has no place");
      for (int b = 0; b < a; b++) {
        assertTrue(distance(stage, a, b) >= stage.radii()[a] + stage.radii()[b], "nodes overlap");
      }
    }
  }
}
