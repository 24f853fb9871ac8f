package org.nestwork.io.xwiki;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;
import org.nestwork.core.Words;
import org.nestwork.io.http.Answer;
import org.nestwork.io.http.Urls;
import org.nestwork.io.http.WebClient;

/**
 * Pages through a wiki's search service. XWiki takes the pages that the user may not see out of
 * each batch after Solr has cut it, so neither a short batch nor one empty batch marks the end.
 */
final class SolrService {

  private static final int BATCH = 500;
  private static final int FRUITLESS_BATCHES = 3;
  private static final int LARGEST_BATCH = 1_000_000;
  private static final Pattern PARAMETER = Pattern.compile("[\\w.]+=.*");
  private static final Pattern OURS = Pattern.compile("(fl|start|rows|sort)=.*");

  /**
   * XWiki checks the user's rights by wiki, spaces, name and locale, so those must be asked for.
   */
  private static final String FIELDS =
      "id,type,reference,wiki,spaces,name,locale,doclocale,title_,links,hidden,author,creator,"
          + "date,creationdate,"
          + SolrResults.TAGS;

  private final WebClient web;
  private final String base;
  private final URI service;
  private final String parameters;
  private final Quota quota;
  private final Map<List<Object>, WikiPage> pages = new LinkedHashMap<>();
  private final Set<JsonNode> seen = new HashSet<>();
  private long total = Long.MAX_VALUE;

  /** The query is Solr's {@code q}, or several lines of {@code parameter=value}; or it is null. */
  SolrService(WebClient web, String base, String wiki, String query, boolean hidden, Quota quota) {
    this.web = web;
    this.quota = quota;
    this.base = base;
    service = address(base, wiki);
    List<String> lines =
        Objects.requireNonNullElse(query, "")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !OURS.matcher(line).matches())
            .map(line -> PARAMETER.matcher(line).matches() ? line : "q=" + line)
            .collect(Collectors.toCollection(ArrayList::new));
    // Unless a filter names the field, the service leaves out other languages and hidden pages.
    for (String standard :
        List.of(
            "q=*:*",
            "fq=type:DOCUMENT",
            "fq=locale:*",
            hidden ? "fq=hidden:*" : "fq=hidden:false")) {
      String start =
          standard.startsWith("q=") ? "q=" : standard.substring(0, standard.indexOf(':') + 1);
      if (lines.stream().noneMatch(line -> line.startsWith(start))) {
        lines.add(standard);
      }
    }
    parameters = String.join("\n", lines) + "\nfl=" + FIELDS + "\nsort=id asc\nstart=";
  }

  List<WikiPage> read(IProgressMonitor monitor) {
    try {
      long start = 0;
      int size = 0;
      for (int fruitless = 0;
          fruitless < FRUITLESS_BATCHES && start < total && !quota.isExceeded(); ) {
        int before = seen.size();
        size = batch(start, BATCH);
        fruitless = seen.size() > before ? 0 : fruitless + 1;
        // Going on by what came can only repeat results; going on by BATCH could skip some.
        start += fruitless == 0 ? size : BATCH;
        monitor.subTask(Words.count(quota.taken(), "page"));
      }
      // A service that ignores start has sent its first batch again: ask for more at once.
      for (int asked = BATCH;
          size >= asked
              && total == Long.MAX_VALUE
              && asked < LARGEST_BATCH
              && !quota.isExceeded(); ) {
        asked *= 4;
        size = batch(0, asked);
      }
    } catch (NestworkException e) {
      throw quota.taken() == 0 ? e : quota.givenUp(quota.taken(), e);
    }
    return List.copyOf(pages.values());
  }

  /** The service of the named wiki, or of the main one if that is null. */
  static URI address(String base, String wiki) {
    String start =
        wiki == null || Reference.MAIN_WIKI.equals(wiki) ? "/bin" : "/wiki/" + Urls.encode(wiki);
    return URI.create(base + start + "/get/XWiki/SuggestSolrService");
  }

  static Answer ask(WebClient web, URI service, String query, int size) {
    return web.query(
        service,
        Map.of(
            "outputSyntax",
            "plain",
            "media",
            "json",
            "input",
            " ",
            "nb",
            Integer.toString(size),
            "query",
            query));
  }

  private int batch(long start, int size) {
    JsonNode answer = Json.of(ask(web, service, parameters + start, size));
    JsonNode results = answer.isArray() ? answer : answer.path("response").path("docs");
    if (!results.isArray()) {
      throw new NestworkException(service + " sent JSON that is not a list of search results.");
    }
    if (start == 0) {
      total = answer.path("response").path("numFound").asLong(Long.MAX_VALUE);
    }
    for (JsonNode result : results) {
      seen.add(result);
      SolrResults.page(result, reference -> Place.url(reference.url(base, Reference.MAIN_WIKI)))
          .filter(page -> quota.admits(page.reference))
          .ifPresent(page -> pages.putIfAbsent(List.of(page.reference, page.translation), page));
    }
    return results.size();
  }
}
