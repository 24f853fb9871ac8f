package org.nestwork.tests.sites;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** A web server on the loopback interface for the length of one test. */
public final class LocalServer implements AutoCloseable {
  static {
    // Without it every answer waits 40 ms for a delayed acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Request> requests = new CopyOnWriteArrayList<>();

  /**
   * What a client asked.
   *
   * @param parameters those of the query and of a posted form
   * @param headers by their names in lower case
   * @param number how many requests came before it
   */
  public record Request(
      String method,
      URI uri,
      Map<String, String> parameters,
      Map<String, String> headers,
      int number) {
    public String path() {
      return uri.getRawPath();
    }

    public int integer(String parameter) {
      return Integer.parseInt(parameters.get(parameter));
    }
  }

  /**
   * What to answer.
   *
   * @param unsent how many more bytes to promise than are sent before the connection is dropped
   */
  public record Reply(int status, byte[] body, Map<String, String> headers, int unsent) {
    public static final Reply LOGIN_PAGE =
        ok("<!DOCTYPE html><html><form><input type=\"password\"></form></html>");
    public static final Reply DROPPED = new Reply(200, "[{\"".getBytes(UTF_8), Map.of(), 100);

    public static Reply ok(String body) {
      return new Reply(200, body.getBytes(UTF_8), Map.of(), 0);
    }

    public static Reply status(int status) {
      return new Reply(status, new byte[0], Map.of(), 0);
    }

    public Reply with(String header, String value) {
      Map<String, String> all = new HashMap<>(headers);
      all.put(header, value);
      return new Reply(status, body, all, unsent);
    }
  }

  /** Answers requests. It may block; closing the server interrupts it. */
  public interface Handler {
    Reply answer(Request request) throws IOException, InterruptedException;
  }

  public LocalServer(Handler handler) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.setExecutor(threads);
    server.createContext("/", exchange -> serve(exchange, handler));
    server.start();
  }

  public URI uri(String path) {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
  }

  public List<Request> requests() {
    return requests;
  }

  private void serve(HttpExchange exchange, Handler handler) throws IOException {
    try (exchange) {
      Reply reply = handler.answer(record(exchange));
      reply.headers().forEach(exchange.getResponseHeaders()::add);
      exchange.sendResponseHeaders(
          reply.status(), reply.body().length == 0 ? -1 : reply.body().length + reply.unsent());
      exchange.getResponseBody().write(reply.body());
      exchange.getResponseBody().flush();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Request record(HttpExchange exchange) throws IOException {
    Map<String, String> parameters = new HashMap<>();
    String fields =
        exchange.getRequestURI().getRawQuery()
            + "&"
            + new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    Stream.of(fields.split("&"))
        .map(field -> field.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> parameters.put(pair[0], URLDecoder.decode(pair[1], UTF_8)));
    Map<String, String> headers = new HashMap<>();
    exchange
        .getRequestHeaders()
        .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values.get(0)));
    Request request =
        new Request(
            exchange.getRequestMethod(),
            exchange.getRequestURI(),
            parameters,
            headers,
            requests.size());
    requests.add(request);
    return request;
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
