package org.nestwork.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.twomode.AmbiguousSidesException;
import org.nestwork.graph.twomode.Matrices;
import org.nestwork.graph.twomode.NotBipartiteException;
import org.nestwork.tests.TestFiles;

/** Checks every value that NetworkX gave for the reference graphs. */
class ReferenceValuesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path-4",
        "star",
        "directed",
        "davis-southern-women",
        "random-30x20",
        "complete-3x4",
        "disconnected",
        "weighted",
        "odd-cycle"
      })
  void agreesWithNetworkX(String name) throws IOException {
    JsonNode file = read(name);
    Reference reference = new Reference(file.get("graph"));
    for (String section : List.of("whole", "side_0", "side_1", "one_mode")) {
      JsonNode results = file.get(section);
      for (Map.Entry<String, JsonNode> result : results.properties()) {
        String key = result.getKey();
        JsonNode expected =
            (results.has(key + "_converged") ? results.get(key + "_converged") : result.getValue())
                .get("value");
        if (expected == null) {
          checkInsteadOfError(reference, file, section, key);
        } else {
          double tolerance = key.matches("(pagerank|eigenvector).*") ? 1e-6 : 1e-9;
          assertClose(
              expected,
              JSON.valueToTree(reference.answer(section, key)),
              tolerance,
              section + " " + key);
        }
      }
    }
  }

  /** Where NetworkX raises an error, there is either a refusal or a sound answer. */
  private static void checkInsteadOfError(
      Reference reference, JsonNode file, String section, String key) {
    String name = file.get("name").asText();
    if (name.equals("odd-cycle") && !key.equals("is_bipartite_node_set")) {
      assertThrows(NotBipartiteException.class, () -> reference.answer(section, key));
      return;
    }
    if (key.equals("sets")) {
      assertThrows(AmbiguousSidesException.class, () -> reference.answer(section, key));
      return;
    }
    JsonNode actual = JSON.valueToTree(reference.answer(section, key));
    JsonNode expected =
        switch (key) {
          case "is_bipartite_node_set" -> JSON.valueToTree(!name.equals("odd-cycle"));
          case "node_redundancy" -> file.at("/whole/node_redundancy_two_or_more_neighbours/value");
          case "maximum_matching_size" -> file.at("/whole/maximum_matching_size_sides_given/value");
          case "connected_components" -> file.at("/one_mode/weakly_connected_components/value");
          // In a star the hub has all the betweenness there can be, and the tips have none.
          case "betweenness_centrality" -> file.at("/one_mode/betweenness_centrality/value");
          // Worked out from the definition, with an overlap of 0 for the sink b3.
          case "clustering_min" ->
              JSON.valueToTree(
                  Map.of(
                      "a1", 0.25, "a2", 0.75, "a3", 0, "a4", 0.5, "b1", 0.25, "b2", 0.25, "b3", 0));
          case "average_clustering_min" ->
              JSON.valueToTree(section.equals("whole") ? 2.0 / 7 : 0.5 / 3);
          default -> throw new AssertionError("Unexpected error for " + key);
        };
    assertClose(expected, actual, 1e-9, section + " " + key);
  }

  @Test
  void readsMatricesAsNetworkXDoes() throws IOException {
    JsonNode cases = read("matrices").get("cases");
    assertEquals(12, cases.size());
    for (JsonNode example : cases) {
      double[][] matrix = JSON.convertValue(example.get("matrix"), double[][].class);
      for (JsonNode result : example.get("results")) {
        boolean counts =
            result.get("parallel_edges").asBoolean() && example.get("type").asText().equals("int");
        Matrices.Entries entries =
            !result.get("multigraph").asBoolean()
                ? Matrices.Entries.SIMPLE
                : counts ? Matrices.Entries.COUNTS : Matrices.Entries.MULTIGRAPH;
        Supplier<Graph> reading =
            () -> Matrices.fromAdjacency(matrix, result.get("directed").asBoolean(), entries);
        if (result.has("error")) {
          assertThrows(IllegalArgumentException.class, reading::get);
        } else {
          Graph graph = reading.get();
          List<double[]> edges =
              IntStream.range(0, graph.edgeCount())
                  .mapToObj(e -> new double[] {graph.source(e), graph.target(e), graph.weight(e)})
                  .toList();
          assertClose(
              result.get("value"),
              JSON.valueToTree(Map.of("nodes", graph.nodeCount(), "edges", edges)),
              1e-9,
              example.get("name").asText());
        }
      }
    }
  }

  /** A projection's edges are a set, and an undirected one may be written from either end. */
  private static JsonNode inOrder(JsonNode projection) {
    List<List<JsonNode>> edges = new ArrayList<>();
    for (JsonNode edge : projection.get("edges")) {
      List<JsonNode> items = new ArrayList<>(edge.valueStream().toList());
      if (!projection.get("directed").asBoolean()) {
        items.subList(0, 2).sort(Comparator.comparing(JsonNode::asText));
      }
      edges.add(items);
    }
    edges.sort(Comparator.comparing(Object::toString));
    return JSON.valueToTree(edges);
  }

  private static JsonNode read(String name) throws IOException {
    return JSON.readTree(TestFiles.shared("data/two-mode/" + name + ".json").toFile());
  }

  private static void assertClose(
      JsonNode expected, JsonNode actual, double tolerance, String where) {
    assertEquals(expected.getNodeType(), actual.getNodeType(), where);
    assertEquals(expected.size(), actual.size(), where);
    if (expected.has("directed")) {
      assertEquals(expected.get("directed"), actual.get("directed"), where);
      assertEquals(expected.get("nodes"), actual.get("nodes"), where);
      assertClose(inOrder(expected), inOrder(actual), tolerance, where);
    } else if (expected.isNumber()) {
      assertEquals(expected.asDouble(), actual.asDouble(), tolerance, where);
    } else if (expected.isObject()) {
      expected
          .fieldNames()
          .forEachRemaining(
              key ->
                  assertClose(expected.get(key), actual.path(key), tolerance, where + " " + key));
    } else if (expected.isArray()) {
      for (int i = 0; i < expected.size(); i++) {
        assertClose(expected.get(i), actual.get(i), tolerance, where + " " + i);
      }
    } else {
      assertEquals(expected, actual, where);
    }
  }
}
