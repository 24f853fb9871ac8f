package org.nestwork.tests.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.nestwork.core.Contribution;
import org.nestwork.core.Finding;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Report;
import org.nestwork.core.Severity;
import org.nestwork.io.Exporter;
import org.nestwork.io.Exports;
import org.nestwork.io.Imports;
import org.nestwork.io.text.Numbers;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Origins;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.scene.Scene;

/** A network as some files gave it, in forms that are easy to compare. */
public record Read(NetworkDocument document) {
  /** Imports files; each setting is {@code option=value}. */
  public static Read files(List<Path> files, String... settings) {
    return new Read(
        Imports.open(
            files.stream().map(Path::toString).toList(),
            null,
            settings(settings),
            new NullProgressMonitor()));
  }

  public static Read file(Path file, String... settings) {
    return files(List.of(file), settings);
  }

  public static Read bytes(String name, byte[] content, String... settings) {
    return file(Scratch.file(name, content), settings);
  }

  public static Read text(String name, String content, String... settings) {
    return bytes(name, content.getBytes(UTF_8), settings);
  }

  /** Imports a CSV file whose lines are parted by " / ". */
  public static Read csv(String lines, String... settings) {
    return text("t.csv", lines.replace(" / ", "\n"), settings);
  }

  /** The message of the refusal that the import ends in. */
  public static String refusal(Runnable reading) {
    return assertThrows(NestworkException.class, reading::run).getMessage();
  }

  public Snapshot snapshot() {
    return document.snapshot();
  }

  public List<String> ids() {
    return snapshot().nodes().stream().map(NodeData::id).toList();
  }

  public NodeData node(String id) {
    return snapshot().nodes().get(snapshot().indexOf(id));
  }

  public LinkData link(int index) {
    return snapshot().links().get(index);
  }

  /** The links as in "A>B, B-C 2": an arrow if directed, and any weight but 1. */
  public String links() {
    List<String> ids = ids();
    return snapshot().links().stream()
        .map(
            link ->
                ids.get(link.source())
                    + (link.directed() ? ">" : "-")
                    + ids.get(link.target())
                    + (link.weight() == 1 ? "" : " " + Numbers.format(link.weight())))
        .collect(Collectors.joining(", "));
  }

  public List<Finding> findings(String code) {
    return Origins.findings(document.network()).stream()
        .filter(finding -> finding.code().equals(code))
        .toList();
  }

  /** The only finding with this code, as "position: message". */
  public String finding(String code) {
    List<Finding> found = findings(code);
    assertEquals(1, found.size(), () -> code + " in " + Origins.findings(document.network()));
    return (found.get(0).place() == null ? "" : found.get(0).place().position())
        + ": "
        + found.get(0).message();
  }

  public List<String> warnings() {
    return Origins.findings(document.network()).stream()
        .filter(finding -> finding.severity() != Severity.NOTE)
        .map(Finding::code)
        .toList();
  }

  /** A written file and what its exporter reported. */
  public record Written(Path file, Report report) {
    public String text() {
      return Scratch.text(file).replace("\r\n", "\n");
    }

    public String messages() {
      return report.findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
    }
  }

  public Written write(String format, String... settings) {
    Contribution<Exporter> exporter = Exports.named(format);
    Path file = Scratch.file("out." + exporter.list("extensions").get(0), new byte[0]);
    return new Written(
        file,
        Exports.write(
            exporter,
            document,
            Scene.of(document),
            settings(settings),
            file,
            new NullProgressMonitor()));
  }

  private static Map<String, String> settings(String... settings) {
    return Stream.of(settings)
        .map(setting -> setting.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
