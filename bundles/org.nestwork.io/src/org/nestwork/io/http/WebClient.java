package org.nestwork.io.http;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.CookieManager;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.SSLException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.nestwork.core.Limit;
import org.nestwork.core.Limits;
import org.nestwork.core.NestworkException;
import org.nestwork.core.UsageException;
import org.nestwork.core.Words;

/**
 * Reads from one site, with time-outs, retries, a size limit, cancellation and the user's proxy.
 * Credentials go only to the server that the user named, whatever a redirect says.
 */
public final class WebClient {
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> WORTH_REPEATING = Set.of(408, 429, 500, 502, 503, 504);
  private static final int MOST_REDIRECTS = 8;
  private static final int SEE_OTHER = 303;
  private static final long TICK_MILLIS = 50;
  private static final long MEGABYTE = 1 << 20;
  private static final long MOST_BYTES = Integer.MAX_VALUE / 2;

  /** A server that trickles bytes is given up after this many time-outs in all. */
  private static final int TIMEOUTS_PER_ANSWER = 30;

  private final URI site;
  private final Patience patience;
  private final Limits limits;
  private final IProgressMonitor monitor;
  private final Proxies proxies;
  private final Optional<Credentials> credentials;
  private final HttpClient client;

  private WebClient(
      URI site,
      Patience patience,
      Limits limits,
      IProgressMonitor monitor,
      Map<String, String> environment,
      Optional<Credentials> credentials) {
    this.site = site;
    this.patience = patience;
    this.limits = limits;
    this.monitor = monitor;
    this.credentials = credentials;
    proxies = new Proxies(environment);
    client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(proxies)
            .cookieHandler(new CookieManager())
            .build();
  }

  /** A client for the site that the user named, signed in if there are credentials for it. */
  public static WebClient to(URI site, Patience patience, Limits limits, IProgressMonitor monitor) {
    return to(site, patience, limits, monitor, System.getenv());
  }

  static WebClient to(
      URI site,
      Patience patience,
      Limits limits,
      IProgressMonitor monitor,
      Map<String, String> environment) {
    if (site.getRawUserInfo() != null) {
      throw new UsageException(
          "Leave the user name and password out of the address, since it is saved with"
              + " the network. "
              + HttpFailure.HOW_TO_SIGN_IN);
    }
    return new WebClient(
        site, patience, limits, monitor, environment, SignIns.find(site, environment));
  }

  /** A client that never signs in, for addresses that come from a site's content. */
  public static WebClient anonymous(
      URI site, Patience patience, Limits limits, IProgressMonitor monitor) {
    return new WebClient(site, patience, limits, monitor, System.getenv(), Optional.empty());
  }

  /** Whether requests to this address carry credentials. */
  public boolean signsInTo(URI uri) {
    String named = Urls.server(site);
    String asked = Urls.server(uri);
    boolean upgraded = site.getPort() == -1 && asked.equals(named.replace("http://", "https://"));
    return credentials.isPresent() && (asked.equals(named) || upgraded);
  }

  /** Gets a successful answer, or throws an {@link HttpFailure}. */
  public Answer get(URI uri) {
    return ask(uri, null);
  }

  /** Posts a form that changes nothing on the server, so that it may be repeated. */
  public Answer query(URI uri, Map<String, String> form) {
    return ask(
        uri,
        new TreeMap<>(form)
            .entrySet().stream()
                .map(field -> Urls.encode(field.getKey()) + "=" + Urls.encode(field.getValue()))
                .collect(Collectors.joining("&")));
  }

  private Answer ask(URI uri, String form) {
    for (int tries = 1; ; tries++) {
      boolean last = tries > patience.retries();
      String retryAfter = "";
      try {
        Answer answer = followRedirects(uri, form);
        if (answer.status() / 100 == 2) {
          return answer;
        }
        if (last || !WORTH_REPEATING.contains(answer.status())) {
          throw HttpFailure.of(answer, signsInTo(answer.uri()), tries);
        }
        retryAfter = answer.header("Retry-After").orElse("").strip();
      } catch (IOException e) {
        if (last || e instanceof SSLException) {
          throw new HttpFailure(0, "Cannot read " + Urls.shown(uri) + ": " + reason(e) + ".");
        }
      }
      pause(uri, patience.pause(tries, retryAfter));
    }
  }

  private Answer followRedirects(URI first, String firstForm) throws IOException {
    URI uri = first;
    String form = firstForm;
    for (int hops = 0; hops <= MOST_REDIRECTS; hops++) {
      Answer answer = send(uri, form);
      Optional<String> location = answer.header("Location");
      if (!REDIRECTS.contains(answer.status()) || location.isEmpty()) {
        return answer;
      }
      uri = redirected(answer, location.get());
      // A query follows its service to a new address, but is not posted to a login page.
      boolean moved =
          answer.status() != SEE_OTHER
              && uri.getPath().endsWith(first.getPath().replaceFirst(".*/", ""));
      form = moved ? form : null;
    }
    throw new HttpFailure(0, Urls.shown(first) + " redirects in a circle.");
  }

  private static URI redirected(Answer answer, String location) {
    Optional<URI> target;
    try {
      target = Urls.parse(new URL(answer.uri().toURL(), location).toString());
    } catch (MalformedURLException e) {
      target = Optional.empty();
    }
    return target.orElseThrow(
        () ->
            new HttpFailure(
                0,
                Urls.shown(answer.uri()) + " redirects to something that is not a web address."));
  }

  private HttpRequest request(URI uri, String form) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri)
            .header("User-Agent", "Nestwork")
            .header("Accept-Encoding", "gzip");
    if (signsInTo(uri)) {
      request.header("Authorization", credentials.get().authorization());
    }
    proxies
        .credentials(uri)
        .ifPresent(proxy -> request.header("Proxy-Authorization", proxy.authorization()));
    if (form != null) {
      request
          .header("Content-Type", "application/x-www-form-urlencoded; charset=UTF-8")
          .POST(HttpRequest.BodyPublishers.ofString(form));
    }
    return request.build();
  }

  private Answer send(URI uri, String form) throws IOException {
    checkCancelled();
    Download download = new Download(size -> checkSize(size, uri));
    CompletableFuture<HttpResponse<byte[]>> pending =
        client.sendAsync(request(uri, form), info -> download);
    try {
      HttpResponse<byte[]> response = await(pending, download);
      boolean packed =
          response
              .headers()
              .firstValue("Content-Encoding")
              .filter("gzip"::equalsIgnoreCase)
              .isPresent();
      byte[] body =
          packed && response.body().length > 0 ? unpacked(response.body(), uri) : response.body();
      return new Answer(uri, response.statusCode(), response.headers(), body);
    } finally {
      download.abandon();
      pending.cancel(true);
    }
  }

  private HttpResponse<byte[]> await(Future<HttpResponse<byte[]>> pending, Download download)
      throws IOException {
    long deadline = System.nanoTime() + patience.timeout().toNanos() * TIMEOUTS_PER_ANSWER;
    while (true) {
      try {
        return pending.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        checkCancelled();
        if (download.silence().compareTo(patience.timeout()) > 0
            || System.nanoTime() - deadline > 0) {
          throw new HttpTimeoutException("silent");
        }
      } catch (ExecutionException e) {
        throw unwrapped(e);
      } catch (InterruptedException e) {
        throw interrupted();
      }
    }
  }

  private static IOException unwrapped(ExecutionException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof NestworkException refusal) {
        throw refusal;
      }
    }
    return failure.getCause() instanceof IOException cause
        ? cause
        : new IOException(failure.getCause());
  }

  private byte[] unpacked(byte[] packed, URI uri) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      for (byte[] chunk = in.readNBytes((int) MEGABYTE);
          chunk.length > 0;
          chunk = in.readNBytes((int) MEGABYTE)) {
        checkSize((long) body.size() + chunk.length, uri);
        body.writeBytes(chunk);
      }
    }
    return body.toByteArray();
  }

  private void checkSize(long bytes, URI uri) {
    String subject = "The answer from " + Urls.shown(uri);
    limits.check(Limit.RESPONSE_MEGABYTES, (bytes + MEGABYTE - 1) / MEGABYTE, subject);
    // A growing buffer and its copy need about four times the size.
    if (bytes > Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4)) {
      throw Limits.outOfMemory(subject);
    }
  }

  private void pause(URI uri, Duration pause) {
    if (pause.compareTo(Patience.LONGEST_PAUSE) > 0) {
      throw new HttpFailure(
          429,
          Urls.shown(uri)
              + " asks to wait "
              + Words.count(pause.toMinutes(), "minute")
              + ". Try again then.");
    }
    monitor.subTask(
        "Waiting " + Math.max(1, pause.toSeconds()) + " s to ask " + uri.getHost() + " again");
    long end = System.nanoTime() + pause.toNanos();
    try {
      while (System.nanoTime() - end < 0) {
        checkCancelled();
        Thread.sleep(Math.min(TICK_MILLIS, pause.toMillis()));
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private String reason(IOException cause) {
    if (cause instanceof HttpTimeoutException) {
      return "it did not answer in time; to wait longer than "
          + patience.timeout().toSeconds()
          + " s, raise the option timeout";
    }
    if (cause instanceof ConnectException) {
      return "no connection can be made; check the address, the network and any proxy";
    }
    return cause instanceof SSLException
        ? "no secure connection can be made (" + cause.getMessage() + ")"
        : "the connection was dropped before the answer was complete";
  }

  private void checkCancelled() {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
  }

  private static OperationCanceledException interrupted() {
    Thread.currentThread().interrupt();
    return new OperationCanceledException();
  }
}
