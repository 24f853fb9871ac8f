package org.nestwork.io.xwiki;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.core.Words;
import org.nestwork.io.http.Answer;
import org.nestwork.io.http.HttpFailure;
import org.nestwork.io.http.Urls;
import org.nestwork.io.http.WebClient;

/** Lists a wiki's pages through its REST API, then reads each one's content and tags. */
final class RestService {
  private static final int BATCH = 200;
  private static final int SMALL_BATCH = 25;

  /** A batch is empty too when the user may see none of its pages. */
  private static final int EMPTY_BATCHES = 2;

  private static final int PARALLEL_REQUESTS = 4;

  private final WebClient web;
  private final String root;
  private final Quota quota;
  private final Report report;

  RestService(WebClient web, String base, Quota quota, Report report) {
    this.web = web;
    this.quota = quota;
    this.report = report;
    root = base + "/rest/wikis";
  }

  /** Reads the named wiki, or the main one if that is null. */
  List<WikiPage> read(String wiki, IProgressMonitor monitor) {
    List<Reference> listed = list(wiki == null ? mainWiki() : wiki, monitor);
    SubMonitor progress = SubMonitor.convert(monitor, listed.size());
    List<WikiPage> pages = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(PARALLEL_REQUESTS);
    try {
      for (Future<WikiPage> pending :
          listed.stream().map(reference -> pool.submit(() -> page(reference))).toList()) {
        WikiPage page = pending.get();
        if (page == null) {
          Reference gone = listed.get(pages.size());
          page = new WikiPage(gone, Place.url(address(gone)));
          report.warn(
              "incomplete",
              page.place,
              "The wiki lists this page but does not give it, so its links are not known.");
        }
        pages.add(page);
        progress.split(1).subTask(Words.count(pages.size(), "page") + " of " + listed.size());
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof NestworkException failure) {
        throw quota.givenUp(pages.size(), failure);
      }
      throw e.getCause() instanceof RuntimeException other ? other : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    } finally {
      pool.shutdownNow();
    }
    return pages;
  }

  private String mainWiki() {
    List<String> wikis =
        optional(root)
            .map(
                answer ->
                    answer
                        .path("wikis")
                        .valueStream()
                        .map(wiki -> Json.text(wiki, "id", "name"))
                        .toList())
            .orElse(List.of());
    if (wikis.isEmpty()) {
      return Reference.MAIN_WIKI;
    }
    String main = wikis.contains(Reference.MAIN_WIKI) ? Reference.MAIN_WIKI : wikis.get(0);
    if (wikis.size() > 1) {
      report.note(
          "other-wikis",
          Place.url(root),
          "The wiki "
              + main
              + " was read. The option wiki chooses among "
              + String.join(", ", wikis)
              + ".");
    }
    return main;
  }

  private List<Reference> list(String wiki, IProgressMonitor monitor) {
    Set<Reference> listed = new LinkedHashSet<>();
    JsonNode previous = null;
    int size = BATCH;
    long start = 0;
    for (int empty = 0; empty < EMPTY_BATCHES && !quota.isExceeded(); ) {
      JsonNode batch;
      try {
        batch = summaries(wiki, start, size, previous);
      } catch (NestworkException e) {
        if (size > SMALL_BATCH
            && e instanceof HttpFailure refusal
            && refusal.status() == HttpURLConnection.HTTP_BAD_REQUEST) {
          size = SMALL_BATCH;
          continue;
        }
        throw listed.isEmpty() ? e : quota.givenUp(listed.size(), e);
      }
      batch
          .valueStream()
          .map(summary -> identity(summary, wiki))
          .filter(quota::admits)
          .forEach(listed::add);
      empty = batch.isEmpty() ? empty + 1 : 0;
      previous = batch;
      start += size;
      monitor.subTask("Listing " + Words.count(listed.size(), "page"));
    }
    return List.copyOf(listed);
  }

  private JsonNode summaries(String wiki, long start, int size, JsonNode previous) {
    String url = root + "/" + Urls.encode(wiki) + "/pages";
    JsonNode answer = get(url + "?start=" + start + "&number=" + size + "&media=json");
    JsonNode batch = answer.path("pageSummaries");
    if (batch.isMissingNode() && !answer.isEmpty() && !answer.has("links")) {
      throw new NestworkException(url + " sent JSON that is not a list of pages.");
    }
    if (!batch.isEmpty() && batch.equals(previous)) {
      throw new NestworkException(url + " sends the same pages whatever start is asked for.");
    }
    return batch;
  }

  private static Reference identity(JsonNode summary, String wiki) {
    Reference root = Reference.root(wiki);
    String full = Json.text(summary, "fullName", "id");
    return full.isEmpty()
        ? root.space(Json.text(summary, "space")).named(Json.text(summary, "name"))
        : root.document(full);
  }

  /** The page, or null if it has gone since it was listed. */
  private WikiPage page(Reference reference) {
    String url = address(reference);
    JsonNode json = optional(url).orElse(null);
    if (json == null) {
      return null;
    }
    WikiPage page = new WikiPage(reference, Place.url(url));
    page.title = Json.text(json, "title");
    page.author = Json.text(json, "author", "modifier");
    page.creator = Json.text(json, "creator");
    page.created = WikiPage.moment(Json.text(json, "created"));
    page.modified = WikiPage.moment(Json.text(json, "modified"));
    page.hidden = json.path("hidden").asBoolean();
    page.url = Json.text(json, "xwikiAbsoluteUrl").replaceFirst(";jsessionid=[^?#]*", "");
    page.readContent(Json.text(json, "content"), Json.text(json, "syntax"));
    optional(url + "/tags")
        .ifPresent(tags -> tags.path("tags").forEach(tag -> page.tags.add(Json.text(tag, "name"))));
    return page;
  }

  /** Made here and not taken from the answer's links, which may name another host. */
  private String address(Reference page) {
    return root
        + "/"
        + Urls.encode(page.wiki())
        + page.spaces().stream()
            .map(space -> "/spaces/" + Urls.encode(space))
            .collect(Collectors.joining())
        + "/pages/"
        + Urls.encode(page.name());
  }

  private Optional<JsonNode> optional(String url) {
    try {
      return Optional.of(get(url + "?media=json"));
    } catch (HttpFailure e) {
      // Servlet containers answer 400 to a name with a slash or a backslash in it.
      if (e.status() == HttpURLConnection.HTTP_NOT_FOUND
          || e.status() == HttpURLConnection.HTTP_BAD_REQUEST) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private JsonNode get(String url) {
    return Json.of(web.get(URI.create(url)));
  }

  /**
   * XWiki does not refuse a wrong password but answers as to a guest. Only REST tells whom it saw.
   */
  void checkSignIn() {
    Answer answer;
    try {
      answer = web.get(URI.create(root + "?media=json"));
    } catch (HttpFailure e) {
      // A wiki may have its REST API turned off, or barred by a proxy.
      if (e.isAbsent() || e.status() == HttpURLConnection.HTTP_FORBIDDEN) {
        return;
      }
      throw e;
    }
    if (answer
        .header("XWiki-User")
        .map(user -> user.endsWith("XWikiGuest"))
        .orElse(answer.header("XWiki-Version").isPresent())) {
      throw new NestworkException(
          Urls.server(answer.uri())
              + " did not accept the sign-in and would show only what guests may see. Check the user name and the password.");
    }
  }
}
