package org.railcap.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railcap.fault.Refusal;
import org.railcap.server.MockServer;
import org.railcap.solver.Monitor;

/** The client against servers that answer as GeoServer, and proxies before it, do. */
class WpsClientTest {
  private static final String XML = "application/xml";
  private static final Map<String, String> LOGIN =
      Map.of("RAILCAP_USER", "ann", "RAILCAP_PASSWORD", "hush");

  private MockServer server;

  @BeforeEach
  void start() throws IOException {
    server = new MockServer();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "No feasible plan: too few trains.|3|No feasible plan: too few trains.",
        "Failed to retrieve value&#10;Bad input: A &amp;amp; B.|2|Bad input: A & B.",
        "No such process: rail:X|1|Unavailable: the server says: No such process: rail:X"
      })
  void givesAFailureWithHttp200ItsExitStatus(String text, int status, String message) {
    server.replies(
        200,
        XML,
        response(
            "",
            "<ProcessFailed><ExceptionReport><Exception><ExceptionText>Process failed during"
                + (" execution\n" + text)
                + "</ExceptionText></Exception></ExceptionReport></ProcessFailed>"));

    Refusal refusal = assertThrows(Refusal.class, this::execute);

    assertThat(refusal).hasMessage(message);
    assertThat(refusal.reason().exitStatus()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "401, text/html, no, RAILCAP_USER",
    "404, text/plain, no, does not answer as a WPS",
    "200, text/html, <html>Log in</html>, does not answer as a WPS",
    "200, application/json, '', broken off",
    "200, application/json, {<ows:ExceptionReport></ows:ExceptionReport>, broken off",
    "200, text/xml, <wps:ExecuteResponse><wps:Sta, broken off",
    "200, text/xml, <ExecuteResponse/>, does not tell how the job ended"
  })
  void takesNoOtherAnswerForSuccess(int status, String type, String body, String message) {
    server.replies(status, type, body);

    assertThatThrownBy(this::execute)
        .hasMessageContaining(message)
        .hasMessageNotContainingAny("hush", "authkey");
  }

  @Test
  void sendsItsLoginToItsOwnServerAloneAndOutlastsFailedPolls() throws IOException {
    try (MockServer other = new MockServer()) {
      server
          .replies(200, XML, response(other.url("/x?executionId=7"), "<ProcessAccepted/>"))
          .replies(502, "text/html", "bad gateway")
          .replies(200, XML, "<ExecuteResponse><Sta")
          .replies(
              200,
              XML,
              "<ExceptionReport><Exception><ExceptionText>the response cannot be located on"
                  + " disk</ExceptionText></Exception></ExceptionReport>")
          .replies(200, XML, response("", "<ProcessSucceeded/>"))
          .redirects(other.url("/ows"));

      assertThat(execute().response()).isPresent();
      assertThatThrownBy(this::execute).hasMessageContaining("redirects");

      assertThat(other.seen()).isEmpty();
      assertThat(server.seen()).allMatch(seen -> seen.authorization().equals("Basic YW5uOmh1c2g="));
      assertThat(server.seen().get(2).target()).isEqualTo("/geoserver/ows?executionId=7&authkey=k");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "http://ann:hush@%s/, RAILCAP_USER",
    "%s hush, not a URL",
    "ftp://%s/hush, not a URL"
  })
  void refusesAnAddressWithoutRepeatingIt(String address, String message) {
    assertThatThrownBy(() -> Endpoint.of(address.formatted(server.authority()), Map.of()))
        .hasMessageContaining(message)
        .hasMessageNotContaining("hush");
  }

  private Answer execute() {
    return new WpsClient(Endpoint.of(server.url("/geoserver/?authkey=k"), LOGIN))
        .execute("<Execute/>".getBytes(UTF_8), Monitor.SILENT);
  }

  private static String response(String statusLocation, String state) {
    return "<?xml version='1.0'?><ExecuteResponse statusLocation='%s'><Status>%s</Status>"
            .formatted(statusLocation, state)
        + "</ExecuteResponse>";
  }
}
