package org.nestwork.io.hugo.built;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.nestwork.io.hugo.site.SiteFiles;
import org.nestwork.io.hugo.site.SitePaths;

/**
 * The site's feeds and sitemaps. Themes often write them as not quite XML, so they are read by
 * jsoup, which forgives that and resolves no entities.
 */
final class Feeds {
  private static final Pattern FEED = Pattern.compile("(^|/)(index|feed|atom|rss)\\.xml$");
  private static final Pattern SITEMAP = Pattern.compile("([^/]+/)?sitemap\\.xml");

  private Feeds() {}

  /** The addresses in the sitemaps. */
  static List<String> mapped(SiteFiles files, List<String> names) {
    return names.stream()
        .filter(name -> SITEMAP.matcher(name).matches())
        .flatMap(name -> xml(files, name).select("url > loc").eachText().stream())
        .toList();
  }

  /** The keys of the pages in each feed, by the key of the list that it belongs to. */
  static Map<String, Set<String>> read(SiteFiles files, List<String> names, SitePaths paths) {
    List<String> feeds = names.stream().filter(name -> FEED.matcher(name).find()).toList();
    List<Set<String>> items =
        files.readAll(
            feeds,
            name ->
                xml(files, name).select("item > link, entry > link").stream()
                    .map(link -> link.hasAttr("href") ? link.attr("href") : link.text())
                    .map(link -> paths.target("/" + name, link))
                    .filter(Objects::nonNull)
                    .map(SiteMap::key)
                    .collect(Collectors.toSet()));
    Map<String, Set<String>> byList = new HashMap<>();
    for (int i = 0; i < feeds.size(); i++) {
      byList
          .computeIfAbsent(
              SitePaths.parent(SiteMap.key("/" + feeds.get(i))), key -> new HashSet<>())
          .addAll(items.get(i));
    }
    return byList;
  }

  private static Document xml(SiteFiles files, String name) {
    return Jsoup.parse(files.text(name), Parser.xmlParser());
  }
}
