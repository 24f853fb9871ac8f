package org.nestwork.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** Pages in spaces of 200 with three links each: two inside the space, one to a popular page. */
final class MadeUpWiki {
  private MadeUpWiki() {}

  /** In the {@code revised} wiki, one page in a hundred has other views and another last link. */
  static Path write(Path file, int pages, boolean revised) throws IOException {
    Random random = new Random(pages);
    StringJoiner nodes = new StringJoiner(",\n");
    StringJoiner links = new StringJoiner(",\n");
    for (int page = 0; page < pages; page++) {
      int change = revised && page % 100 == 0 ? 1 : 0;
      nodes.add(
          String.format(
              Locale.ROOT,
              "{\"id\":\"p%d\",\"label\":\"Page %1$d\",\"kind\":\"page\",\"space\":\"Space %d\",\"views\":%d,\"year\":%d}",
              page,
              page / 200 % 20,
              random.nextInt(1_000) + change,
              2000 + page % 25));
      for (int link = 0; link < 3; link++) {
        int target =
            link < 2
                ? page / 200 * 200 + random.nextInt(200)
                : ((int) (pages * Math.pow(random.nextDouble(), 4)) + change) % pages;
        links.add("{\"source\":\"p" + page + "\",\"target\":\"p" + target + "\"}");
      }
    }
    return Files.writeString(
        file, "{\"directed\":true,\"nodes\":[" + nodes + "],\"links\":[" + links + "]}");
  }
}
