package org.railcap.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.railcap.fault.Refusal;
import org.railcap.solver.Monitor;
import org.railcap.wps.Http;

/**
 * The address of a WPS with the credentials for it. They go to that server alone, and no message
 * shows them or the query of the address, which may hold a key.
 */
public final class Endpoint {
  private final String base;
  private final String ownQuery;
  private final String authorization;

  private Endpoint(String base, String ownQuery, String authorization) {
    this.base = base;
    this.ownQuery = ownQuery;
    this.authorization = authorization;
  }

  /**
   * The WPS at an address. That of a whole server will do.
   *
   * @param environment may hold RAILCAP_USER and RAILCAP_PASSWORD, or a bearer RAILCAP_TOKEN
   */
  public static Endpoint of(String address, Map<String, String> environment) {
    URI uri = parse(address);
    if (uri.getRawUserInfo() != null) {
      throw Refusal.badInput(
          "the address of the server holds a login, which other users of this machine can see."
              + " Put it in the environment, as RAILCAP_USER and RAILCAP_PASSWORD.");
    }
    String path = uri.getRawPath().replaceFirst("/$", "");
    return new Endpoint(
        uri.getScheme()
            + "://"
            + uri.getRawAuthority()
            + (path.isEmpty() || path.endsWith("/geoserver") ? path + "/ows" : path),
        Objects.toString(uri.getRawQuery(), ""),
        authorization(environment));
  }

  private static URI parse(String address) {
    Refusal malformed =
        Refusal.badInput(
            "the address of the server is not a URL. Give one such as http://localhost:8080/ows.");
    try {
      URI uri = new URI(address.strip());
      if (!Http.isHttp(uri) || uri.getPort() > 65_535) {
        throw malformed;
      }
      return uri;
    } catch (URISyntaxException e) {
      throw malformed;
    }
  }

  private static String authorization(Map<String, String> environment) {
    String user = environment.getOrDefault("RAILCAP_USER", "");
    String login = user + ":" + environment.getOrDefault("RAILCAP_PASSWORD", "");
    String token = environment.getOrDefault("RAILCAP_TOKEN", "").strip();
    if (!token.matches("\\p{Graph}*")) {
      throw Refusal.badInput("RAILCAP_TOKEN holds a space or another character that none may.");
    }
    if (!token.isEmpty()) {
      return "Bearer " + token;
    }
    return user.isEmpty()
        ? ""
        : "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
  }

  /** Posts an XML request. */
  public Answer post(byte[] xml, Monitor monitor) {
    return send(
        request(base, "")
            .header("Content-Type", "text/xml")
            .POST(HttpRequest.BodyPublishers.ofByteArray(xml)),
        monitor);
  }

  /** Sends a request in key-value pairs, which must be URL-encoded. */
  public Answer get(String query, Monitor monitor) {
    return send(request(base, query), monitor);
  }

  /**
   * Fetches an address that the server gave. Behind a proxy a server often has its own name wrong,
   * so of an address on another host only the query is used.
   */
  public Answer follow(String href, Monitor monitor) {
    URI target = parse(href);
    return send(
        request(
            Http.sameServer(target, URI.create(base)) ? href.strip().split("[?#]", 2)[0] : base,
            Objects.toString(target.getRawQuery(), "")),
        monitor);
  }

  private HttpRequest.Builder request(String address, String query) {
    String all = query.isEmpty() || ownQuery.isEmpty() ? query + ownQuery : query + "&" + ownQuery;
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(all.isEmpty() ? address : address + "?" + all));
    return authorization.isEmpty() ? request : request.header("Authorization", authorization);
  }

  private Answer send(HttpRequest.Builder request, Monitor monitor) {
    try {
      HttpResponse<InputStream> response = Http.send(request, monitor);
      try (InputStream body = response.body()) {
        Answer answer =
            new Answer(
                response.headers().firstValue("Content-Type").orElse(""),
                Http.readAll(body, UnaryOperator.identity(), monitor));
        check(response.statusCode(), answer);
        return answer;
      }
    } catch (IOException e) {
      throw unavailable("cannot be reached: " + Http.explain(e) + ". Check that it is running.");
    }
  }

  private void check(int status, Answer answer) {
    if (status == 401 || status == 403) {
      throw unavailable(
          "does not let this login in (HTTP "
              + status
              + "). Set RAILCAP_USER and RAILCAP_PASSWORD in the environment.");
    }
    if (status / 100 == 3) {
      throw unavailable("redirects to another address. Give that one.");
    }
    if (!answer.isDocument() && (status != 200 || answer.contentType().startsWith("text/html"))) {
      throw unavailable(
          "does not answer as a WPS (HTTP " + status + "). Check the address; most end in /ows.");
    }
  }

  private Refusal unavailable(String problem) {
    return new Refusal(Refusal.Reason.UNAVAILABLE, base + " " + problem);
  }

  @Override
  public String toString() {
    return base;
  }
}
