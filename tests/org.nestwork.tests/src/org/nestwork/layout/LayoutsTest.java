package org.nestwork.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.core.Contribution;
import org.nestwork.core.NestworkException;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Graphs;

class LayoutsTest {
  @Property(tries = 25, seed = "1")
  void everyLayoutPlacesAllNodesApartAndRepeatsItself(@ForAll long seed) {
    Graph graph = Graphs.random(seed, 30);
    for (String id : List.of("force", "layered", "two-columns", "radial", "circle")) {
      Stage stage = Stages.place(id, graph);
      Stages.assertPlacedApart(stage);
      assertArrayEquals(stage.y(), Stages.place(id, graph).y(), id);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"force", "layered", "two-columns", "radial", "circle"})
  void tinyNetworksHaveALayout(String id) {
    for (int size = 0; size < 4; size++) {
      Stages.assertPlacedApart(Stages.place(id, Graphs.undirected(size)));
    }
  }

  @Test
  void layersPutWholesBeforeTheirParts() {
    Graph partOf = Graphs.directed(4, 0, 1, 1, 2, 3, 2);
    Stage flat = Stages.of(partOf);
    Stage stage =
        new Stage(
            partOf,
            partOf,
            flat.radii(),
            flat.x(),
            flat.y(),
            flat.pinned(),
            flat.kinds(),
            flat.labels(),
            flat.selection());
    double[] y = Stages.place("layered", stage, Map.of("direction", "down")).y();
    assertTrue(y[2] < y[1] && y[1] < y[0] && y[2] < y[3]);
    assertThrows(
        NestworkException.class, () -> Stages.place("layered", stage, Map.of("max-layered", "6")));
  }

  @Test
  void twoColumnsUntangleAShuffledChain() {
    List<Integer> chain = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
    Collections.shuffle(chain, new Random(3));
    Stage stage =
        Stages.place(
            "two-columns",
            Graphs.undirected(
                12,
                IntStream.range(0, 11)
                    .flatMap(i -> IntStream.of(chain.get(i), chain.get(i + 1)))
                    .toArray()));
    double way = Math.signum(stage.y()[chain.get(2)] - stage.y()[chain.get(0)]);
    for (int i = 2; i < 12; i++) {
      assertNotEquals(stage.x()[chain.get(i)], stage.x()[chain.get(i - 1)]);
      assertEquals(way, Math.signum(stage.y()[chain.get(i)] - stage.y()[chain.get(i - 2)]));
    }
  }

  @Test
  void ringsShowTheStepsFromTheSelection() {
    Stage stage = Stages.of(Graphs.undirected(5, 0, 1, 1, 2, 2, 3));
    stage.selection().set(2);
    Stages.place("radial", stage, Map.of());
    assertEquals(Stages.distance(stage, 2, 1), Stages.distance(stage, 2, 3), 1e-9);
    assertTrue(Stages.distance(stage, 2, 1) < Stages.distance(stage, 2, 0));
    assertTrue(Stages.distance(stage, 2, 0) < Stages.distance(stage, 2, 4));
  }

  @Test
  void aLayoutCanBeCancelled() {
    IProgressMonitor monitor = new NullProgressMonitor();
    monitor.setCanceled(true);
    Contribution<Layout> force = Layout.POINT.get("force");
    assertThrows(
        OperationCanceledException.class,
        () -> force.create().place(Stages.of(Graphs.ring(5)), force.options(Map.of()), monitor));
  }
}
