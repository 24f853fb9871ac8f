package org.nestwork.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.nestwork.graph.onemode.StrongComponents;
import org.nestwork.graph.twomode.Matching;

class GraphTest {
  private final Graph graph = Graphs.directed(4, 0, 1, 0, 1, 2, 0, 0, 0);

  @Test
  void listsNeighboursOnceButCountsEveryEdgeEnd() {
    assertArrayEquals(new int[] {0, 1}, graph.successors(0));
    assertArrayEquals(new int[] {0, 2}, graph.predecessors(0));
    assertArrayEquals(new int[] {0, 1, 2}, graph.neighbours(0));
    assertArrayEquals(new int[] {0, 1, 2}, graph.undirected().successors(0));
    assertArrayEquals(new int[] {0, 1, 2, 3}, graph.incidentEdges(0));
    assertEquals(5, graph.degree(0));
    assertEquals(0, graph.degree(3));
  }

  @Test
  void refusesAnEdgeToANodeThatDoesNotExist() {
    assertThrows(IllegalArgumentException.class, () -> Graphs.directed(2, 0, 2));
  }

  @Test
  void hierarchyLeavesOutSiblingsAndSurvivesCycles() {
    Graph partOf = Graphs.directed(6, 1, 0, 2, 0, 3, 1, 4, 3, 3, 4);
    assertEquals(Graphs.set(0, 1, 3, 4), Reach.hierarchy(partOf, Graphs.set(1)));
    assertEquals(Graphs.set(0, 1, 3), Reach.within(partOf, Graphs.set(1), 1));
    assertEquals(Graphs.set(0, 1, 2, 3, 4), Reach.largestComponent(partOf));
    assertArrayEquals(new int[] {1, 0, 2, 1, 2, -1}, Reach.distances(partOf, 1));
  }

  @Test
  void deepChainsNeedNoStack() {
    Graph ring = Graphs.ring(200_000);
    assertEquals(100_000, Reach.distances(ring, 0)[100_000]);
    assertEquals(0, Arrays.stream(StrongComponents.of(ring)).max().orElseThrow());
    assertEquals(100_000, Matching.maximum(ring, Progress.NONE).size());
  }
}
