package org.nestwork.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.nestwork.cli.Main;
import org.nestwork.tests.TestFiles;

/** The outcome of one {@code nestwork convert}. */
public record Published(Path file, int status, String messages) {
  static Path theatre() {
    return TestFiles.fixture("publish/theatre.json");
  }

  /** Converts, and fails unless that works. A word with an equals sign is passed to --set. */
  public static Published of(Path source, Path file, String... words) {
    Published published = attempt(source, file, words);
    assertEquals(0, published.status(), published.messages());
    return published;
  }

  static Published attempt(Path source, Path file, String... words) {
    List<String> arguments =
        new ArrayList<>(List.of("convert", source.toString(), "-o", file.toString()));
    for (String word : words) {
      arguments.addAll(
          word.matches("(?s)[a-z][a-z-]*=.*") ? List.of("--set", word) : List.of(word));
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = Main.run(arguments.toArray(String[]::new), messages, messages);
    return new Published(file, status, messages.toString(UTF_8));
  }

  /** Writes a network whose first node is linked to each of the others. */
  static Path star(Path folder, List<? extends Map<String, ?>> nodes) throws IOException {
    List<?> links =
        IntStream.range(1, nodes.size())
            .mapToObj(
                i -> Map.of("source", nodes.get(0).get("id"), "target", nodes.get(i).get("id")))
            .toList();
    Path file = folder.resolve("star.json");
    new ObjectMapper()
        .writeValue(file.toFile(), Map.of("directed", true, "nodes", nodes, "links", links));
    return file;
  }

  static Path starOf(Path folder, List<String> labels) throws IOException {
    return star(
        folder,
        IntStream.range(0, labels.size())
            .mapToObj(i -> Map.of("id", "n" + i, "label", labels.get(i)))
            .toList());
  }

  String text() throws IOException {
    return Files.readString(file);
  }

  /** The network inside a page, as a browser would find it. */
  JsonNode data() throws IOException {
    return new ObjectMapper().readTree(Jsoup.parse(text()).getElementById("data").data());
  }
}
