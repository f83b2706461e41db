package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.railcap.server.Idler.await;
import static org.railcap.server.Requests.BLOCK_CAPACITY;
import static org.railcap.server.Requests.JSON;
import static org.railcap.server.Requests.document;
import static org.railcap.server.Requests.oneBlock;
import static org.railcap.server.Requests.raw;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.railcap.limits.Limit;
import org.railcap.solver.Monitor;
import org.railcap.testing.Rows;
import org.railcap.wps.Element;
import org.railcap.wps.Execute;
import org.railcap.wps.Execute.Mode;
import org.railcap.wps.Execute.Wanted;
import org.railcap.wps.ExecuteWriter;

/** The life of jobs in the embedded server. */
class JobsTest {
  private static final Logger LOG = Logger.getLogger(Jobs.class.getName());
  private static final List<Limit> NARROWED = List.of(Limit.CONCURRENT_SOLVES, Limit.QUEUE_LENGTH);
  private static final Execute QUICK = raw(BLOCK_CAPACITY, oneBlock("A", 30), "blocks", JSON);
  private static final Execute STORED =
      document(BLOCK_CAPACITY, oneBlock("A", 30), Mode.DOCUMENT, new Wanted("blocks", JSON, true));

  private final Idler idler = new Idler();
  private WpsServer server;
  private Wps wps;

  @BeforeEach
  void start() throws IOException {
    NARROWED.forEach(limit -> System.setProperty("railcap." + limit.key(), "1"));
    LOG.setLevel(Level.OFF);
    server = idler.serve(ServerOptions.loopback());
    wps = Wps.of(server);
  }

  @AfterEach
  void stop() {
    server.close();
    LOG.setLevel(null);
    NARROWED.forEach(limit -> System.clearProperty("railcap." + limit.key()));
  }

  @Test
  void reportsProgressAndFreesTheSolverOnDismiss() {
    String job = startIdling();
    await(() -> status(job).equals("Idling"));
    assertThat(wps.get("GetExecutionStatus" + job).find("Status", "ProcessStarted"))
        .hasValueSatisfying(s -> assertThat(s.attribute("percentCompleted")).isEqualTo("40"));

    wps.get("Dismiss" + job);

    await(() -> server.jobs().running() == 0);
    assertThat(idler.solving()).isZero();
    assertThat(server.jobs().root()).isEmptyDirectory();
  }

  @Test
  void freesTheSolverWhenAWaitingClientVanishes() throws IOException {
    byte[] body = ExecuteWriter.write(Idler.endless(Mode.DOCUMENT));
    try (Socket client = new Socket("127.0.0.1", server.address().getPort())) {
      String head = "POST /ows HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + body.length;
      client.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
      client.getOutputStream().write(body);
      await(() -> idler.solving() == 1);
    }

    await(() -> server.jobs().running() == 0);
    assertThat(server.jobs().root()).isEmptyDirectory();
  }

  @Test
  void answersQuickRequestsWhileTheQueueIsFull() {
    String solving = startIdling();
    await(() -> idler.solving() == 1);
    String waiting = startIdling();
    await(() -> status(waiting).equals("Waiting for a free solver"));

    assertThat(wps.failure(Idler.endless(Mode.DOCUMENT)))
        .startsWith("Over a limit:")
        .contains("maxQueueLength");
    assertThat(new Rows(Wps.table(wps.execute(QUICK).bytes())).numbers("cap_total"))
        .containsExactly(24.0);

    wps.get("Dismiss" + solving);
    await(() -> status(waiting).equals("Idling"));
  }

  @Test
  void refusesMoreJobsThanItHasPlacesFor() {
    int places = Jobs.most();
    System.setProperty("railcap." + Limit.QUEUE_LENGTH.key(), String.valueOf(places));
    byte[] request = ExecuteWriter.write(Idler.endless(Mode.ASYNCHRONOUS));
    IntStream.range(0, places).forEach(i -> wps.endpoint().post(request, Monitor.SILENT));

    assertThat(wps.failure(QUICK)).startsWith("Unavailable: the server is busy");
  }

  @Test
  void keepsNothingOfAnAnswerThatWasSentWhole() {
    wps.execute(QUICK);

    await(() -> server.jobs().root().toFile().list().length == 0);
  }

  @Test
  void keepsOutputsUntilTheyExpire() {
    Element output = wps.post(STORED).find("ProcessOutputs", "Output").orElseThrow();
    String running = startIdling();
    Duration expiry = Duration.ofMinutes(Limit.JOB_EXPIRY_MINUTES.value());

    server.jobs().expire(Instant.now().plus(expiry).minusSeconds(120));
    assertThat(Wps.table(wps.bytes(output)).size()).isOne();

    server.jobs().expire(Instant.now().plus(expiry).plusSeconds(1));
    assertThat(Wps.complaint(Wps.parse(wps.bytes(output)))).contains("Unknown execution id");
    await(() -> status(running).equals("Idling"));
    assertThat(server.jobs().root().toFile().list()).hasSize(1);
  }

  @Test
  void leavesNothingBehindWhenClosed() {
    wps.post(STORED);
    startIdling();
    await(() -> idler.solving() == 1);

    server.close();

    await(() -> idler.solving() == 0);
    assertThat(server.jobs().root()).doesNotExist();
  }

  @Test
  void saysSoWhenItCannotWriteAndThenGoesOn() throws IOException {
    Files.delete(server.jobs().root());
    Files.createFile(server.jobs().root());
    assertThat(wps.failure(QUICK)).startsWith("Unavailable:").contains("disk");

    Files.delete(server.jobs().root());
    assertThat(Wps.table(wps.execute(QUICK).bytes()).size()).isOne();
  }

  @Test
  void showsNothingOfItsOwnFaults() {
    Execute crash =
        document(Idler.IDENTIFIER, Map.of("crash", Requests.literal(true)), Mode.DOCUMENT);

    assertThat(wps.failure(crash)).contains("fault in railcap").doesNotContain("secret");
  }

  private String startIdling() {
    return "&executionId=" + Wps.jobId(wps.post(Idler.endless(Mode.ASYNCHRONOUS)));
  }

  private String status(String job) {
    return wps.get("GetExecutionStatus" + job).all("Status").get(0).children().get(0).text();
  }
}
