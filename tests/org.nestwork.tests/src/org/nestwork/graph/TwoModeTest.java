package org.nestwork.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nestwork.graph.Progress.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.graph.twomode.Matching;
import org.nestwork.graph.twomode.Matrices;
import org.nestwork.graph.twomode.ProjectionTooLargeException;
import org.nestwork.graph.twomode.Projector;
import org.nestwork.graph.twomode.Sides;
import org.nestwork.graph.twomode.SpectralBipartivity;
import org.nestwork.graph.twomode.TwoModeClustering;
import org.nestwork.graph.twomode.Weighting;

class TwoModeTest {
  private static final double EXACT = 1e-9;

  @Property(tries = 120, seed = "1")
  void everyProjectionMatchesItsDefinition(
      @ForAll long seed, @ForAll boolean proper, @ForAll boolean pruned) {
    Graph graph = proper ? Graphs.randomTwoMode(seed, 8) : Graphs.random(seed, 8);
    double minimum = pruned ? 1.01 : 0;
    Projector projector = Projector.onto(graph, Graphs.even(graph)).minimumWeight(minimum);
    for (Weighting weighting : Weighting.values()) {
      Graph links = projector.project(weighting, NONE).graph();
      double[] actual =
          IntStream.range(0, links.edgeCount())
              .boxed()
              .flatMapToDouble(
                  e ->
                      Arrays.stream(
                          new double[] {links.source(e), links.target(e), links.weight(e)}))
              .toArray();
      assertArrayEquals(
          naiveProjection(graph, weighting, minimum), actual, EXACT, weighting.name());
    }
  }

  private static double[] naiveProjection(Graph graph, Weighting weighting, double minimum) {
    Naive naive = new Naive(graph);
    List<Double> links = new ArrayList<>();
    for (int u : Graphs.even(graph).stream().toArray()) {
      for (int v : naive.nodes().toArray()) {
        int[] shared = naive.out(u).filter(x -> naive.strength[x][v] > 0).toArray();
        assertArrayEquals(shared, Projector.onto(graph, Graphs.even(graph)).sharedNeighbours(u, v));
        boolean repeat = v == u || !graph.isDirected() && v < u && v % 2 == 0;
        double weight = naiveWeight(naive, weighting, u, v, shared);
        if (shared.length > 0 && !repeat && weight >= minimum) {
          boolean weighted = weighting != Weighting.PLAIN && weighting != Weighting.MULTI;
          for (int copy = weighting == Weighting.MULTI ? shared.length : 1; copy > 0; copy--) {
            links.addAll(List.of((double) u, (double) v, weighted ? weight : 1));
          }
        }
      }
    }
    return links.stream().mapToDouble(x -> x).toArray();
  }

  private static double naiveWeight(Naive naive, Weighting weighting, int u, int v, int[] shared) {
    double[][] w = naive.strength;
    double count = shared.length;
    double product = Arrays.stream(shared).mapToDouble(x -> w[u][x] * w[x][v]).sum();
    return switch (weighting) {
      case PLAIN, MULTI, WEIGHTED -> count;
      case RATIO -> count / (naive.size / 2);
      case COLLABORATION ->
          Arrays.stream(shared)
              .mapToDouble(x -> naive.out(x).count())
              .filter(k -> k > 1)
              .map(k -> 1 / (k - 1))
              .sum();
      case JACCARD -> count / IntStream.concat(naive.out(u), naive.in(v)).distinct().count();
      case OVERLAP -> count / Math.min(naive.out(u).count(), naive.in(v).count());
      case SUM -> Arrays.stream(shared).mapToDouble(x -> w[u][x] + w[x][v]).sum();
      case MIN -> Arrays.stream(shared).mapToDouble(x -> Math.min(w[u][x], w[x][v])).sum();
      case PRODUCT -> product;
      case COSINE ->
          product
              / Math.sqrt(
                  naive.out(u).mapToDouble(x -> w[u][x] * w[u][x]).sum()
                      * naive.in(v).mapToDouble(x -> w[x][v] * w[x][v]).sum());
    };
  }

  @Property(tries = 150, seed = "2")
  void aRefusalGivesTheTrueSizeAndAWeightThatFits(@ForAll long seed, @ForAll Weighting weighting) {
    Graph graph = Graphs.randomTwoMode(seed, 15);
    Projector projector = Projector.onto(graph, Graphs.even(graph));
    int size = projector.project(weighting, NONE).graph().edgeCount();
    assertEquals(size, projector.mostLinks(size).project(weighting, NONE).graph().edgeCount());
    if (size > 0) {
      Projector limited = projector.mostLinks(size / 2);
      var refusal =
          assertThrows(ProjectionTooLargeException.class, () -> limited.project(weighting, NONE));
      assertEquals(size, refusal.links());
      refusal
          .fittingWeight()
          .ifPresent(
              weight ->
                  assertTrue(
                      limited.minimumWeight(weight).project(weighting, NONE).graph().edgeCount()
                          > 0));
    }
  }

  @Test
  void aHugeProjectionIsRefusedFromASample() {
    int tips = 50_000;
    Graph star =
        Graph.of(tips + 1, IntStream.rangeClosed(1, tips).toArray(), new int[tips], null, false);
    Projector projector = Projector.onto(star, Sides.other(star, Graphs.set(0))).mostLinks(1000);
    var refusal =
        assertThrows(
            ProjectionTooLargeException.class, () -> projector.project(Weighting.WEIGHTED, NONE));
    assertTrue(refusal.isEstimate());
    assertEquals(1, refusal.links() / (tips * (tips - 1.0) / 2), 0.01);
    assertTrue(refusal.fittingWeight().isEmpty());
  }

  @Property(tries = 120, seed = "3")
  void redundancyAndRobinsAlexanderMatchTheirDefinitions(
      @ForAll long seed, @ForAll boolean proper) {
    Graph graph = proper ? Graphs.randomTwoMode(seed, 8) : Graphs.random(seed, 10);
    Naive naive = new Naive(graph);
    assertArrayEquals(
        naive.each(naive::redundancy), TwoModeClustering.redundancy(graph, NONE), EXACT);
    assertEquals(naive.robinsAlexander(), TwoModeClustering.robinsAlexander(graph, NONE), EXACT);
  }

  @Property(tries = 80, seed = "4")
  void clusteringMatchesItsDefinition(@ForAll long seed) {
    Graph graph = Graphs.randomTwoMode(seed, 8);
    Naive naive = new Naive(graph);
    double[] expected =
        naive.each(
            v ->
                naive
                    .out(v)
                    .flatMap(naive::out)
                    .distinct()
                    .filter(u -> u != v)
                    .mapToDouble(
                        u ->
                            (double) naive.commonSuccessors(u, v).count()
                                / IntStream.concat(naive.out(u), naive.out(v)).distinct().count())
                    .average()
                    .orElse(0));
    assertArrayEquals(
        expected, TwoModeClustering.of(graph, TwoModeClustering.Mode.DOT, NONE), EXACT);
  }

  @Property(tries = 50, seed = "5")
  void spectralBipartivityMatchesTheSeries(@ForAll long seed) {
    Graph graph = Graphs.random(seed, 8);
    assertArrayEquals(
        new Naive(graph).spectralBipartivity(),
        SpectralBipartivity.of(graph, NONE).perNode(),
        EXACT);
  }

  @Test
  void spectralBipartivityDoesNotOverflow() {
    Graph heavy = Graphs.ring(3).withWeights(new double[] {1000, 1000, 1000});
    assertEquals(0.5, SpectralBipartivity.of(heavy, NONE).whole(), EXACT);
  }

  @Property(tries = 150, seed = "6")
  void aCoverOfTheSameSizeProvesTheMatchingMaximum(@ForAll long seed) {
    Graph graph = Graphs.randomTwoMode(seed, 40);
    Matching matching = Matching.maximum(graph, NONE);
    BitSet cover = matching.vertexCover();
    int[] matched =
        IntStream.range(0, graph.nodeCount()).filter(v -> matching.partner(v) >= 0).toArray();
    assertEquals(2 * cover.cardinality(), matched.length);
    for (int v : matched) {
      assertEquals(v, matching.partner(matching.partner(v)));
      assertTrue(Arrays.binarySearch(graph.neighbours(v), matching.partner(v)) >= 0);
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      assertTrue(cover.get(graph.source(e)) || cover.get(graph.target(e)));
    }
  }

  @Property(tries = 200, seed = "7")
  void aGraphHasEitherAColouringOrAnOddCycle(@ForAll long seed) {
    Graph graph = Graphs.random(seed, 40);
    Sides.oddCycle(graph)
        .ifPresentOrElse(
            cycle -> {
              assertEquals(1, cycle.length % 2);
              assertEquals(cycle.length, Graphs.set(cycle).cardinality());
              for (int i = 0; i < cycle.length; i++) {
                assertTrue(
                    Graphs.set(graph.neighbours(cycle[i])).get(cycle[(i + 1) % cycle.length]));
              }
            },
            () -> assertTrue(Sides.isSide(graph, Sides.colouring(graph))));
  }

  @Test
  void aBiadjacencyMatrixSurvivesTheRoundTrip() {
    double[][] matrix = {{0, 2, 1}, {0.5, 0, 0}};
    assertArrayEquals(
        matrix, Matrices.biadjacency(Matrices.fromBiadjacency(matrix), Graphs.set(0, 1)));
  }
}
