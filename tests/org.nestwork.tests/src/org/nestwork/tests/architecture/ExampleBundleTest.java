package org.nestwork.tests.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.tests.TestFiles;

/** Builds the example bundle as its guide says, and uses it from the command line. */
class ExampleBundleTest {
  private static final Path EXAMPLE = TestFiles.root().resolve("examples/org.example.outline");

  @TempDir private Path folder;

  private static void tool(String name, Object... arguments) {
    assertEquals(
        0,
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(
                System.out,
                System.err,
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new)));
  }

  private String nestwork(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")
                    + File.pathSeparator
                    + folder.resolve("outline.jar"),
                "org.nestwork.cli.Main"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .directory(EXAMPLE.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  @Test
  void addsAnImporterAndAMeasureToTheCommandLine() throws IOException, InterruptedException {
    Path sources = EXAMPLE.resolve("src/org/example/outline");
    tool(
        "javac",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        folder.resolve("classes"),
        sources.resolve("OutlineImporter.java"),
        sources.resolve("LooseEnds.java"));
    tool(
        "jar",
        "cfm",
        folder.resolve("outline.jar"),
        EXAMPLE.resolve("META-INF/MANIFEST.MF"),
        "-C",
        folder.resolve("classes"),
        ".",
        "-C",
        EXAMPLE,
        "plugin.xml");
    String json =
        nestwork(
            "measure",
            "voyage.outline",
            "--set",
            "kind=stage",
            "-m",
            "loose-ends",
            "-o",
            "-",
            "--to",
            "json");
    JsonNode network = new ObjectMapper().readTree(json);
    assertEquals(
        List.of(
            "Bergen stage 0",
            "Cork stage 0",
            "Homeward stage 0",
            "Outward stage 1",
            "Voyage stage 0"),
        network
            .get("nodes")
            .valueStream()
            .map(
                node ->
                    node.get("id").asText()
                        + " "
                        + node.get("kind").asText()
                        + " "
                        + node.get("loose-ends"))
            .sorted()
            .toList());
    assertEquals(5, network.get("links").size());
    String help = nestwork("measure", "--help");
    assertTrue(help.contains("loose-ends") && help.contains("outline"), help);
  }
}
