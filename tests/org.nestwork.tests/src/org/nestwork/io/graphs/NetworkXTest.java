package org.nestwork.io.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nestwork.tests.TestFiles;
import org.nestwork.tests.tables.RandomNetworks;
import org.nestwork.tests.tables.Read;

/** NetworkX reads back what we write. */
class NetworkXTest {
  private static final String PYTHON = "/usr/bin/python3";

  @Test
  void sameNodesLinksAndWeights() throws IOException, InterruptedException {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import networkx").start().waitFor() == 0,
        "needs python3-networkx");
    List<String> command =
        new ArrayList<>(List.of(PYTHON, TestFiles.fixture("graphs/read_back.py").toString()));
    List<Read> expected = new ArrayList<>();
    for (int seed = 0; seed < 30; seed++) {
      Read network = RandomNetworks.of(seed, seed % 3 == 0);
      for (String format : List.of("gexf", "graphml", "json", "pajek")) {
        Path file = network.write(format, "two-mode=false").file();
        command.add(file.toString());
        // Pajek knows nodes by their labels.
        expected.add(format.equals("pajek") ? Read.file(file) : network);
      }
    }
    Process python = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines = python.inputReader(UTF_8).lines().toList();
    assertEquals(
        0,
        python.waitFor(),
        String.join("\n", lines.subList(Math.max(0, lines.size() - 12), lines.size())));
    assertEquals(expected.size(), lines.size());
    for (int i = 0; i < lines.size(); i++) {
      assertFound(expected.get(i), new ObjectMapper().readTree(lines.get(i)), command.get(i + 2));
    }
  }

  private static void assertFound(Read network, JsonNode found, String file) {
    boolean directed = network.snapshot().isDirected();
    List<String> ids = network.ids();
    List<String> nodes = new ArrayList<>();
    found.get("nodes").forEach(node -> nodes.add(node.asText()));
    List<String> links = new ArrayList<>();
    found
        .get("links")
        .forEach(
            link ->
                links.add(
                    link(
                        link.get(0).asText(),
                        link.get(1).asText(),
                        link.get(2).asDouble(),
                        directed)));
    assertEquals(directed, found.get("directed").asBoolean(), file);
    assertEquals(ids, nodes, file);
    assertEquals(
        network.snapshot().links().stream()
            .map(
                link ->
                    link(ids.get(link.source()), ids.get(link.target()), link.weight(), directed))
            .sorted()
            .toList(),
        links.stream().sorted().toList(),
        file);
  }

  private static String link(String source, String target, double weight, boolean directed) {
    return (directed || source.compareTo(target) < 0
            ? List.of(source, target)
            : List.of(target, source))
        + " "
        + weight;
  }
}
