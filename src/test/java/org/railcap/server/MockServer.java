package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An HTTP server on loopback that gives set answers in turn, the last one for ever. */
public final class MockServer implements AutoCloseable {
  /** A request that came in. */
  public record Seen(String method, String target, String authorization, String body) {}

  private record Reply(int status, String header, String value, String body) {}

  private final HttpServer http;
  private final Deque<Reply> replies = new ArrayDeque<>();
  private final List<Seen> seen = new CopyOnWriteArrayList<>();

  public MockServer() throws IOException {
    http = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    http.createContext("/", this::answer);
    http.start();
  }

  public MockServer replies(int status, String contentType, String body) {
    return add(new Reply(status, "Content-Type", contentType, body));
  }

  public MockServer redirects(String address) {
    return add(new Reply(302, "Location", address, "moved"));
  }

  /** Its host and port. */
  public String authority() {
    return "127.0.0.1:" + http.getAddress().getPort();
  }

  public String url(String path) {
    return "http://" + authority() + path;
  }

  public List<Seen> seen() {
    return new ArrayList<>(seen);
  }

  private synchronized MockServer add(Reply reply) {
    replies.add(reply);
    return this;
  }

  private synchronized void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      seen.add(
          new Seen(
              exchange.getRequestMethod(),
              exchange.getRequestURI().toString(),
              exchange.getRequestHeaders().getFirst("Authorization"),
              new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
      Reply reply = replies.size() > 1 ? replies.remove() : replies.element();
      exchange.getResponseHeaders().add(reply.header(), reply.value());
      exchange.sendResponseHeaders(reply.status(), 0);
      exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
    }
  }

  @Override
  public void close() {
    http.stop(0);
  }
}
