package org.nestwork.io.hugo.built;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.nestwork.core.Options;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.io.hugo.built.Block.Anchor;
import org.nestwork.io.hugo.built.Block.Trait;
import org.nestwork.io.hugo.site.Blog;
import org.nestwork.io.hugo.site.SiteFiles;
import org.nestwork.io.hugo.site.SitePaths;

/** Reads the HTML that Hugo wrote, and finds its posts, their terms and the links between them. */
public final class BuiltSite {
  private static final double NEARLY_ALL = 0.9;

  private final Options options;
  private final Report report;
  private final Selectors selectors;
  private final SitePaths paths;
  private final Feeds feeds;
  private final SiteMap site;
  private final String title;

  /** Reads every page. The options are those of the importer. */
  public BuiltSite(SiteFiles files, Options options, Report report) {
    this.options = options;
    this.report = report;
    selectors = Selectors.of(options);
    List<String> names = files.list(".");
    List<String> html =
        names.stream().filter(name -> SiteFiles.extension(name).matches("html?")).toList();
    List<String> mapped = Feeds.mapped(files, names);
    paths =
        new SitePaths(
            options.has("base-url")
                ? options.text("base-url")
                : BaseUrl.of(files, names, html, mapped));
    title = html.contains("index.html") ? siteName(files.text("index.html")) : "";
    PageReader reader = new PageReader(paths, selectors, title);
    feeds = new Feeds(files, names, paths);
    site =
        new SiteMap(
            files.readAll(html, name -> reader.read(name, files.text(name))),
            names,
            feeds.byList(),
            mapped.stream()
                .map(url -> paths.target("/", url))
                .filter(Objects::nonNull)
                .map(SiteMap::key)
                .collect(Collectors.toSet()));
  }

  private static String siteName(String home) {
    Document page = Jsoup.parse(home);
    String named = page.select("meta[property=og:site_name]").attr("content").strip();
    return named.isEmpty() ? page.title() : named;
  }

  /** The site's name, or an empty string. */
  public String title() {
    return title;
  }

  public SitePaths paths() {
    return paths;
  }

  public void readInto(Blog blog) {
    Taxonomies taxonomies = new Taxonomies(site, options.text("taxonomies"));
    List<HtmlPage> candidates =
        (selectors.post() == null
                ? site.singles().stream()
                : site.pages().stream().filter(HtmlPage::chosen))
            .filter(page -> !page.key().isEmpty() && !taxonomies.covers(page.key()))
            .toList();
    Tagging tagging = new Tagging(site, taxonomies, candidates, selectors.tags() != null);
    Predicate<HtmlPage> isPost =
        selectors.post() != null || options.flag("all-pages")
            ? page -> true
            : postTest(candidates, tagging, taxonomies);
    Map<String, HtmlPage> posts = new LinkedHashMap<>();
    candidates.stream().filter(isPost).forEach(page -> posts.put(page.key(), page));
    posts.values().forEach(page -> blog.post(page.post().orDated(feeds.dayOf(page.key()))));
    for (HtmlPage page : posts.values()) {
      tagging
          .of(page)
          .forEach(tie -> blog.term(page.path(), tagging.term(tie.term()), tie.place()));
    }
    Set<String> themeLists = themeLists(posts);
    posts.values().forEach(page -> addLinks(page, posts, themeLists, blog));
    reportOthers(
        candidates.stream()
            .filter(page -> !posts.containsKey(page.key()))
            .map(HtmlPage::path)
            .toList());
  }

  /**
   * A page with terms is a post, and so is one in a section. A page at the top, as About and FAQ
   * are, is one only if a list shows it or the site keeps its posts there.
   */
  private Predicate<HtmlPage> postTest(
      List<HtmlPage> pages, Tagging tagging, Taxonomies taxonomies) {
    Predicate<HtmlPage> atTop =
        page -> site.isHome(SitePaths.parent(page.key()).replaceFirst("/pages?$", ""));
    Predicate<HtmlPage> tagged = page -> !tagging.of(page).isEmpty();
    Set<String> inSections = new HashSet<>();
    Set<String> onHome = new HashSet<>();
    site.pages().stream()
        .map(HtmlPage::key)
        .filter(key -> site.isList(key) && !taxonomies.covers(key) && !key.matches(".*/pages?"))
        .forEach(
            key ->
                (site.isHome(key) ? onHome : inSections)
                    .addAll(
                        site.isHome(key)
                            ? site.shownBy(key)
                            : site.wholeFeed(key).orElseGet(() -> site.shownBy(key))));
    boolean postsAtTop =
        pages.stream().filter(atTop).count() * 2 > pages.size()
            && pages.stream().filter(tagged).filter(atTop).count() * 2
                >= pages.stream().filter(tagged).count();
    return tagged.or(
        page -> {
          boolean dated = !page.post().date().isEmpty();
          if (atTop.test(page)) {
            return inSections.contains(page.key()) && (dated || postsAtTop)
                || postsAtTop && (dated && page.article() || onHome.contains(page.key()));
          }
          // Anything else in a section is a file that was copied as it is, such as a demo or
          // slides.
          return page.article()
              || inSections.contains(page.key())
              || onHome.contains(page.key())
              || (site.hasSitemap()
                  ? site.isMapped(page.key())
                  : page.path().endsWith("/") || dated);
        });
  }

  /** The places where the theme lists other posts by their titles, with no name that says so. */
  private Set<String> themeLists(Map<String, HtmlPage> posts) {
    Map<String, int[]> counts = new HashMap<>();
    posts.values().stream()
        .flatMap(HtmlPage::allBlocks)
        .filter(block -> block.is(Trait.APART) && !block.is(Trait.SURELY_CONTENT))
        .forEach(
            block -> {
              for (Anchor anchor : block.anchors()) {
                HtmlPage target = posts.get(site.follow(anchor.target()));
                if (target != null) {
                  counts
                      .computeIfAbsent(block.signature(), key -> new int[2])[
                      anchor.text().contains(target.post().title()) ? 0 : 1]++;
                }
              }
            });
    counts.values().removeIf(count -> count[0] < Math.max(2, NEARLY_ALL * (count[0] + count[1])));
    return counts.keySet();
  }

  private void addLinks(
      HtmlPage page, Map<String, HtmlPage> posts, Set<String> themeLists, Blog blog) {
    for (Block.Placed placed : page.blocks()) {
      Block block = placed.block();
      boolean byTheme =
          !block.is(Trait.SURELY_CONTENT)
              && block.is(Trait.APART)
              && (site.isEverywhere(block) || themeLists.contains(block.signature()));
      for (int i = 0; block.is(Trait.CONTENT) && !byTheme && i < block.anchors().size(); i++) {
        Anchor anchor = block.anchors().get(i);
        String target = site.follow(anchor.target());
        Place place = Place.line(page.post().place().file(), placed.lines()[i]);
        if (posts.containsKey(target)) {
          blog.link(page.path(), posts.get(target).path(), place);
        } else if (!site.exists(target)) {
          blog.brokenLink(page.path(), anchor.written(), place);
        }
      }
    }
  }

  private void reportOthers(List<String> others) {
    if (!others.isEmpty()) {
      report.note(
          "not-a-post",
          null,
          "Not taken for posts: "
              + others.stream().limit(10).collect(Collectors.joining(", "))
              + (others.size() > 10 ? " and " + (others.size() - 10) + " more" : "")
              + ". The option all-pages reads them too.");
    }
  }
}
