package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;

/** One HTTP request and its response, read and written by blocking. */
record Exchange(Request request, Response response, Optional<URI> publicUrl) {
  private static final Duration LONGEST_DRAIN = Duration.ofSeconds(5);
  private static final int BUFFER_BYTES = 32 * 1024;

  /** Writes the body of a response. */
  interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  String path() {
    return Objects.toString(request.getHttpURI().getCanonicalPath(), "");
  }

  String query() {
    return Objects.toString(request.getHttpURI().getQuery(), "");
  }

  boolean is(String method) {
    return request.getMethod().equals(method);
  }

  /** A header of the request, or the empty text. */
  String header(String name) {
    return Objects.toString(request.getHeaders().get(name), "");
  }

  /** The address of the WPS as this client knows it. */
  String endpoint() {
    return publicUrl
        .map(url -> url.toString().replaceFirst("/*$", "/ows"))
        .orElse("http://" + request.getHttpURI().getAuthority() + path());
  }

  /** The body of the request. Closing it leaves the request open. */
  InputStream body() {
    return Request.asInputStream(request);
  }

  Exchange set(String header, String value) {
    response.getHeaders().put(header, value);
    return this;
  }

  /** Sends the response. If {@code body} throws, the response is left visibly unfinished. */
  void send(String contentType, Body body) throws IOException {
    set("Content-Type", contentType).set("X-Content-Type-Options", "nosniff");
    OutputStream out =
        new BufferedOutputStream(Content.Sink.asOutputStream(response), BUFFER_BYTES);
    body.writeTo(out);
    out.close();
  }

  void refuse(int status, String message) throws IOException {
    response.setStatus(status);
    send("text/plain; charset=utf-8", out -> out.write((message + "\n").getBytes(UTF_8)));
  }

  /** Discards the rest of a refused body for a while: most clients read only once all is sent. */
  static void drain(InputStream body) throws IOException {
    long end = System.nanoTime() + LONGEST_DRAIN.toNanos();
    byte[] discarded = new byte[BUFFER_BYTES];
    int read = 0;
    while (read >= 0 && System.nanoTime() < end) {
      read = body.read(discarded);
    }
  }

  /** Whether the client has hung up. Jetty itself notices only when it next reads or writes. */
  boolean clientGone() {
    try {
      int read =
          request
              .getConnectionMetaData()
              .getConnection()
              .getEndPoint()
              .fill(BufferUtil.allocate(1));
      if (read > 0) {
        // That byte opened a pipelined request, which the client must now send again.
        set("Connection", "close");
      }
      return read < 0;
    } catch (IOException e) {
      return true;
    }
  }
}
