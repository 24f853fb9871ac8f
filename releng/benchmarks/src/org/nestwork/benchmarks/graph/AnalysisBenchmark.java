package org.nestwork.benchmarks.graph;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.onemode.Betweenness;
import org.nestwork.graph.onemode.Closeness;
import org.nestwork.graph.twomode.Projector;
import org.nestwork.graph.twomode.Weighting;

/**
 * Projection, betweenness and closeness beside Debian's python3-igraph and python3-networkx. Fails
 * if an answer differs. Takes about three minutes, nearly all of them igraph's; with the argument
 * {@code projection}, only that is timed.
 */
public final class AnalysisBenchmark {
  private static final double TOLERANCE = 1e-9;

  private AnalysisBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    boolean paths = !List.of(args).contains("projection");
    List<Sample> samples = new ArrayList<>(Sample.marvel().stream().toList());
    if (paths) {
      samples.add(Sample.wikiLike(20_000));
    }
    for (Sample sample : samples) {
      System.out.println(sample.title());
      Graph graph = sample.graph();
      JsonNode peers =
          Peer.ask(
              "/usr/bin/python3",
              "analysis/peers.py",
              Map.of(
                  "nodes",
                  graph.nodeCount(),
                  "edges",
                  sample.edges(),
                  "side",
                  sample.side().stream().toArray(),
                  "paths",
                  paths));
      if (!sample.side().isEmpty()) {
        Timed<Graph> links =
            Timed.of(
                200,
                101,
                () ->
                    Projector.onto(graph, sample.side())
                        .project(Weighting.WEIGHTED, Progress.NONE)
                        .graph());
        compare(
            "projection", new Timed<>(flat(links.result()), links.wall(), links.cpu()), peers, 2);
      }
      if (paths) {
        compare(
            "betweenness",
            Timed.of(0, 1, () -> Betweenness.exact(graph, true, Progress.NONE)),
            peers,
            5);
        compare("closeness", Timed.of(0, 3, () -> Closeness.of(graph, Progress.NONE)), peers, 20);
      }
    }
  }

  private static double[] flat(Graph links) {
    return IntStream.range(0, links.edgeCount())
        .boxed()
        .flatMapToDouble(
            e -> Arrays.stream(new double[] {links.source(e), links.target(e), links.weight(e)}))
        .toArray();
  }

  private static void compare(String work, Timed<double[]> ours, JsonNode peers, double target) {
    System.out.printf(
        Locale.ROOT, "  %-18s %9.4f s  (processor %.4f s)%n", work, ours.wall(), ours.cpu());
    for (Map.Entry<String, JsonNode> peer : peers.properties()) {
      JsonNode theirs = peer.getValue().get(work);
      double ratio = theirs.get("wall").asDouble() / ours.wall();
      System.out.printf(
          Locale.ROOT,
          "    %-16s %9.4f s  %7.1f× (processor %.1f×)  %s; %s%n",
          peer.getKey(),
          theirs.get("wall").asDouble(),
          ratio,
          theirs.get("cpu").asDouble() / ours.cpu(),
          agreement(work, ours.result(), theirs),
          peer.getKey().startsWith("igraph")
              ? Peer.verdict(ratio, target)
              : theirs.get("scaled").asBoolean() ? "time scaled up from a sample" : "whole run");
    }
  }

  private static String agreement(String work, double[] ours, JsonNode theirs) {
    if (!theirs.has("values")) {
      return "not compared";
    }
    double[] expected = Peer.numbers(theirs.get("values"));
    double[] actual =
        theirs.has("at")
            ? theirs.get("at").valueStream().mapToDouble(node -> ours[node.asInt()]).toArray()
            : ours;
    if (expected.length != actual.length
        || !IntStream.range(0, actual.length)
            .allMatch(i -> Math.abs(expected[i] - actual[i]) <= TOLERANCE)) {
      throw new IllegalStateException("The answers for " + work + " differ");
    }
    return String.format(Locale.ROOT, "%,d numbers agree", actual.length);
  }
}
