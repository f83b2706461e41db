package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railcap.server.ServerOptions.Access;

/** The embedded server as a web server: paths, headers, other sites and oversized requests. */
class HttpFrontTest {
  private static final String CAPABILITIES = "GET /ows?service=WPS&request=GetCapabilities";
  private static final String LOCAL = "Host: localhost";

  @TempDir static Path folder;
  private static WpsServer server;

  @BeforeAll
  static void start() throws IOException {
    server = new Idler().serve(options(0, Optional.empty()));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @AfterEach
  void restoreLimit() {
    System.clearProperty("railcap.maxInputBytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/ows", "/wps", "/geoserver/ows", "/geoserver/wps"})
  void answersAtThePathsOfGeoServer(String path) throws IOException {
    assertThat(send("GET " + path + "?SERVICE=wps&Request=getcapabilities", "", LOCAL))
        .contains("xlink:href=\"http://localhost" + path + "\"");
  }

  @ParameterizedTest
  @CsvSource({
    "'', MissingParameterValue",
    "service=WFS&request=GetCapabilities, InvalidParameterValue",
    "request=Execute&version=2.0.0, InvalidParameterValue",
    "request=Execute, MissingParameterValue",
    "request=DescribeProcess, MissingParameterValue",
    "request=Dismiss, MissingParameterValue",
    "request=Execute&identifier=rail:Idler&RawDataOutput=picture@mimeType=a/b,"
        + " InvalidParameterValue",
    "request=GetMap, OperationNotSupported",
    "request=%zz, NoApplicableCode"
  })
  void givesEachFaultItsCode(String query, String code) throws IOException {
    assertThat(send("GET /ows?" + query, "", LOCAL)).contains("exceptionCode=\"" + code + "\"");
  }

  @Test
  void takesAFormAndXmlThatIsLabelledAsOne() throws IOException {
    String label = "Content-Type: application/x-www-form-urlencoded";

    assertThat(post("request=DescribeProcess&identifier=ALL", label)).contains("rail:Idler");
    assertThat(post("<GetCapabilities/>", label)).contains("rail:Idler");
  }

  @Test
  void sendsPicturesSoThatNoScriptRuns() throws IOException {
    String request = "request=Execute&identifier=rail:Idler&DataInputs=timeLimit=0.001";

    assertThat(send("GET /ows?" + request + "&RawDataOutput=picture", "", LOCAL))
        .contains("Content-Type: image/svg+xml", "X-Content-Type-Options: nosniff", "<svg")
        .containsPattern("Content-Security-Policy: default-src 'none';.* sandbox");
  }

  @Test
  void servesItsWebFolderAndNothingElse() throws IOException {
    Files.writeString(folder.resolve("map.json"), "{\"own\": 1}");

    assertThat(send("GET /", "", LOCAL)).contains("200 OK", "text/html", "script-src 'self'");
    assertThat(send("GET /config.json", "", LOCAL)).contains("application/json", "own");
    for (String path :
        List.of("/../limits/railcap.properties", "/%2e%2e/limits/railcap.properties", "/a.html")) {
      assertThat(send("GET " + path, "", LOCAL)).containsPattern("^HTTP/1.1 40[04]");
    }
    assertThat(send("DELETE /index.html", "", LOCAL)).startsWith("HTTP/1.1 405");
  }

  @Test
  void servesOnlyItsOwnPagesAndAllowedOrigins() throws IOException {
    String allowed = "Origin: https://maps.test";

    assertThat(send(CAPABILITIES, "", LOCAL, "Origin: http://localhost"))
        .contains("200 OK")
        .doesNotContain("Access-Control");
    assertThat(send(CAPABILITIES, "", LOCAL, allowed))
        .contains("rail:Idler", "Access-Control-Allow-Origin: https://maps.test");
    assertThat(send("OPTIONS /ows", "", LOCAL, allowed)).contains("200 OK", "Allow-Headers");
    for (String other :
        List.of("Origin: https://other.test", "Origin: null", "Sec-Fetch-Site: cross-site")) {
      assertThat(send(CAPABILITIES, "", LOCAL, other))
          .startsWith("HTTP/1.1 403")
          .doesNotContain("Access-Control");
    }
    assertThat(send(CAPABILITIES, "", "Host: other.test")).startsWith("HTTP/1.1 403");
  }

  @Test
  void goesByItsPublicAddressBehindAProxy() throws IOException {
    try (WpsServer proxied =
        WpsServer.start(options(0, Optional.of(URI.create("https://gis.test/rail/"))))) {
      assertThat(send(proxied, CAPABILITIES, "", "Host: gis.test", "Origin: https://gis.test"))
          .contains("xlink:href=\"https://gis.test/rail/ows\"");
    }
  }

  @Test
  void refusesAnOversizedRequestBeforeItsBodyComes() throws IOException {
    assertThat(send("POST /ows", "", LOCAL, "Content-Length: 300000000"))
        .contains("Over a limit:", "maxInputBytes");
  }

  @Test
  void tellsAClientThatIsStillSendingWhyItIsRefused() {
    System.setProperty("railcap.maxInputBytes", "1000");

    assertThat(Wps.complaint(Wps.of(server).post("<a>" + " ".repeat(8_000_000) + "</a>")))
        .contains("more than 1,000 bytes");
  }

  @Test
  void refusesDeepAndEndlessXml() throws IOException {
    assertThat(post("<Execute><ComplexData>" + "<a>".repeat(100), "")).contains("maxNesting");
    assertThat(post("<Execute>" + "<a/>".repeat(30_000), "")).contains("far more elements");
  }

  @Test
  void saysWhenItsPortIsTaken() {
    int port = server.address().getPort();

    assertThatThrownBy(() -> WpsServer.start(options(port, Optional.empty())))
        .hasMessageContainingAll("Unavailable: cannot listen on port " + port, "--port");
  }

  private static ServerOptions options(int port, Optional<URI> publicUrl) {
    Access access = new Access(publicUrl, List.of(), List.of("https://maps.test"));
    return new ServerOptions(
        "127.0.0.1", port, access, Optional.empty(), Optional.of(folder.resolve("map.json")));
  }

  private static String post(String body, String header) throws IOException {
    return send("POST /ows", body, LOCAL, "Content-Length: " + body.length(), header);
  }

  private static String send(String line, String body, String... headers) throws IOException {
    return send(server, line, body, headers);
  }

  /** The whole response. HTTP/1.0 keeps it in one piece. */
  private static String send(WpsServer to, String line, String body, String... headers)
      throws IOException {
    try (Socket socket = new Socket("127.0.0.1", to.address().getPort())) {
      String head = line + " HTTP/1.0\r\n" + String.join("\r\n", headers).strip();
      socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
