package org.nestwork.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.core.NestworkException;
import org.nestwork.io.Exports;
import org.nestwork.model.Element;
import org.nestwork.model.Link;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Origins;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.scene.Scene;
import org.nestwork.scene.Years;
import org.nestwork.tests.tables.Books;
import org.nestwork.tests.tables.Read;
import org.nestwork.tests.tables.Scratch;

/** Faults that users of other network programs have met in reading and writing. */
class PitfallsTest {
  @Test
  void aByteOrderMarkIsNotPartOfTheFirstName() {
    Read read = Read.csv("\uFEFFSource,Target / A,B");
    assertEquals("A>B", read.links());
    assertTrue(read.finding("table-shape").contains("from Source to Target"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void anAccentMayComeLateInAnyEncoding(String encoding) {
    String rows =
        IntStream.range(0, 500)
            .mapToObj(i -> "a".repeat(150) + i + ",b\n")
            .collect(Collectors.joining());
    byte[] bytes =
        ("Source,Target\n" + rows + "Molière,Tartuffe\n").getBytes(Charset.forName(encoding));
    Read read = Read.bytes("t.csv", bytes);
    assertTrue(read.ids().contains("Molière"));
    assertTrue(read.finding("encoding").contains(encoding));
    assertFalse(Read.bytes("t.csv", bytes, "encoding=windows-1251").ids().contains("Molière"));
  }

  @Test
  void semicolonsAndDecimalCommas() {
    Read read = Read.csv("Source;Target;Weight / A;B;1,5 / B;C;many");
    assertEquals("A>B 1.5, B>C", read.links());
    assertEquals(
        "C3: The weight \"many\" is not a number; the row counts as 1.",
        read.finding("unreadable-weight"));
  }

  @Test
  void idsStayText() {
    assertEquals(
        List.of("007", "7", "2e3", "2000", "NA", "3-4"),
        Read.csv("Source,Target / 007,7 / 2e3,2000 / NA,3-4").ids());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void idsStoredAsNumbers(String type) {
    Path file =
        new Books(type)
            .sheet("S")
            .row("Source", "Target")
            .row(12, "a")
            .row("12", "b")
            .row(123456789012L, "a")
            .save();
    assertEquals("12>a, 12>b, 123456789012>a", Read.file(file).links());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void mergedCellsNameTheirFirstCell(String type) {
    Read read =
        Read.file(
            new Books(type)
                .sheet("S")
                .row("Composer", "Opera")
                .row("Verdi", "Aida")
                .row(null, "Otello")
                .merge("A2:A3")
                .save());
    assertEquals("Verdi-Aida, Verdi-Otello", read.links());
    for (Link link : read.document().network().getLinks()) {
      assertEquals(List.of("A2"), positions(link, "source"));
      assertEquals(List.of("A2"), positions(link.getSource(), null));
    }
  }

  @Test
  void bareYearsAmongFullerDates() {
    Read read = Read.csv("Id,Premiere / a,1787 / b,1787-10 / c,29 Oct 1787");
    assertEquals(
        List.of("1787", "1787-10", "1787-10-29"),
        read.snapshot().nodes().stream().map(node -> node.get("Premiere")).toList());
    List<String> dated = Years.fieldsOf(read.snapshot().nodeFields());
    read.snapshot()
        .nodes()
        .forEach(node -> assertEquals(List.of(1787L), Years.of(node.values(), dated)));
  }

  @Test
  void repeatedRowsAddUpOrStayParallel() {
    String rows = "Source,Target / A,B / A,B / A,B";
    Read merged = Read.csv(rows);
    assertEquals("A>B 3", merged.links());
    assertEquals(List.of("B2", "B3", "B4"), positions(merged.snapshot().modelLink(0), null));
    assertTrue(merged.finding("repeated-rows").contains("added up"));
    Read parallel = Read.csv(rows, "repeats=parallel");
    assertEquals("A>B, A>B, A>B", parallel.links());
    assertTrue(parallel.finding("repeated-rows").contains("parallel"));
  }

  @Test
  void oneNameInBothModes() {
    Read read = Read.csv("Role,Opera / Carmen,Carmen / Escamillo,Carmen");
    assertEquals("Role:Carmen-Opera:Carmen, Escamillo-Opera:Carmen", read.links());
    assertEquals(
        List.of("Role", "Opera", "Role"),
        read.snapshot().nodes().stream().map(NodeData::kind).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Id\nA", "A"})
  void aLinkToAnUndeclaredNode(String nodes) {
    List<Path> files =
        List.of(Scratch.file("nodes.csv", nodes), Scratch.file("edges.csv", "Source,Target\nA,B"));
    Read created = Read.files(files);
    assertTrue(created.node("B").missing());
    assertEquals(
        "B2: \"B\" is not in the node table; it was created and marked as missing.",
        created.finding("undeclared-node"));
    Read skipped = Read.files(files, "undeclared=skip");
    assertEquals(List.of("A"), skipped.ids());
    assertTrue(skipped.finding("undeclared-node").endsWith("skipped."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml"})
  void controlCharactersNeverBreakXml(String format) throws Exception {
    Read saved = Read.file(Read.csv("Source,Target / A\b<&>B,A<&>B").write("nestwork").file());
    assertEquals("A\b<&>B", saved.snapshot().nodes().get(0).label());
    Read.Written written = saved.write(format);
    DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(Scratch.bytes(written.file())));
    assertEquals("A<&>B (2)>A<&>B", Read.file(written.file()).links());
    assertTrue(written.messages().contains("U+0008"));
  }

  @Test
  void aFailedExportLeavesTheEarlierFile() {
    Path earlier = Scratch.file("m.csv", "earlier");
    NetworkDocument document = Read.csv("Source,Target / A,B").document();
    assertThrows(
        NestworkException.class,
        () ->
            Exports.write(
                Exports.named("adjacency"),
                document,
                Scene.of(document),
                Map.of("entry", "absent"),
                earlier,
                new NullProgressMonitor()));
    assertEquals("earlier", Scratch.text(earlier));
  }

  private static List<String> positions(Element element, String field) {
    return element.getOrigins().stream()
        .filter(origin -> Objects.equals(origin.getField(), field))
        .map(origin -> Origins.place(origin).position())
        .toList();
  }
}
