package org.nestwork.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nestwork.tests.TestFiles;
import org.nestwork.tests.tables.RandomNetworks;
import org.nestwork.tests.tables.Read;
import org.nestwork.tests.tables.Scratch;

class MatrixTest {
  private static final String LOPSIDED = ",A,B / A,3,2 / B,5,0";

  @Test
  void everyReferenceCaseEqualsNetworkX() throws IOException {
    int compared = 0;
    for (JsonNode matrix :
        new ObjectMapper()
            .readTree(TestFiles.shared("data/two-mode/matrices.json").toFile())
            .get("cases")) {
      String rows =
          matrix.get("matrix").toString().replace("],[", " / ").replaceAll("[\\[\\]]", "");
      for (JsonNode result : matrix.get("results")) {
        String[] settings = {
          "shape=adjacency",
          "directed=" + result.get("directed"),
          "repeats=" + (result.get("multigraph").asBoolean() ? "parallel" : "merge"),
          "entries=" + (result.get("parallel_edges").asBoolean() ? "counts" : "weights")
        };
        if (result.has("error")) {
          assertTrue(Read.refusal(() -> Read.csv(rows, settings)).contains("not square"));
        } else {
          Read read = Read.csv(rows, settings);
          List<String> expected = new ArrayList<>();
          result
              .get("value")
              .get("edges")
              .forEach(
                  edge ->
                      expected.add(edge.get(0) + " " + edge.get(1) + " " + edge.get(2).asDouble()));
          assertEquals(result.get("value").get("nodes").asInt(), read.ids().size());
          assertEquals(
              expected.stream().sorted().toList(),
              read.snapshot().links().stream()
                  .map(
                      link ->
                          read.ids().get(link.source())
                              + " "
                              + read.ids().get(link.target())
                              + " "
                              + link.weight())
                  .sorted()
                  .toList(),
              matrix.get("name") + Arrays.toString(settings));
        }
        compared++;
      }
    }
    assertEquals(96, compared);
  }

  @Test
  void entriesAreWeightsCountsOrPresence() {
    assertEquals("A>A 3, A>B 2, B>A 5", Read.csv(LOPSIDED).links());
    assertEquals("A>B, B>A", Read.csv(LOPSIDED, "entries=presence", "self-loops=false").links());
    assertEquals(
        "A-B, A-B",
        Read.csv(LOPSIDED, "entries=counts", "directed=false", "self-loops=false").links());
  }

  @Test
  void anAsymmetricMatrixReadAsUndirectedIsReported() {
    Read read = Read.csv(LOPSIDED, "directed=false");
    assertEquals("A-A 3, A-B 5", read.links());
    assertTrue(read.finding("asymmetric-matrix").startsWith("C2"));
    assertEquals(List.of(), Read.csv(",A,B / A,0,2 / B,2,0", "directed=false").warnings());
  }

  @Test
  void aNodeListNamesOrSelects() {
    assertEquals("Ann>Bob 2", Read.csv("0,2 / 0,0", "nodes=Ann,Bob").links());
    assertEquals("A>A 3", Read.csv(LOPSIDED, "nodes=A").links());
    assertTrue(
        Read.refusal(() -> Read.csv("0,2 / 0,0", "nodes=Ann")).contains("2 different names"));
  }

  @Test
  void severalMatricesAreSeveralAttributes() {
    Read read =
        Read.files(
            List.of(
                Scratch.file("cost.csv", ",A,B\nA,0,2\nB,0,0"),
                Scratch.file("time.csv", ",A,B\nA,0,7\nB,4,0")));
    assertEquals("A>B, B>A", read.links());
    assertEquals(Map.of("cost", 2L, "time", 7L), read.link(0).values());
    assertEquals(Map.of("cost", 0L, "time", 4L), read.link(1).values());
  }

  @Test
  void theCornerNamesTheKinds() {
    Read read = Read.csv("Person \\ Club,Chess,Ann / Ann,1,2 / Bob,0,0 / Cy,0,0");
    assertEquals("Person:Ann-Chess, Person:Ann-Club:Ann 2", read.links());
  }

  @Test
  void writtenMatricesFollowTheChosenOrderAndAttribute() {
    Read read = Read.csv("Source,Target,Weight,Fee / A,X,2,7 / X,B,3,8 / B,Y,4,9");
    assertEquals(
        ",A,X,B,Y\nA,0,2,0,0\nX,0,0,3,0\nB,0,0,0,4\nY,0,0,0,0\n", read.write("adjacency").text());
    Read.Written twoMode =
        read.write("biadjacency", "row-order=B;A", "column-order=Y;X", "entry=Fee");
    assertEquals(",Y,X\nB,9,0\nA,0,7\n", twoMode.text());
    assertTrue(twoMode.messages().contains("Left out: 1 link"));
    assertEquals(
        ",A,B\nX,1,1\n",
        Read.csv("Singer,Opera / A,X / B,X").write("biadjacency", "rows=Opera").text());
  }

  @Property(seed = "4", tries = 25)
  void anAdjacencyMatrixReadsBackAsItself(@ForAll long seed) {
    Read.Written written = RandomNetworks.of(seed, false).write("adjacency");
    assertEquals(
        written.text(),
        Read.file(written.file(), "shape=adjacency", "separator=comma").write("adjacency").text());
  }
}
