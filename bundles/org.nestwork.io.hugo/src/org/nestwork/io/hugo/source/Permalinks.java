package org.nestwork.io.hugo.source;

import java.text.Normalizer;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nestwork.io.hugo.site.SitePaths;

/** Gives pages and terms the URL paths that Hugo gives them. */
public final class Permalinks {
  private static final Pattern TOKEN = Pattern.compile(":(\\w+)(?:\\[([^\\]]*)])?");
  private static final Pattern MARKS = Pattern.compile("\\p{Mn}+");
  private static final Pattern DROPPED =
      Pattern.compile("[^\\p{L}\\p{Nd}\\p{M}._/\\\\#+~@\\s\\p{Z}-]+");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern SPACE_WITHOUT_HYPHEN =
      Pattern.compile("(?<=^|-)[\\s\\p{Z}]++|[\\s\\p{Z}]++(?=-|$)");
  private static final OffsetDateTime NO_DATE =
      OffsetDateTime.of(1, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);
  private static final Map<String, String> DATE_PATTERNS =
      Map.ofEntries(
          Map.entry("year", "u"),
          Map.entry("month", "MM"),
          Map.entry("monthname", "MMMM"),
          Map.entry("day", "dd"),
          Map.entry("weekdayname", "EEEE"),
          Map.entry("yearday", "D"),
          Map.entry("2006", "uuuu"),
          Map.entry("06", "uu"),
          Map.entry("01", "MM"),
          Map.entry("1", "M"),
          Map.entry("02", "dd"),
          Map.entry("2", "d"),
          Map.entry("Jan", "MMM"),
          Map.entry("January", "MMMM"));

  private final SiteConfig config;
  private final Map<String, Page> lists;

  /** Takes the list pages by language and folder, such as {@code en/posts}. */
  Permalinks(SiteConfig config, Map<String, Page> lists) {
    this.config = config;
    this.lists = lists;
  }

  /** A name as it stands in a URL of a site with the usual settings. */
  public static String cleaned(String text) {
    return cleaned(text, Settings.NONE);
  }

  /** Drops most punctuation, joins words by hyphens and, unless told not to, lowers the case. */
  static String cleaned(String text, Settings site) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFC);
    if (site.flag("removepathaccents")) {
      plain =
          Normalizer.normalize(
              MARKS.matcher(Normalizer.normalize(plain, Normalizer.Form.NFD)).replaceAll(""),
              Normalizer.Form.NFC);
    }
    plain = SPACE.matcher(DROPPED.matcher(plain).replaceAll("")).replaceAll(" ");
    plain = SPACE_WITHOUT_HYPHEN.matcher(plain).replaceAll("").replace(' ', '-');
    if (site.flag("disablepathtolower")) {
      return plain;
    }
    // Letter by letter, as Go does it: no final sigma, and no dot left over from a capital İ.
    return plain
        .codePoints()
        .map(Character::toLowerCase)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  String of(Page page) {
    ContentFile file = page.file();
    Settings site = config.of(file.language());
    String url = page.settings().text("url");
    if (!url.isEmpty()) {
      String path = url.startsWith("/") ? url : config.prefix(file.language()) + "/" + url;
      return SitePaths.normal(SitePaths.lastName(path).contains(".") ? path : path + "/");
    }
    String pattern = pattern(site, file.isList() ? "section" : "page", file.section());
    String slug = file.isList() ? "" : page.settings().text("slug");
    String path = file.logicalPath();
    if (!pattern.isEmpty()) {
      path = expanded(pattern, page);
    } else if (!slug.isEmpty()) {
      path = SitePaths.parent(path) + "/" + slug;
    }
    return finished(path, file.language(), file.section());
  }

  /** The path of a term's page; empty where nothing of the term is left in a URL. */
  String ofTerm(String language, String plural, String term) {
    Settings site = config.of(language);
    String name = cleaned(term, site);
    if (SitePaths.key(SitePaths.normal("/" + name)).isEmpty()) {
      return "";
    }
    Page written = lists.get(language + "/" + plural + "/" + name);
    if (written != null && !written.settings().text("url").isEmpty()) {
      return of(written);
    }
    String pattern = pattern(site, "term", plural);
    if (pattern.isEmpty()) {
      return finished("/" + plural + "/" + name, language, plural);
    }
    Settings own = new Settings(Map.of("title", name));
    ContentFile file = new ContentFile("", "/" + plural, name, language);
    return finished(expanded(pattern, new Page(file, own, Map.of(), null)), language, plural);
  }

  /** The path of a list that Hugo makes by itself, for a section or a taxonomy. */
  String ofFolder(String language, String folder) {
    return finished("/" + folder, language, folder);
  }

  private static String pattern(Settings site, String kind, String section) {
    Settings patterns = site.table("permalinks");
    String key = section.isEmpty() ? "/" : section.toLowerCase(Locale.ROOT);
    String specific = patterns.table(kind).text(key);
    return !specific.isEmpty() || "section".equals(kind) ? specific : patterns.text(key);
  }

  private String finished(String path, String language, String section) {
    Settings site = config.of(language);
    String key = SitePaths.key(SitePaths.normal("/" + cleaned(path, site)));
    boolean ugly = site.flag("uglyurls") || site.table("uglyurls").flag(section);
    return config.prefix(language)
        + key
        + (key.endsWith(".html") ? "" : ugly && !key.isEmpty() ? ".html" : "/");
  }

  private String expanded(String pattern, Page page) {
    Settings site = config.of(page.file().language());
    // Hugo reads each value back as part of a query, which ends it at a # and makes + a space.
    return TOKEN
        .matcher(pattern)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    cleaned(value(token, page), site).replaceFirst("#.*", "").replace('+', ' ')));
  }

  private String value(MatchResult token, Page page) {
    OffsetDateTime date = page.date().orElse(NO_DATE);
    String slug = page.settings().text("slug");
    String title = page.settings().text("title");
    String fileName = SitePaths.lastName(page.file().logicalPath());
    return switch (token.group(1)) {
      case "weekday" -> Integer.toString(date.getDayOfWeek().getValue() % 7);
      case "section" -> page.file().section();
      case "sections" -> String.join("/", slice(sections(page.file()), token.group(2)));
      case "title" -> title;
      case "slug" -> slug.isEmpty() ? title : slug;
      case "filename", "contentbasename" -> fileName;
      case "slugorfilename", "slugorcontentbasename" -> slug.isEmpty() ? fileName : slug;
      default ->
          DATE_PATTERNS.containsKey(token.group(1))
              ? DateTimeFormatter.ofPattern(DATE_PATTERNS.get(token.group(1)), Locale.ENGLISH)
                  .format(date)
              : token.group(1);
    };
  }

  /** The folders down to the page's own section: the deepest with a list file, or the first. */
  private List<String> sections(ContentFile file) {
    String folder = file.isList() ? file.folder() : SitePaths.parent(file.logicalPath());
    while (folder.lastIndexOf('/') > 0 && !lists.containsKey(file.language() + folder)) {
      folder = SitePaths.parent(folder);
    }
    return folder.isEmpty() ? List.of() : List.of(folder.substring(1).split("/"));
  }

  private static List<String> slice(List<String> names, String range) {
    if (range == null || !range.matches("(\\d{0,3}|last)(:(\\d{0,3}|last))?")) {
      return names;
    }
    String[] ends =
        range.replace("last", Integer.toString(Math.max(0, names.size() - 1))).split(":", -1);
    int from = Math.min(names.size(), ends[0].isEmpty() ? 0 : Integer.parseInt(ends[0]));
    int to =
        ends.length == 1 ? from + 1 : ends[1].isEmpty() ? names.size() : Integer.parseInt(ends[1]);
    return names.subList(from, Math.max(from, Math.min(names.size(), to)));
  }
}
