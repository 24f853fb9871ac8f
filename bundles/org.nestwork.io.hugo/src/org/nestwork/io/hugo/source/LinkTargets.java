package org.nestwork.io.hugo.source;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.nestwork.io.http.Urls;
import org.nestwork.io.hugo.site.SiteFiles;
import org.nestwork.io.hugo.site.SitePaths;

/** Everything that a link in a site's sources can lead to, by URL or by content file. */
final class LinkTargets {
  private static final Pattern PAGINATION = Pattern.compile("/page/\\d+$");
  private static final String AMBIGUOUS = "";

  private final SitePaths site;
  private final Map<String, String> byUrl =
      new HashMap<>(Map.of("/404.html", "/404.html", "", "/"));
  private final Map<String, String> byFile = new HashMap<>();
  private final Map<String, String> byName = new HashMap<>();

  LinkTargets(SitePaths site) {
    this.site = site;
  }

  /** Makes a URL lead to a path, and returns the path that it led to before, if any. */
  String addUrl(String url, String path) {
    return byUrl.putIfAbsent(SitePaths.key(url), path);
  }

  /** Makes a place in the content tree, such as {@code /posts/a}, lead to a path. */
  void addFile(String language, String logicalPath, String path) {
    String key = logicalPath.toLowerCase(Locale.ROOT);
    if (byFile.putIfAbsent(language + key, path) == null) {
      byName.merge(language + "/" + SitePaths.lastName(key), path, (one, other) -> AMBIGUOUS);
    }
  }

  /** The path that a link leads to; empty if it is broken; null if it is not ours to judge. */
  String resolve(ContentFile file, String from, Body.Link link) {
    if (link.ref()) {
      return ref(
          file, from, link.target(), link.language().isEmpty() ? file.language() : link.language());
    }
    String target = site.target(from, link.target());
    if (target == null) {
      return null;
    }
    String key = SitePaths.key(target);
    String found = byUrl.getOrDefault(key, byUrl.get(PAGINATION.matcher(key).replaceFirst("")));
    if (found != null) {
      return found;
    }
    if (ContentFile.isContent(key) && !key.endsWith(".html")) {
      // Link render hooks let a plain link name a content file.
      return ref(file, from, Urls.decode(link.target()), file.language());
    }
    // Other files may come from a theme or be made by the build.
    return target.endsWith("/") || SiteFiles.extension(key).matches("|html?|\\d.*") ? "" : null;
  }

  private String ref(ContentFile file, String from, String written, String language) {
    String name = written.replaceFirst("(?s)#.*", "").strip().toLowerCase(Locale.ROOT);
    if (name.isEmpty()) {
      return from;
    }
    if (ContentFile.isContent(name)) {
      name = name.substring(0, name.lastIndexOf('.'));
      name =
          SiteFiles.extension(name).equals(language)
              ? name.substring(0, name.lastIndexOf('.'))
              : name;
    }
    name = name.replaceFirst("(^|/)_?index$", "$1.");
    String folder = file.folder().toLowerCase(Locale.ROOT);
    List<String> starts =
        name.startsWith("/")
            ? List.of("")
            : file.isBundle() && !name.startsWith("..")
                ? List.of(SitePaths.parent(folder), folder, "")
                : List.of(folder, "");
    for (String start : starts) {
      String found = byFile.get(language + SitePaths.key(SitePaths.normal(start + "/" + name)));
      if (found != null) {
        return found;
      }
    }
    String bare = SitePaths.key(SitePaths.normal("/" + name));
    return bare.lastIndexOf('/') == 0 ? byName.getOrDefault(language + bare, "") : "";
  }
}
