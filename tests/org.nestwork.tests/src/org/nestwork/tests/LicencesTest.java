package org.nestwork.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built product carries the licence of everything in it. */
class LicencesTest {
  /** Jars that hold no notices, and what THIRD-PARTY.txt calls them. */
  private static final Map<String, String> WITHOUT_NOTICES =
      Map.of(
          "SparseBitSet", "SparseBitSet",
          "com.ibm.icu", "ICU4J",
          "fastutil-core", "fastutil",
          "juniversalchardet", "juniversalchardet",
          "networkanalysis", "networkanalysis",
          "org.eclipse.elk", "Eclipse Layout Kernel",
          "org.eclipse.xtext", "Xtext",
          "org.yaml.snakeyaml", "SnakeYAML",
          "picocli", "picocli");

  private final Path product = Path.of(System.getProperty("nestwork.product", ""));

  @BeforeEach
  void needsTheProduct() {
    assumeTrue(Files.isDirectory(product.resolve("plugins")), "The product is built by Maven");
  }

  @Test
  void everyLibraryHasItsNoticesOrIsNamedInTheOverview() throws IOException {
    Set<String> noticed = new HashSet<>();
    for (Path file : files("licences", ".txt")) {
      noticed.addAll(List.of(text(file).lines().findFirst().orElseThrow().split(",? ")));
    }
    String overview = text(product.resolve("THIRD-PARTY.txt"));
    WITHOUT_NOTICES.values().forEach(name -> assertTrue(overview.contains(name), name));
    assertEquals(
        List.of(),
        files("plugins", ".jar").stream()
            .map(jar -> jar.getFileName().toString().replaceFirst("(_\\d+\\.\\d.*)?\\.jar$", ""))
            .filter(name -> !name.startsWith("org.nestwork.") && !noticed.contains(name))
            .filter(name -> WITHOUT_NOTICES.keySet().stream().noneMatch(name::startsWith))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Apache-2.0, Grant of Patent License",
    "EPL-2.0, Eclipse Public License - v 2.0",
    "MIT, Permission is hereby granted",
    "MPL-1.1, MOZILLA PUBLIC LICENSE",
    "Unicode-3.0, UNICODE LICENSE V3",
    "org.apache.pdfbox, SIL OPEN FONT LICENSE",
    "org.jsoup, Jonathan Hedley",
    "d3-ease, Robert Penner"
  })
  void theTextsAreThere(String name, String phrase) throws IOException {
    assertTrue(text(product.resolve("licences/" + name + ".txt")).contains(phrase));
  }

  private List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(product.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  private static String text(Path file) throws IOException {
    return Files.readString(file);
  }
}
