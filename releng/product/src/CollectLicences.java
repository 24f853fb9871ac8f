import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;

/**
 * Gives each product {@code THIRD-PARTY.txt} and a {@code licences} folder: the feature's licence
 * texts, and the notices from every jar. It runs on the new command line's class path, for jsoup.
 */
public final class CollectLicences {
  private static final Path FEATURE = Path.of("../../features/org.nestwork.feature");
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)about\\.html|about_files/.+|(META-INF|license)/(.*[/-])?(licen[sc]e|notice)[^/]*(?<!\\.class)");
  private static final Pattern WEBJAR = Pattern.compile("META-INF/resources/webjars/([^/]+)/.*");

  private CollectLicences() {}

  /** Takes this machine's product. The working directory is {@code releng/product}. */
  public static void main(String[] args) throws IOException {
    collect(Path.of(args[0]));
    for (Path home : files(Path.of("target/platforms"), 1)) {
      collect(home);
    }
  }

  private static void collect(Path home) throws IOException {
    Files.copy(FEATURE.resolve("THIRD-PARTY.txt"), home.resolve("THIRD-PARTY.txt"));
    Path folder = Files.createDirectory(home.resolve("licences"));
    for (Path text : files(FEATURE.resolve("licences"), 1)) {
      Files.copy(text, folder.resolve(text.getFileName()));
    }
    Map<String, String> noticesByLibrary = new TreeMap<>();
    for (Path jar : files(home.resolve("plugins"), Integer.MAX_VALUE)) {
      if (jar.toString().endsWith(".jar")) {
        readNotices(jar, noticesByLibrary);
      }
    }
    Map<String, List<String>> librariesByNotices = new LinkedHashMap<>();
    noticesByLibrary.forEach(
        (library, notices) ->
            librariesByNotices.computeIfAbsent(notices, key -> new ArrayList<>()).add(library));
    for (Map.Entry<String, List<String>> same : librariesByNotices.entrySet()) {
      List<String> libraries = same.getValue();
      String others = libraries.size() > 1 ? " and " + (libraries.size() - 1) + " more" : "";
      Files.writeString(
          folder.resolve(libraries.get(0) + others + ".txt"),
          "The notices of " + String.join(", ", libraries) + "\n" + same.getKey());
    }
  }

  private static void readNotices(Path jar, Map<String, String> notices) throws IOException {
    String name = jar.getFileName().toString().replaceFirst("(_\\d+\\.\\d.*)?\\.jar$", "");
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        String path = entry.getName();
        if (!entry.isDirectory() && NOTICE.matcher(path).matches()) {
          String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
          Matcher webjar = WEBJAR.matcher(path);
          notices.merge(
              webjar.matches() ? webjar.group(1) : name,
              "\n==== %s\n\n%s\n".formatted(path.replaceFirst(".*/", ""), plain(path, text)),
              String::concat);
        }
      }
    }
  }

  private static String plain(String path, String content) {
    String text = content.replace("\r", "");
    return path.matches(".*\\.html?")
        ? Jsoup.parse(text)
            .body()
            .wholeText()
            .replaceAll("(?m)^[ \t]+", "")
            .replaceAll("\n{3,}", "\n\n")
            .strip()
        : text.stripTrailing();
  }

  private static List<Path> files(Path folder, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.skip(1).sorted().toList();
    }
  }
}
