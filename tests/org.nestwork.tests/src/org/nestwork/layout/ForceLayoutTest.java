package org.nestwork.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.core.UsageException;
import org.nestwork.graph.Graphs;
import org.nestwork.graph.Reach;

class ForceLayoutTest {
  @Test
  void positionsAreTheSameOnAnyNumberOfThreads() {
    Supplier<double[]> run =
        () -> Stages.place("force", Stages.of(Graphs.ring(5000)), Map.of("iterations", "12")).x();
    assertArrayEquals(Graphs.onThreads(1, run), Graphs.onThreads(4, run));
  }

  @Test
  void theContributionHasTheSameDefaultsAsTheEditor() {
    Stage stage = Stages.of(Graphs.random(5, 40));
    settle(layout(stage), stage);
    assertArrayEquals(stage.x(), Stages.place("force", stage.graph()).x());
  }

  @Property(tries = 40, seed = "1")
  void anySettingsLeaveNodesApartAndPinsInPlace(
      @ForAll long seed, @ForAll boolean strong, @ForAll boolean linLog, @ForAll boolean hubs) {
    Stage stage = Stages.of(Graphs.random(seed, 40));
    stage.x()[0] = 12.5;
    stage.y()[0] = -3;
    ForceSettings settings =
        new ForceSettings(
            seed, strong ? 0.01 : 500, Math.floorMod(seed, 3), strong, linLog, hubs, 1, 1.2);
    settle(
        new ForceLayout(
            stage.graph(), stage.radii(), stage.x(), stage.y(), Graphs.set(0), settings),
        stage);
    Stages.assertPlacedApart(stage);
    assertEquals(List.of(12.5, -3.0), List.of(stage.x()[0], stage.y()[0]));
  }

  @Test
  void nodesThatStartOnOneSpotArePulledApart() {
    Stage stage = Stages.of(Graphs.ring(100));
    Arrays.fill(stage.x(), 0);
    Arrays.fill(stage.y(), 0);
    settle(layout(stage), stage);
    Stages.assertPlacedApart(stage);
  }

  @Test
  void loneNodesStayNearTheRest() {
    int[] ends = new Random(1).ints(1200, 0, 200).toArray();
    Stage stage =
        Stages.place(
            "force", Stages.of(Graphs.undirected(220, ends)), Map.of("strong-gravity", "false"));
    int[] main = Reach.largestComponent(stage.graph()).stream().toArray();
    double width =
        Arrays.stream(main).mapToDouble(v -> stage.x()[v]).max().orElseThrow()
            - Arrays.stream(main).mapToDouble(v -> stage.x()[v]).min().orElseThrow();
    for (int lone = 200; lone < 220; lone++) {
      int node = lone;
      assertTrue(Arrays.stream(main).anyMatch(v -> Stages.distance(stage, v, node) < width / 4));
    }
  }

  @Test
  void neighboursFollowADraggedNode() {
    Stage stage = Stages.of(Graphs.ring(8));
    ForceLayout layout = layout(stage);
    settle(layout, stage);
    double before = stage.x()[1];
    layout.pin(0, 2000, 0);
    layout.reheat();
    assertFalse(layout.isSettled());
    settle(layout, stage);
    assertEquals(2000, stage.x()[0]);
    assertTrue(stage.x()[1] > before + 500);
    layout.release(0);
    layout.reheat();
    settle(layout, stage);
    assertTrue(stage.x()[0] < 2000);
  }

  @Test
  void aNewNodeGoesBesideItsNeighbourAndMovesNothing() {
    Stage stage = Stages.of(Graphs.undirected(4, 0, 1, 1, 2));
    System.arraycopy(new double[] {0, 1000}, 0, stage.x(), 0, 2);
    Arrays.fill(stage.y(), 0, 2, 0);
    ForceLayout.placeNew(stage.graph(), stage.radii(), stage.x(), stage.y());
    assertArrayEquals(new double[] {0, 1000}, Arrays.copyOf(stage.x(), 2));
    assertTrue(Stages.distance(stage, 1, 2) < 100);
    Stages.assertPlacedApart(stage);
  }

  @Test
  void senselessSettingsAreRefused() {
    for (Map<String, String> settings :
        List.of(Map.of("scaling", "0"), Map.of("theta", "-1"), Map.of("iterations", "0"))) {
      assertThrows(
          UsageException.class, () -> Stages.place("force", Stages.of(Graphs.ring(3)), settings));
    }
  }

  private static ForceLayout layout(Stage stage) {
    return new ForceLayout(
        stage.graph(),
        stage.radii(),
        stage.x(),
        stage.y(),
        stage.pinned(),
        ForceSettings.defaults());
  }

  private static void settle(ForceLayout layout, Stage stage) {
    while (!layout.isSettled()) {
      layout.step();
    }
    layout.copyPositions(stage.x(), stage.y());
  }
}
