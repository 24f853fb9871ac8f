package org.nestwork.io.hugo.built;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.nestwork.io.http.Urls;
import org.nestwork.io.hugo.site.SiteFiles;

/** Works out the address that a site was built for, from what its files say of each other. */
final class BaseUrl {
  private static final Pattern ADDRESS = Pattern.compile("(?i)((?:https?:)?//[^/]+|)(/[^?#]*).*");
  private static final int PAGES_ASKED = 12;
  private static final int LINKS_ASKED = 50;

  private final Set<String> known = new HashSet<>();

  private BaseUrl(List<String> names) {
    names.forEach(name -> known.add(SiteMap.key("/" + name)));
  }

  /** The base URL; only a path, or empty, where the site never names its host. */
  static String of(SiteFiles files, List<String> names, List<String> pages, List<String> mapped) {
    BaseUrl finder = new BaseUrl(names);
    List<String> own = new ArrayList<>(mapped.stream().limit(LINKS_ASKED).toList());
    List<String> links = new ArrayList<>();
    for (int i = 0; i < pages.size(); i += Math.max(1, pages.size() / PAGES_ASKED)) {
      Document page = Jsoup.parse(files.text(pages.get(i)));
      own.addAll(page.select("link[rel=canonical], link[rel=alternate]").eachAttr("href"));
      own.addAll(page.select("meta[property=og:url]").eachAttr("content"));
      page.select("a[href]").eachAttr("href").stream().limit(LINKS_ASKED).forEach(links::add);
    }
    return finder.commonest(own).or(() -> finder.commonest(links)).orElse("");
  }

  private Optional<String> commonest(List<String> addresses) {
    Map<String, Integer> votes = new TreeMap<>();
    addresses.stream()
        .map(this::baseOf)
        .flatMap(Optional::stream)
        .forEach(base -> votes.merge(base, 1, Integer::sum));
    return votes.keySet().stream().max(Comparator.comparing(votes::get));
  }

  /** The shortest start of an address after which the rest is one of the site's files. */
  private Optional<String> baseOf(String address) {
    Matcher parts = ADDRESS.matcher(address.strip());
    if (parts.matches()) {
      String path = parts.group(2);
      for (int at = 0; at >= 0; at = path.indexOf('/', at + 1)) {
        String key = SiteMap.key(Urls.decode(path.substring(at)));
        if (!key.isEmpty() && known.contains(key)) {
          return Optional.of(parts.group(1) + path.substring(0, at));
        }
      }
    }
    return Optional.empty();
  }
}
