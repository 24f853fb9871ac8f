package org.nestwork.io.hugo.site;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.io.http.Urls;

/** Turns a site's links into paths from its root, and those paths into addresses. */
public final class SitePaths {
  private static final Pattern ABSOLUTE =
      Pattern.compile("(?i)(?:https?:)?//([^/?#]*)(.*)", Pattern.DOTALL);
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][\\w+.-]*:");
  private static final String INDEX = "/index.html";

  private final String server;
  private final String host;
  private final String folder;

  /** Takes the site's base URL, which may have a sub-path, be only a path, or be empty. */
  public SitePaths(String baseUrl) {
    String base = baseUrl.strip().replaceFirst("/+$", "");
    Matcher absolute = ABSOLUTE.matcher(base);
    boolean hasHost = absolute.matches();
    server =
        hasHost ? (base.startsWith("//") ? "https:" : "") + base.substring(0, absolute.end(1)) : "";
    host = hasHost ? bare(absolute.group(1)) : null;
    folder = Urls.decode(hasHost ? absolute.group(2) : base.startsWith("/") ? base : "");
  }

  /** The path that a link on the page at {@code from} leads to; null if it leaves the site. */
  public String target(String from, String link) {
    String written = link.strip();
    Matcher absolute = ABSOLUTE.matcher(written);
    if (absolute.matches()) {
      return bare(absolute.group(1)).equals(host)
          ? withinFolder(normal("/" + pathOf(absolute.group(2))))
          : null;
    }
    if (SCHEME.matcher(written).lookingAt()) {
      return null;
    }
    String path = pathOf(written);
    if (path.isEmpty()) {
      return from;
    }
    if (path.startsWith("/")) {
      // Authors leave the sub-path out and let Hugo or the theme add it.
      String full = normal(path);
      return Objects.requireNonNullElse(withinFolder(full), full);
    }
    return normal(from.substring(0, from.lastIndexOf('/') + 1) + path);
  }

  /** The address of a path; without a host where the site does not tell its own. */
  public String url(String path) {
    return server
        + Stream.of((folder + path).split("/", -1))
            .map(
                name ->
                    Urls.encode(name).replace("%2B", "+").replace("%40", "@").replace("%7E", "~"))
            .collect(Collectors.joining("/"));
  }

  /** The address of a picture or other file that a page names. */
  public String address(String from, String link) {
    String path = Urls.isWeb(link) || link.isEmpty() ? null : target(from, link);
    return path != null
        ? url(path)
        : link.startsWith("//") ? "https:" + link : Urls.isWeb(link) ? link : "";
  }

  /** One spelling for all the paths that a web server answers with the same page. */
  public static String key(String path) {
    String bare = path.endsWith(INDEX) ? path.substring(0, path.length() - INDEX.length()) : path;
    return Normalizer.normalize(
        bare.endsWith("/") ? bare.substring(0, bare.length() - 1) : bare, Normalizer.Form.NFC);
  }

  /** The key of the folder above a key; the root's is empty. */
  public static String parent(String key) {
    return key.substring(0, Math.max(0, key.lastIndexOf('/')));
  }

  public static String lastName(String key) {
    return key.substring(key.lastIndexOf('/') + 1);
  }

  /** A path from the root without {@code .}, {@code ..} and doubled slashes. */
  public static String normal(String path) {
    if (path.startsWith("/") && !path.contains("/.") && !path.contains("//")) {
      return path;
    }
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.split("/")) {
      if ("..".equals(name)) {
        names.pollLast();
      } else if (!name.isEmpty() && !".".equals(name)) {
        names.add(name);
      }
    }
    boolean isFolder = path.endsWith("/") || path.endsWith("/.") || path.endsWith("/..");
    return "/" + String.join("/", names) + (isFolder && !names.isEmpty() ? "/" : "");
  }

  private String withinFolder(String path) {
    if (path.equals(folder)) {
      return "/";
    }
    return path.startsWith(folder + "/") ? path.substring(folder.length()) : null;
  }

  private static String pathOf(String link) {
    int end = 0;
    while (end < link.length() && link.charAt(end) != '?' && link.charAt(end) != '#') {
      end++;
    }
    return Urls.decode(link.substring(0, end));
  }

  private static String bare(String host) {
    String lower = host.toLowerCase(Locale.ROOT);
    return lower.startsWith("www.") ? lower.substring("www.".length()) : lower;
  }
}
