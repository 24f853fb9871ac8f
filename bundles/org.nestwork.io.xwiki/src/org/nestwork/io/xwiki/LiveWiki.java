package org.nestwork.io.xwiki;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nestwork.core.Finding;
import org.nestwork.core.Limits;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Options;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.core.Severity;
import org.nestwork.core.UsageException;
import org.nestwork.io.http.HttpFailure;
import org.nestwork.io.http.Urls;
import org.nestwork.io.http.WebClient;

/** Reads a running wiki: by its search service, which is quick, or else by its REST API. */
final class LiveWiki {
  private static final Pattern BELOW_ROOT =
      Pattern.compile("/(?:(?:bin|rest)(?:/.*)?|wiki/([^/]+)/(?:view|get)(?:/.*)?|)/*$");
  private static final Pattern REST_WIKI = Pattern.compile("/rest/wikis/([^/]+)");

  private final WebClient web;
  private final Options options;
  private final Limits limits;
  private final Report report;
  private final String base;
  private final String wiki;
  private final boolean restNamed;

  /** Takes the address of the wiki's root, of any page in it, or of its REST API. */
  LiveWiki(URI address, WebClient web, Options options, Limits limits, Report report) {
    this.web = web;
    this.options = options;
    this.limits = limits;
    this.report = report;
    base = baseOf(address);
    String path = Objects.requireNonNullElse(address.getRawPath(), "");
    Matcher viewed = BELOW_ROOT.matcher(path);
    Matcher rest = REST_WIKI.matcher(path);
    String inPath = rest.find() ? rest.group(1) : viewed.find() ? viewed.group(1) : null;
    wiki = options.has("wiki") || inPath == null ? options.text("wiki") : Urls.decode(inPath);
    restNamed = (Urls.shown(address) + "/").startsWith(base + "/rest/");
  }

  static String baseOf(URI address) {
    return Urls.server(address)
        + BELOW_ROOT.matcher(Objects.requireNonNullElse(address.getRawPath(), "")).replaceFirst("");
  }

  Wiki read(IProgressMonitor monitor) {
    String via = options.text("via");
    if ("rest".equals(via) && options.has("query")) {
      throw new UsageException("The option query needs the search service; leave out via=rest.");
    }
    if (web.signsInTo(URI.create(base))) {
      new RestService(web, base, quota(), report).checkSignIn();
    }
    if (options.has("query") || "solr".equals(via)) {
      return bySolr(quota(), monitor);
    }
    return "rest".equals(via) || restNamed ? byRest(monitor) : byEither(monitor);
  }

  private Wiki byEither(IProgressMonitor monitor) {
    Quota quota = quota();
    Wiki found = null;
    NestworkException failure = null;
    try {
      found = bySolr(quota, monitor);
    } catch (NestworkException e) {
      if (quota.taken() > 0
          || e instanceof HttpFailure refusal
              && (refusal.status() == 0 || refusal.status() == 429)) {
        throw e;
      }
      failure = e;
    }
    // Before XWiki 14.8 the index has no links.
    if (found != null && found.pages().stream().anyMatch(page -> !page.mentions.isEmpty())) {
      return found;
    }
    try {
      return byRest(monitor);
    } catch (HttpFailure e) {
      if (!e.isAbsent()) {
        throw e;
      }
      if (found == null) {
        throw failure instanceof HttpFailure refusal && refusal.isAbsent()
            ? new NestworkException("No XWiki wiki was found: " + e.getMessage(), e)
            : failure;
      }
      return found;
    }
  }

  private Wiki bySolr(Quota quota, IProgressMonitor monitor) {

    return finished(
        new SolrService(web, base, wiki, options.text("query"), options.flag("hidden"), quota)
            .read(monitor),
        quota);
  }

  private Wiki byRest(IProgressMonitor monitor) {
    Quota quota = quota();
    return finished(new RestService(web, base, quota, report).read(wiki, monitor), quota);
  }

  private Wiki finished(List<WikiPage> pages, Quota quota) {
    Finding capped =
        new Finding(
            Severity.WARNING,
            "more-pages",
            String.format(
                Locale.ROOT,
                "The wiki has more pages than the %,d that were read. To read more, raise the option max-pages (--set max-pages=NUMBER, or 0 for all).",
                quota.taken()),
            Place.url(base));
    if (quota.isExceeded() && !report.findings().contains(capped)) {
      report.add(capped);
    }
    return new Wiki(pages, quota.isExceeded() || options.has("query"), base);
  }

  private Quota quota() {
    return new Quota(options.integer("max-pages"), limits);
  }
}
