package org.nestwork.io.graphs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.core.NestworkException;
import org.nestwork.tests.TestFiles;
import org.nestwork.tests.tables.Read;
import org.nestwork.tests.tables.Scratch;

/** Damaged files give a network or a clear refusal: no other exception, and no hang. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("nestwork.mutations", 150);
  private static final List<String> INSERTS =
      List.of(
          "\"",
          "<",
          ">",
          "&",
          "[",
          "]",
          "{",
          "}",
          ",",
          ";",
          "\n",
          "*",
          "-1",
          "0",
          "999999999",
          "1e999",
          "NaN",
          "null",
          "\\",
          "\0",
          " ",
          "/");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "troupe.gexf",
        "troupe.graphml",
        "troupe.json",
        "troupe.net",
        "troupe.csv",
        "troupe-matrix.csv"
      })
  void textFiles(String name) {
    String whole = new String(Scratch.bytes(TestFiles.fixture("graphs/" + name)), ISO_8859_1);
    survive(name, random -> mutated(whole, random).getBytes(ISO_8859_1));
  }

  @Test
  void thePartsOfAWorkbook() throws IOException {
    List<String> entries = new ArrayList<>();
    try (ZipFile zip =
        new ZipFile(
            Read.file(TestFiles.fixture("graphs/troupe.gexf")).write("xlsx").file().toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.addAll(
            List.of(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8)));
      }
    }
    survive(
        "a.xlsx",
        random -> {
          String[] changed = entries.toArray(String[]::new);
          int content = random.nextInt(changed.length) | 1;
          changed[content] = mutated(changed[content], random);
          return Scratch.zip(changed);
        });
  }

  @Test
  void anOpenDocumentSheet() {
    String content =
        """
        <d><b><s><table name="T"><table-row><c><p>From</p></c><c><p>To</p></c></table-row>
        <table-row number-rows-repeated="2"><c number-rows-spanned="2" value="1"><p>a<s c="2"/></p></c>
        <c number-columns-repeated="2" date-value="1950-01-01"/></table-row></table></s></b></d>""";
    survive("a.ods", random -> Scratch.zip("content.xml", mutated(content, random)));
  }

  private static void survive(String name, Function<Random, byte[]> damaged) {
    int[] outcomes = new int[2];
    for (int seed = 0; seed < ROUNDS; seed++) {
      byte[] content = damaged.apply(new Random(seed));
      assertTimeoutPreemptively(
          Duration.ofSeconds(60),
          () -> {
            try {
              Read.bytes(name, content, "max-links=5000", "max-nodes=5000").write("gexf");
              outcomes[0]++;
            } catch (NestworkException refusal) {
              assertTrue(
                  refusal.getMessage().contains(name)
                      && !refusal.getMessage().contains("Exception"),
                  refusal.getMessage());
              outcomes[1]++;
            }
          },
          "seed " + seed);
    }
    assertTrue(
        outcomes[0] > 0 && outcomes[1] > 0, "both outcomes occur: " + Arrays.toString(outcomes));
  }

  private static String mutated(String whole, Random random) {
    StringBuilder text = new StringBuilder(whole);
    for (int i = random.nextInt(3); i >= 0 && !text.isEmpty(); i--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
      switch (random.nextInt(7)) {
        case 0, 1 -> text.delete(from, to);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        case 3 -> text.setLength(from);
        case 4 -> text.setCharAt(from, (char) random.nextInt(256));
        default -> text.replace(from, to, INSERTS.get(random.nextInt(INSERTS.size())));
      }
    }
    return text.toString();
  }
}
