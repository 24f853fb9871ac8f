package org.nestwork.io.hugo.source;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.nestwork.core.Options;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.io.hugo.site.Blog;
import org.nestwork.io.hugo.site.Moments;
import org.nestwork.io.hugo.site.Post;
import org.nestwork.io.hugo.site.SiteFiles;
import org.nestwork.io.hugo.site.SitePaths;
import org.nestwork.io.hugo.site.Term;

/** Reads a Hugo project's folder, and finds the posts, terms and links that a build would have. */
public final class SourceSite {
  private final SiteFiles files;
  private final Report report;
  private final boolean unpublished;
  private final SiteConfig config;
  private final SitePaths paths;
  private final Map<String, Page> lists = new HashMap<>();
  private final Permalinks permalinks;
  private final Cascade cascade;
  private final LinkTargets targets;
  private final Map<String, Page> posts = new LinkedHashMap<>();
  private final OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC);

  /** Reads the configuration. The options are those of the importer. */
  public SourceSite(SiteFiles files, Options options, Report report) {
    this.files = files;
    this.report = report;
    unpublished = options.flag("drafts");
    config = new SiteConfig(files);
    paths =
        new SitePaths(
            options.has("base-url")
                ? options.text("base-url")
                : config.of(config.mainLanguage()).text("baseurl"));
    permalinks = new Permalinks(config, lists);
    cascade = new Cascade(config, lists);
    targets = new LinkTargets(paths);
  }

  /** The site's name, or an empty string. */
  public String title() {
    return config.of(config.mainLanguage()).text("title");
  }

  public SitePaths paths() {
    return paths;
  }

  public void readInto(Blog blog) {
    List<Page> pages = new ContentTree(files, config).pages(report);
    pages.stream()
        .filter(page -> page.file().isList())
        .forEach(page -> lists.put(page.file().language() + page.file().folder(), page));
    Map<Page, String> built = new IdentityHashMap<>();
    List<Page> inOrder = new ArrayList<>();
    for (Page written : pages) {
      Page page = written.file().isList() ? written : cascade.applied(written);
      String reason = whyNotBuilt(page);
      if (reason == null) {
        built.put(page, add(page, blog));
        inOrder.add(page);
      } else {
        report.note(
            "not-published",
            Place.file(page.file().file()),
            "This page is left out, as Hugo leaves it out: " + reason + ".");
      }
    }
    inOrder.forEach(page -> addTerms(page, built.get(page), blog));
    addOtherTargets(inOrder);
    inOrder.forEach(page -> addAliases(page, built.get(page)));
    posts.forEach((path, page) -> addLinks(page, path, blog));
  }

  private String whyNotBuilt(Page page) {
    Settings site = config.of(page.file().language());
    if (page.isHeadless()) {
      return "it is headless";
    }
    if (unpublished) {
      return null;
    }
    if (!site.flag("builddrafts") && page.settings().flag("draft")) {
      return "it is a draft";
    }
    if (!site.flag("builddrafts")
        && cascade.above(page.file()).stream()
            .anyMatch(list -> !list.file().folder().isEmpty() && list.settings().flag("draft"))) {
      return "its section is a draft";
    }
    if (!site.flag("buildfuture")
        && Moments.parse(page.settings().first("publishdate", "pubdate", "published", "date"))
            .filter(now::isBefore)
            .isPresent()) {
      return "its date is in the future";
    }
    boolean expired =
        Moments.parse(page.settings().first("expirydate", "unpublishdate"))
            .filter(date -> date.getYear() > 1 && now.isAfter(date))
            .isPresent();
    return expired && !site.flag("buildexpired") ? "it has expired" : null;
  }

  private String add(Page page, Blog blog) {
    ContentFile file = page.file();
    String path = permalinks.of(page);
    targets.addUrl(path, path);
    targets.addFile(file.language(), file.logicalPath(), path);
    Page earlier = file.isList() ? null : posts.putIfAbsent(path, page);
    if (earlier != null) {
      report.warn(
          "same-url",
          Place.file(file.file()),
          "This page has the URL "
              + path
              + ", as "
              + earlier.file().file()
              + " has; only that one is read.");
    } else if (!file.isList()) {
      String date = page.date().map(moment -> moment.toLocalDate().toString()).orElse("");
      blog.post(
          new Post(
              path,
              page.settings().text("title"),
              page.description(),
              page.image(),
              date,
              file.section(),
              Place.line(file.file(), 1)));
    }
    return path;
  }

  private void addTerms(Page page, String path, Blog blog) {
    String language = page.file().language();
    config
        .taxonomies(language)
        .forEach(
            (plural, singular) -> {
              Place place = Place.line(page.file().file(), page.keyLines().getOrDefault(plural, 1));
              for (String term : page.terms(plural)) {
                String termPath = permalinks.ofTerm(language, plural, term);
                if (termPath.isEmpty()) {
                  report.warn(
                      "empty-term",
                      place,
                      "The "
                          + singular
                          + " “"
                          + term
                          + "” has no letter or digit, so Hugo gives it no page; it is left out.");
                  continue;
                }
                targets.addUrl(termPath, termPath);
                targets.addFile(language, "/" + plural + "/" + Permalinks.cleaned(term), termPath);
                if (posts.get(path) == page) {
                  blog.term(path, new Term(singular, termPath, term), place);
                }
              }
            });
  }

  /** The lists that Hugo makes with no file of their own, and the static files. */
  private void addOtherTargets(List<Page> pages) {
    for (String language : config.languages()) {
      Set<String> folders = new TreeSet<>(config.taxonomies(language).keySet());
      folders.add("");
      pages.stream()
          .filter(page -> page.file().language().equals(language))
          .forEach(page -> folders.add(page.file().section()));
      for (String folder : folders) {
        String path = permalinks.ofFolder(language, folder);
        targets.addUrl(path, path);
        targets.addFile(language, SitePaths.key("/" + folder), path);
      }
    }
    List<String> named = config.of("").list("staticdir");
    for (String folder : named.isEmpty() ? List.of("static") : named) {
      files.list(folder).forEach(name -> targets.addUrl("/" + name, "/" + name));
    }
  }

  private void addAliases(Page page, String path) {
    for (String alias : page.settings().list("aliases")) {
      String url =
          SitePaths.normal(
              alias.startsWith("/") ? alias : SitePaths.parent(SitePaths.key(path)) + "/" + alias);
      String earlier = targets.addUrl(url, path);
      if (earlier != null && !earlier.equals(path)) {
        report.warn(
            "same-alias",
            Place.file(page.file().file()),
            "The alias "
                + url
                + " already leads to "
                + earlier
                + "; links to it are taken to mean that page.");
      }
    }
  }

  private void addLinks(Page page, String path, Blog blog) {
    for (Body.Link link : page.body().links()) {
      String target = targets.resolve(page.file(), path, link);
      Place place = Place.line(page.file().file(), link.line());
      if ("".equals(target)) {
        blog.brokenLink(path, link.target(), place);
      } else if (posts.containsKey(target)) {
        blog.link(path, target, place);
      }
    }
  }
}
