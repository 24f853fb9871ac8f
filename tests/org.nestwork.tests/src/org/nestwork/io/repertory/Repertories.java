package org.nestwork.io.repertory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.nestwork.core.Finding;
import org.nestwork.core.Severity;
import org.nestwork.io.Check;
import org.nestwork.io.Imports;
import org.nestwork.model.Node;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.document.NetworkFile;
import org.nestwork.tests.TestFiles;

/** Makes small repertories, and spells networks so that they can be compared. */
public final class Repertories {
  public static final String MAIN =
      "Work,Also Known As,Pieces,Part of Larger Work,Number of events documented as Piece,Years Performed,Sources";
  public static final String DANCES = "Dances in Dances,Appears in,Number of events";
  public static final String SHOWS = "Name,Also Known As,Pieces,Number of events";

  private Repertories() {}

  /** Writes one tab as a CSV file. */
  public static Path tab(Path folder, String name, String header, String... rows)
      throws IOException {
    return Files.writeString(
        folder.resolve(name + ".csv"), header + "\n" + String.join("\n", rows) + "\n");
  }

  public static NetworkDocument open(Path... locations) {
    return Imports.open(
        Stream.of(locations).map(Path::toString).toList(),
        null,
        Map.of(),
        new NullProgressMonitor());
  }

  public static Path company(String file) {
    return TestFiles.shared("data/repertory/company/" + file);
  }

  public static List<Finding> findings(NetworkDocument document, Severity severity) {
    return Check.findings(document, new NullProgressMonitor()).stream()
        .filter(finding -> finding.severity() == severity)
        .toList();
  }

  public static Node node(NetworkDocument document, String id) {
    Snapshot snapshot = document.snapshot();
    assertTrue(snapshot.indexOf(id) >= 0, "no node " + id);
    return snapshot.modelNode(snapshot.indexOf(id));
  }

  /** Each link as "part > whole" by id, sorted. */
  public static List<String> links(NetworkDocument document) {
    return document.network().getLinks().stream()
        .map(link -> link.getSource().getId() + " > " + link.getTarget().getId())
        .sorted()
        .toList();
  }

  /** The works in the columns of the expected files, sorted. */
  public static List<String> works(NetworkDocument document) {
    return document.snapshot().nodes().stream()
        .map(
            node ->
                Stream.of(Field.LABEL, Field.CATEGORY, Field.EVENTS, Field.ALIASES, Field.YEARS)
                    .map(node::text)
                    .collect(Collectors.joining("|")))
        .sorted()
        .toList();
  }

  /** The links in the columns of the expected files, sorted. */
  public static List<String> relations(NetworkDocument document) {
    List<NodeData> nodes = document.snapshot().nodes();
    return document.snapshot().links().stream()
        .map(
            link ->
                String.join(
                    "|",
                    nodes.get(link.source()).label(),
                    nodes.get(link.target()).label(),
                    link.text(Field.STYLE),
                    link.text(Field.WEIGHT)))
        .sorted()
        .toList();
  }

  /** The rows of an expected file below its header, with "|" between the cells, sorted. */
  public static List<String> expected(Path file) throws IOException {
    try (CSVParser rows = CSVParser.parse(file, UTF_8, CSVFormat.RFC4180)) {
      return rows.stream()
          .skip(1)
          .map(CSVRecord::toList)
          .map(cells -> String.join("|", cells))
          .sorted()
          .toList();
    }
  }

  public static void assertCleanCompany(NetworkDocument document) throws IOException {
    assertEquals(expected(company("expected-nodes.csv")), works(document));
    assertEquals(expected(company("expected-edges.csv")), relations(document));
  }

  /** The document as it would be saved in a folder. */
  public static String text(NetworkDocument document, Path folder) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NetworkFile.write(document.network(), folder, out);
    return out.toString(UTF_8);
  }
}
