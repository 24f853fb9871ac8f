package org.nestwork.io.repertory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nestwork.io.repertory.Repertories.company;
import static org.nestwork.io.repertory.Repertories.open;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.cli.Main;
import org.nestwork.core.Severity;
import org.nestwork.graph.Reach;
import org.nestwork.io.merge.Questions;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.tests.TestFiles;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The published extract of the Dunham workbook, and a made-up company of the full one's size. */
class ReferenceDataTest {
  private static final String SAMPLE = "DunhamsData_Repertory_DatasetSample.xlsx";

  @Test
  void theSampleGivesItsAuthorsGexf(@TempDir Path folder) throws Exception {
    Path ours = folder.resolve("sample.gexf");
    String[] command = {"convert", sample(SAMPLE).toString(), "-o", ours.toString()};
    assertEquals(
        0, Main.run(command, OutputStream.nullOutputStream(), OutputStream.nullOutputStream()));
    assertEquals(11, gexf(ours).size());
    assertEquals(gexf(sample("repertory.gexf")), gexf(ours));
  }

  @Test
  void theSampleGivesItsAuthorsHierarchiesAndDistances() throws IOException {
    Snapshot snapshot = open(sample(SAMPLE)).snapshot();
    JsonNode hierarchies = new ObjectMapper().readTree(sample("hierarchies.json").toFile());
    JsonNode distances =
        new ObjectMapper().readTree(sample("shortest_distance_matrix.json").toFile());
    assertEquals(distances.size(), snapshot.nodes().size());
    for (NodeData work : snapshot.nodes()) {
      BitSet start = new BitSet();
      start.set(snapshot.indexOf(work.id()));
      BitSet expected = new BitSet();
      hierarchies
          .get(work.id())
          .fieldNames()
          .forEachRemaining(id -> expected.set(snapshot.indexOf(id)));
      assertEquals(expected, Reach.hierarchy(snapshot.nesting(), start), work.id());
      assertArrayEquals(
          snapshot.nodes().stream()
              .mapToInt(other -> distances.get(work.id()).get(other.id()).asInt())
              .toArray(),
          Reach.distances(snapshot.graph().undirected(), snapshot.indexOf(work.id())));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"clean.xlsx", "untidy.xlsx"})
  void theCompanyNeedsNoQuestion(String file) throws IOException {
    NetworkDocument document = open(company(file));
    Repertories.assertCleanCompany(document);
    assertEquals(List.of(), Repertories.findings(document, Severity.WARNING));
    assertEquals(List.of(), Questions.in(document, null));
  }

  private static Path sample(String file) {
    return TestFiles.shared("data/repertory/sample/" + file);
  }

  /** Each node and edge with the values that the Dunham's Data viewer reads. */
  private static Set<String> gexf(Path file) throws Exception {
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    Map<String, String> titles = new HashMap<>();
    for (Element group : below(root, "attributes")) {
      below(group, "attribute")
          .forEach(
              each ->
                  titles.put(
                      group.getAttribute("class") + each.getAttribute("id"),
                      each.getAttribute("title")));
    }
    Set<String> lines = new TreeSet<>();
    for (String tag : List.of("node", "edge")) {
      for (Element element : below(root, tag)) {
        Map<String, String> values = new TreeMap<>();
        below(element, "attvalue")
            .forEach(
                each ->
                    values.put(
                        titles.get(tag + each.getAttribute("for")), each.getAttribute("value")));
        values.keySet().retainAll(Set.of("type", "size", "aka", "style"));
        List<String> keys =
            tag.equals("node") ? List.of("id", "label") : List.of("source", "target", "weight");
        lines.add(keys.stream().map(element::getAttribute).toList() + " " + values);
      }
    }
    return lines;
  }

  private static List<Element> below(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
