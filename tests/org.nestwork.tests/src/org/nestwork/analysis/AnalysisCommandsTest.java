package org.nestwork.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.cli.Main;
import org.nestwork.tests.TestFiles;

class AnalysisCommandsTest {
  @TempDir private Path folder;

  private record Run(int status, String out, String err) {
    JsonNode json() throws IOException {
      assertEquals(0, status, err);
      return new ObjectMapper().readTree(out);
    }
  }

  private Run run(String command, Path source, String arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Stream.concat(Stream.of(command, source.toString()), Stream.of(arguments.split(" ")))
            .toArray(String[]::new);
    return new Run(
        Main.run(words, out, err),
        out.toString(StandardCharsets.UTF_8),
        err.toString(StandardCharsets.UTF_8));
  }

  private Path casts() throws IOException {
    return Files.writeString(folder.resolve("casts.csv"), "Singer,Opera\nA,X\nB,X\nB,Y\nC,Y\n");
  }

  @Test
  void projectsATableOntoOneColumn() throws IOException {
    JsonNode made = run("project", casts(), "--onto source --method jaccard -o - --to json").json();
    assertFalse(made.get("directed").asBoolean());
    assertEquals(List.of("A", "B", "C"), made.get("nodes").findValuesAsText("label"));
    assertEquals(List.of("0.5", "0.5"), made.get("links").findValuesAsText("weight"));
  }

  @Test
  void aQueryOnAMeasureIsNotRunAgainOnTheNewValues() throws IOException {
    Path first = folder.resolve("first.nestwork");
    assertEquals(
        0,
        Main.run(
            new String[] {"measure", casts().toString(), "-m", "degree", "-o", first.toString()},
            new ByteArrayOutputStream(),
            new ByteArrayOutputStream()));
    JsonNode again = run("measure", first, "-m degree --query degree:2 -o - --to json").json();
    assertEquals(
        List.of("1", "1", "2"),
        again.get("nodes").findValuesAsText("degree").stream().sorted().toList());
  }

  @Test
  void anOverviewNeedsNoOutputFile() throws IOException {
    assertTrue(
        run("measure", casts(), "-m overview --undirected").out.contains("overview: Diameter: 4"));
  }

  @ParameterizedTest
  @CsvSource({
    "measure, -m fame -o - --to json, 2",
    "measure, -m degree, 2",
    "measure, -m pagerank --set damping=2 -o - --to json, 2",
    "project, --onto source --method best -o - --to json, 2",
    "project, --onto conductor -o - --to json, 1"
  })
  void tellsWrongUsageFromUnsuitableInput(String command, String arguments, int status)
      throws IOException {
    Run run = run(command, casts(), arguments);
    assertEquals(status, run.status, run.err);
    assertEquals("", run.out);
  }

  @Test
  void betweennessAndDegreeOfARealBookEqualNetworkXs() throws IOException {
    Path book = TestFiles.shared("data/scalar/cafes-2019-01");
    JsonNode nodes =
        run(
                "measure",
                book.resolve("scalar_output.json"),
                "-m degree,betweenness --undirected --nodes page --links tag --drop-orphans -o - --to json")
            .json()
            .get("nodes");
    Map<String, JsonNode> byId =
        nodes
            .valueStream()
            .collect(Collectors.toMap(node -> node.get("id").asText(), node -> node));
    List<String> rows = Files.readAllLines(book.resolve("expected-betweenness.csv"));
    assertEquals(rows.size() - 1, nodes.size());
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",");
      assertEquals(
          Integer.parseInt(cells[cells.length - 3]), byId.get(cells[0]).get("degree").asInt(), row);
      assertEquals(
          Double.parseDouble(cells[cells.length - 2]),
          byId.get(cells[0]).get("betweenness").asDouble(),
          1e-9,
          row);
    }
  }
}
