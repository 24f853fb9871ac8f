package org.nestwork.graph;

import static org.nestwork.graph.Progress.NONE;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nestwork.graph.onemode.Betweenness;
import org.nestwork.graph.onemode.Closeness;
import org.nestwork.graph.onemode.Clustering;
import org.nestwork.graph.onemode.Degrees;
import org.nestwork.graph.onemode.Eigenvector;
import org.nestwork.graph.onemode.PageRank;
import org.nestwork.graph.onemode.StrongComponents;
import org.nestwork.graph.twomode.Matching;
import org.nestwork.graph.twomode.Matrices;
import org.nestwork.graph.twomode.Projection;
import org.nestwork.graph.twomode.Projector;
import org.nestwork.graph.twomode.Sides;
import org.nestwork.graph.twomode.SpectralBipartivity;
import org.nestwork.graph.twomode.TwoModeCentrality;
import org.nestwork.graph.twomode.TwoModeClustering;
import org.nestwork.graph.twomode.Weighting;

/** Answers the questions of one file of NetworkX's reference values, in the shape that it uses. */
final class Reference {
  private final List<String> ids = new ArrayList<>();
  private final BitSet firstSide = new BitSet();
  private final Graph weighted;
  private final Graph graph;

  Reference(JsonNode input) {
    for (JsonNode node : input.get("nodes")) {
      firstSide.set(ids.size(), node.get("side").asInt() == 0);
      ids.add(node.get("id").asText());
    }
    List<JsonNode> edges = input.get("edges").valueStream().toList();
    weighted =
        Graph.of(
            ids.size(),
            edges.stream().mapToInt(edge -> ids.indexOf(edge.get(0).asText())).toArray(),
            edges.stream().mapToInt(edge -> ids.indexOf(edge.get(1).asText())).toArray(),
            edges.stream().mapToDouble(edge -> edge.get(2).asDouble()).toArray(),
            input.get("directed").asBoolean());
    graph = weighted.withWeights(null);
  }

  Object answer(String section, String key) {
    BitSet all = Sides.other(graph, new BitSet());
    BitSet side =
        section.equals("whole")
            ? all
            : section.equals("side_0") ? firstSide : Sides.other(graph, firstSide);
    if (section.equals("one_mode")) {
      return oneMode(key);
    }
    if (key.matches(".*clustering_(dot|min|max)")) {
      var mode =
          TwoModeClustering.Mode.valueOf(key.substring(key.length() - 3).toUpperCase(Locale.ROOT));
      double[] values = TwoModeClustering.of(graph, mode, NONE);
      return key.startsWith("average") ? TwoModeClustering.average(values, side) : byId(values);
    }
    return section.equals("whole")
        ? whole(key)
        : key.contains("projected") ? projection(key, side) : ofSide(key, side);
  }

  private Object whole(String key) {
    return switch (key) {
      case "is_bipartite" -> Sides.isBipartite(graph);
      case "sets" -> sets(Sides.find(graph));
      case "color" ->
          byId(
              IntStream.range(0, ids.size())
                  .mapToDouble(v -> Sides.colouring(graph).get(v) ? 1 : 0)
                  .toArray());
      case "spectral_bipartivity" -> SpectralBipartivity.of(weighted, NONE).whole();
      case "spectral_bipartivity_per_node" ->
          byId(SpectralBipartivity.of(weighted, NONE).perNode());
      case "spectral_bipartivity_unweighted" -> SpectralBipartivity.of(graph, NONE).whole();
      case "spectral_bipartivity_per_node_unweighted" ->
          byId(SpectralBipartivity.of(graph, NONE).perNode());
      case "robins_alexander_clustering" -> TwoModeClustering.robinsAlexander(graph, NONE);
      case "node_redundancy", "node_redundancy_two_or_more_neighbours" ->
          byId(TwoModeClustering.redundancy(graph, NONE));
      case "maximum_matching_size",
          "maximum_matching_size_sides_given",
          "maximum_matching_size_direction_ignored" ->
          Matching.maximum(graph, NONE).size();
      default -> throw new AssertionError("No answer to " + key);
    };
  }

  private Object ofSide(String key, BitSet side) {
    return switch (key) {
      case "is_bipartite_node_set" -> Sides.isSide(graph, side);
      case "sets" -> sets(side);
      case "density" -> Sides.density(graph, side);
      case "degrees" -> bySide(Degrees.total(graph), side);
      case "degrees_weighted" -> bySide(Degrees.total(weighted), side);
      case "closeness_centrality" -> byId(TwoModeCentrality.closeness(weighted, side, true, NONE));
      case "closeness_centrality_not_normalized" ->
          byId(TwoModeCentrality.closeness(weighted, side, false, NONE));
      case "degree_centrality" -> byId(TwoModeCentrality.degree(weighted, side));
      case "betweenness_centrality" -> byId(TwoModeCentrality.betweenness(weighted, side, NONE));
      case "biadjacency_matrix" -> matrix(weighted, side);
      case "biadjacency_matrix_unweighted" -> matrix(graph, side);
      default -> throw new AssertionError("No answer to " + key);
    };
  }

  private Object oneMode(String key) {
    return switch (key.replace("_converged", "")) {
      case "degree" -> byId(Degrees.total(graph));
      case "degree_weighted" -> byId(Degrees.total(weighted));
      case "in_degree" -> byId(Degrees.in(graph));
      case "out_degree" -> byId(Degrees.out(graph));
      case "degree_centrality" -> byId(Degrees.centrality(graph));
      case "betweenness_centrality" -> byId(Betweenness.exact(graph, true, NONE));
      case "closeness_centrality" -> byId(Closeness.of(graph, NONE));
      case "eigenvector_centrality" -> byId(Eigenvector.of(graph, NONE));
      case "pagerank" -> byId(PageRank.of(weighted, PageRank.DAMPING, NONE));
      case "pagerank_unweighted" -> byId(PageRank.of(graph, PageRank.DAMPING, NONE));
      case "clustering" -> byId(Clustering.of(graph, NONE));
      case "connected_components", "weakly_connected_components" -> groups(Reach.components(graph));
      case "strongly_connected_components" -> groups(StrongComponents.of(graph));
      default -> throw new AssertionError("No answer to " + key);
    };
  }

  private Object projection(String key, BitSet side) {
    Projector projector = Projector.onto(weighted, side);
    Projection made =
        switch (key) {
          case "projected_graph" -> projector.project(Weighting.PLAIN, NONE);
          case "projected_graph_multigraph" -> projector.project(Weighting.MULTI, NONE);
          case "weighted_projected_graph" -> projector.project(Weighting.WEIGHTED, NONE);
          case "weighted_projected_graph_ratio" -> projector.project(Weighting.RATIO, NONE);
          case "collaboration_weighted_projected_graph" ->
              projector.project(Weighting.COLLABORATION, NONE);
          case "overlap_weighted_projected_graph_jaccard" ->
              projector.project(Weighting.JACCARD, NONE);
          case "overlap_weighted_projected_graph_min" -> projector.project(Weighting.OVERLAP, NONE);
          case "generic_weighted_projected_graph" ->
              projector.project((u, v, shared) -> shared.length, NONE);
          default -> throw new AssertionError("No answer to " + key);
        };
    Graph links = made.graph();
    List<List<Object>> edges = new ArrayList<>();
    for (int e = 0; e < links.edgeCount(); e++) {
      edges.add(new ArrayList<>(List.of(ids.get(links.source(e)), ids.get(links.target(e)))));
      if (links.isWeighted() || made.via().length > 0) {
        edges.get(e).add(links.isWeighted() ? links.weight(e) : ids.get(made.via()[e]));
      }
    }
    return Map.of("directed", links.isDirected(), "nodes", names(made.nodes()), "edges", edges);
  }

  private Object matrix(Graph of, BitSet side) {
    return Map.of(
        "rows",
        names(side),
        "columns",
        names(Sides.other(graph, side)),
        "matrix",
        Matrices.biadjacency(of, side));
  }

  private Object sets(BitSet side) {
    return List.of(names(side), names(Sides.other(graph, side)));
  }

  private Object groups(int[] group) {
    return IntStream.range(0, group.length)
        .boxed()
        .collect(
            Collectors.groupingBy(v -> group[v], Collectors.mapping(ids::get, Collectors.toList())))
        .values();
  }

  private Object bySide(double[] values, BitSet side) {
    return Map.of(
        "first_other_side",
        byId(values, Sides.other(graph, side)),
        "second_given_side",
        byId(values, side));
  }

  private List<String> names(BitSet nodes) {
    return nodes.stream().mapToObj(ids::get).toList();
  }

  private Object byId(double[] values) {
    return byId(values, Sides.other(graph, new BitSet()));
  }

  private Map<String, Double> byId(double[] values, BitSet nodes) {
    return nodes.stream()
        .filter(v -> !Double.isNaN(values[v]))
        .boxed()
        .collect(Collectors.toMap(ids::get, v -> values[v]));
  }
}
