package org.nestwork.io.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nestwork.tests.sites.Site.assertMentions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.core.Limits;
import org.nestwork.core.NestworkException;
import org.nestwork.tests.sites.LocalServer;
import org.nestwork.tests.sites.LocalServer.Reply;

class WebClientTest {
  private static final Patience BRISK =
      new Patience(Duration.ofSeconds(20), 2, Duration.ofMillis(1));
  private static final Map<String, String> SIGNED_IN =
      Map.of("NESTWORK_USER", "ada", "NESTWORK_PASSWORD", "s3crét");
  private static final String BASIC = "Basic YWRhOnMzY3LDqXQ=";

  private final IProgressMonitor monitor = new NullProgressMonitor();

  private WebClient client(LocalServer server, Map<String, String> environment) {
    return WebClient.to(
        server.uri("/"), BRISK, new Limits(Map.of("max-response-mb", "1")), monitor, environment);
  }

  private String text(LocalServer server, Map<String, String> environment) {
    return new String(
        client(server, environment).get(server.uri("/data?key=hidden")).requireData().body(),
        UTF_8);
  }

  private String failure(LocalServer server, Map<String, String> environment) {
    String message =
        assertThrows(NestworkException.class, () -> text(server, environment)).getMessage();
    assertFalse(message.contains("hidden") || message.contains("s3cr"), message);
    return message;
  }

  @Test
  void repeatsAfterAFaultAndADroppedConnection() throws IOException {
    List<Reply> replies = List.of(Reply.status(500), Reply.DROPPED, Reply.ok("[]"));
    try (LocalServer server = new LocalServer(request -> replies.get(request.number()))) {
      assertEquals("[]", text(server, Map.of()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "500, 3, has a fault",
    "429, 3, too many requests",
    "401, 1, NESTWORK_USER",
    "404, 1, nothing at this address"
  })
  void givesUpWithTheReason(int status, int tries, String reason) throws IOException {
    try (LocalServer server = new LocalServer(request -> Reply.status(status))) {
      assertMentions(failure(server, Map.of()), "/data answered " + status, reason);
      assertEquals(tries, server.requests().size());
    }
  }

  @Test
  void neverPassesOnHalfAnAnswerOrALoginPage() throws IOException {
    try (LocalServer dropping = new LocalServer(request -> Reply.DROPPED);
        LocalServer asking = new LocalServer(request -> Reply.LOGIN_PAGE)) {
      assertMentions(failure(dropping, Map.of()), "dropped");
      assertMentions(failure(asking, Map.of()), "login page");
    }
  }

  @Test
  void waitsAsLongAsRetryAfterSays() throws IOException {
    List<Long> times = new CopyOnWriteArrayList<>();
    try (LocalServer server =
        new LocalServer(
            request -> {
              times.add(System.nanoTime());
              return request.number() == 0
                  ? Reply.status(429).with("Retry-After", "1")
                  : Reply.ok("{}");
            })) {
      assertEquals("{}", text(server, Map.of()));
      assertTrue(times.get(1) - times.get(0) >= Duration.ofSeconds(1).toNanos());
    }
  }

  @Test
  void refusesToWaitUntilTomorrow() throws IOException {
    String tomorrow =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(ZoneOffset.UTC).plusDays(1));
    try (LocalServer server =
        new LocalServer(request -> Reply.status(503).with("Retry-After", tomorrow))) {
      assertMentions(failure(server, Map.of()), "asks to wait 1,43");
    }
  }

  @Test
  void stopsAtTheSizeLimitPackedOrNot() throws IOException {
    byte[] large = new byte[3 << 20];
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(large);
    }
    for (Reply reply :
        List.of(
            new Reply(200, large, Map.of(), 0),
            new Reply(200, packed.toByteArray(), Map.of("Content-Encoding", "gzip"), 0))) {
      try (LocalServer server = new LocalServer(request -> reply)) {
        assertMentions(failure(server, Map.of()), "more than 1 MB", "max-response-mb");
      }
    }
  }

  @Test
  void givesUpOnSilence() throws IOException {
    try (LocalServer server = new LocalServer(request -> silence())) {
      WebClient web =
          WebClient.to(
              server.uri("/"),
              new Patience(Duration.ofMillis(150), 0, Duration.ZERO),
              Limits.STANDARD,
              monitor,
              Map.of());
      assertMentions(
          assertThrows(HttpFailure.class, () -> web.get(server.uri("/"))).getMessage(),
          "did not answer in time");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cancelsDuringARequestAndDuringAPause(boolean silent) throws IOException {
    try (LocalServer server =
        new LocalServer(
            request -> {
              monitor.setCanceled(true);
              return silent ? silence() : Reply.status(429).with("Retry-After", "100");
            })) {
      assertThrows(OperationCanceledException.class, () -> text(server, Map.of()));
      assertEquals(1, server.requests().size());
    }
  }

  private static Reply silence() throws InterruptedException {
    new CountDownLatch(1).await();
    return Reply.status(500);
  }

  @Test
  void keepsCredentialsFromAnotherServer() throws IOException {
    try (LocalServer other = new LocalServer(request -> Reply.ok("[1]"));
        LocalServer named =
            new LocalServer(
                request ->
                    Reply.status(302)
                        .with(
                            "Location",
                            request.number() == 0 ? "/moved" : other.uri("/x").toString()))) {
      assertEquals("[1]", text(named, SIGNED_IN));
      assertEquals(
          List.of(BASIC, BASIC),
          named.requests().stream()
              .map(request -> request.headers().get("authorization"))
              .toList());
      assertNull(other.requests().get(0).headers().get("authorization"));
    }
  }

  @Test
  void bindsTheEnvironmentsCredentialsToItsHost() throws IOException {
    try (LocalServer server =
        new LocalServer(
            request -> Reply.ok(String.valueOf(request.headers().get("authorization"))))) {
      assertEquals(
          "Bearer t0k",
          text(server, Map.of("NESTWORK_TOKEN", "t0k\n", "NESTWORK_HOST", "127.0.0.1")));
      assertEquals(
          "null",
          text(server, Map.of("NESTWORK_TOKEN", "t0k", "NESTWORK_HOST", "wiki.example.org")));
    }
  }

  @Test
  void saysThatASignInWasRefusedWithoutShowingIt() throws IOException {
    try (LocalServer server = new LocalServer(request -> Reply.status(401))) {
      assertMentions(failure(server, SIGNED_IN), "refused the sign-in");
      assertFalse(new Credentials("ada", "s3cret").toString().contains("s3cret"));
    }
  }

  @ParameterizedTest
  @CsvSource({"/data, in a circle", "mailto:someone, not a web address"})
  void refusesUselessRedirects(String location, String reason) throws IOException {
    try (LocalServer server =
        new LocalServer(request -> Reply.status(302).with("Location", location))) {
      assertMentions(failure(server, Map.of()), reason);
    }
  }

  @Test
  void goesThroughTheProxyAndSignsInToIt() throws IOException {
    try (LocalServer site = new LocalServer(request -> Reply.ok("direct"));
        LocalServer proxy =
            new LocalServer(
                request ->
                    Reply.ok(
                        request.uri().getPort()
                            + " "
                            + request.headers().get("proxy-authorization")))) {
      String address = "ada:s3cr%C3%A9t@" + proxy.uri("").getAuthority();
      assertEquals(
          site.uri("").getPort() + " " + BASIC, text(site, Map.of("NESTWORK_PROXY", address)));
      assertEquals("direct", text(site, Map.of("http_proxy", address)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "https://wiki.example.org/, HTTP",
    "https://a.example.net/, DIRECT",
    "https://notexample.net/, HTTP",
    "http://wiki.example.org/, DIRECT"
  })
  void choosesTheProxyAsOtherToolsDo(URI target, Proxy.Type expected) {
    Proxies proxies =
        new Proxies(Map.of("HTTPS_PROXY", "127.0.0.1:3128", "no_proxy", "intranet, .example.net"));
    assertEquals(expected, proxies.select(target).get(0).type());
  }

  @Property(tries = 200, seed = "3")
  void decodingUndoesEncoding(@ForAll @CharRange(from = ' ', to = '\u0500') String name) {
    assertEquals(name, Urls.decode(Urls.encode(name)));
    assertEquals(
        "/" + name,
        Urls.decode(
            Urls.parse("https://example.org/" + Urls.encode(name)).orElseThrow().getRawPath()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:alert(1)",
        "file:///notes.txt",
        "/posts/a/",
        "http://",
        "ftp://example.org/",
        ""
      })
  void takesOnlyWebAddresses(String text) {
    assertEquals(Optional.empty(), Urls.parse(text));
  }
}
