package org.nestwork.io.graphs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nestwork.core.Limits;
import org.nestwork.io.sheets.Row;
import org.nestwork.io.sheets.Workbook;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.tests.TestFiles;
import org.nestwork.tests.tables.Read;

/** Files from other programs give the counts that those programs and NetworkX find. */
class ReferenceFilesTest {
  private static Path shared(String name) {
    return TestFiles.shared("data/graphs/" + name);
  }

  @Test
  void everyFileGivesItsExpectedRow() {
    List<Row> rows =
        Workbook.open(
                shared("expected.csv"), "expected.csv", Workbook.Settings.GUESS, Limits.STANDARD)
            .sheets()
            .get(0)
            .rows();
    assertEquals(33, rows.size());
    for (Row row : rows.subList(1, rows.size())) {
      String name = row.text(0);
      Snapshot network = Read.file(shared(name), "repeats=parallel").snapshot();
      List<LinkData> links =
          network.links().stream().filter(link -> !Kinds.nests(link.kind())).toList();
      long directed = links.stream().filter(LinkData::directed).count();
      assertEquals(
          row.text(1) + " " + row.text(2), network.nodes().size() + " " + links.size(), name);
      if (!links.isEmpty()) {
        assertEquals(
            Double.parseDouble(row.text(4)),
            links.stream().mapToDouble(LinkData::weight).sum(),
            1e-9,
            name);
      }
      if (row.text(3).matches("yes|no|mixed")) {
        assertEquals(
            row.text(3), directed == 0 ? "no" : directed == links.size() ? "yes" : "mixed", name);
      }
    }
  }

  @Test
  void theMarvelTablesTogetherShowTheirMisspeltId() {
    Read read =
        Read.files(
            List.of(
                shared("csv/marvel-bimodal-nodes.csv"), shared("csv/marvel-bimodal-edges.csv")));
    assertEquals(19_091, read.ids().size());
    assertTrue(read.finding("undeclared-node").contains("SPIDER-MAN / PETER PARKER"));
  }

  @Test
  void otherReadingsOfTheSameTables() {
    Snapshot cities =
        Read.file(
                shared("csv/galileo-letters.tsv"),
                "source=Source City",
                "target=Destination City",
                "kinds=shared")
            .snapshot();
    assertEquals(List.of(18, 35), List.of(cities.nodes().size(), cities.links().size()));
    Snapshot pairs =
        Read.file(shared("csv/gephi-matrix-semicolons.csv"), "directed=false").snapshot();
    assertEquals(325, pairs.links().size());
    assertEquals(2_814, pairs.links().stream().mapToDouble(LinkData::weight).sum());
  }

  @Test
  void theRepertorySampleGivesItsAuthorsGexf() {
    Read theirs = Read.file(TestFiles.shared("data/repertory/sample/repertory.gexf"));
    String gexf =
        Read.file(
                TestFiles.shared("data/repertory/sample/DunhamsData_Repertory_DatasetSample.xlsx"))
            .write("gexf")
            .text();
    // Without its kind a node is read as any other, attribute by attribute.
    Read ours = Read.text("ours.gexf", gexf.replace("title=\"kind\"", "title=\"sort\""));
    Function<Read, Set<String>> facts =
        read ->
            Stream.concat(
                    read.snapshot().nodes().stream()
                        .map(
                            node ->
                                Stream.of("id", "type", "size", "aka", "style")
                                    .map(node::get)
                                    .toList()
                                    .toString()),
                    read.snapshot().links().stream()
                        .map(
                            link ->
                                read.ids().get(link.source())
                                    + read.ids().get(link.target())
                                    + link.weight()
                                    + link.get("style")))
                .collect(Collectors.toSet());
    assertEquals(11, facts.apply(theirs).size());
    assertEquals(facts.apply(theirs), facts.apply(ours));
  }
}
