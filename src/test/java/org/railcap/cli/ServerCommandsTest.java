package org.railcap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.railcap.server.Requests.BLOCK_CAPACITY;
import static org.railcap.server.Requests.CSV;
import static org.railcap.server.Requests.oneBlock;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railcap.bench.Benchmarks;
import org.railcap.server.Idler;
import org.railcap.server.Requests;
import org.railcap.server.ServerOptions;
import org.railcap.server.WpsServer;
import org.railcap.wps.Execute;
import org.railcap.wps.ExecuteWriter;

/** {@code --server}, {@code execute} and the options of {@code serve}. */
class ServerCommandsTest {
  private static final String SAMPLE = "test-data/three-routes";

  private record Run(int status, String out, String err) {}

  @TempDir Path folder;
  private final Idler idler = new Idler();
  private WpsServer server;

  @BeforeEach
  void start() throws IOException {
    server = idler.serve(ServerOptions.loopback().publishing(Path.of(SAMPLE)));
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "geojson"})
  void writesTheFilesOfALocalRun(String format) throws IOException {
    Path blocks =
        Files.writeString(
            folder.resolve("mine.csv"),
            """
            ORIGIN;to_stn;run_fwd;my code;price;big;wkt
            تهران;B;30,5;007;3.50;12345678901;LINESTRING (500000.123456789 0, 510000 0)
            B;۱۲;20;;;;
            ۱۲;=C;20;;;;
            """);
    Object[] job = {
      "--blocks", blocks, "--fields", "from_stn=ORIGIN", "--crs", "EPSG:32640", "--format", format
    };

    Run local = run(job, "--out", folder.resolve("local"));
    Run remote = run(job, "--out", folder.resolve("remote"), "--server", server.address());

    assertThat(List.of(local.status(), remote.status())).as(remote.err()).containsOnly(0);
    for (String output : List.of("blocks", "routes", "warnings")) {
      String file = output + "." + format;
      assertThat(folder.resolve("remote/" + file))
          .hasSameTextualContentAs(folder.resolve("local/" + file));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--bundle " + SAMPLE + " --result routes --closed-minutes ۲۴۰",
        "--bundle " + SAMPLE + " --epsilon much",
        "--blocks " + SAMPLE + "/stations.csv",
        "--blocks " + SAMPLE + "/absent.csv"
      })
  void printsAndExitsAsALocalRun(String arguments) {
    Object[] job = arguments.split(" ");

    assertThat(run(job, "--server", server.address())).isEqualTo(run(job));
  }

  @Test
  void leavesNamesThatLookLikeNumbersAlone() throws IOException {
    Path blocks =
        Files.writeString(
            folder.resolve("b.csv"), "route,from_stn,to_stn,run_fwd\nR,۱۲,B,9\nR,B,C,9");
    Object[] job = {"--blocks", blocks, "--result", "routes", "--format", "csv"};

    assertThat(run(job, "--server", server.address())).isEqualTo(run(job));
  }

  @Test
  void namesPublishedLayers() {
    Object[] job = {"--result", "routes", "--blocks"};

    assertThat(run(job, "wfs:rail:blocks", "--server", server.address()))
        .isEqualTo(run(job, SAMPLE + "/blocks.csv"));
    assertThat(run(job, "wfs:rail:blocks").err()).contains("Bad input: blocks:", "--server");
  }

  @Test
  void savesAnAnswerAndKeepsItWhenTheNextRunFails() throws IOException {
    Path answer = folder.resolve("new/blocks.csv");
    Path good = file(Requests.raw(BLOCK_CAPACITY, oneBlock("A", 30), "blocks", CSV));
    Path bad = file(Requests.raw(BLOCK_CAPACITY, oneBlock("A", -1), "blocks", CSV));

    assertThat(main("execute", good, "--server", server.address(), "--out", answer).status())
        .isZero();
    Run failed = main("execute", bad, "--server", server.address(), "--out", answer);

    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.err()).contains("Bad input:", "run_fwd");
    assertThat(answer).hasContent(main("execute", good, "--server", server.address()).out());
    assertThat(answer).content().contains("cap_total");
    assertThat(answer.getParent().toFile().list()).hasSize(1);
  }

  @Test
  void waitsForAnAsynchronousRequest() throws IOException {
    Path request =
        file(Requests.document(BLOCK_CAPACITY, oneBlock("A", 30), Execute.Mode.ASYNCHRONOUS));

    assertThat(main("execute", request, "--server", server.address()).out())
        .contains("ProcessSucceeded", "cap_total");
  }

  @Test
  void dismissesItsJobWhenStopped() throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process command =
        new ProcessBuilder(
                words(
                    Benchmarks.java(),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName(),
                    "execute",
                    file(Idler.endless(Execute.Mode.ASYNCHRONOUS)),
                    "--server",
                    server.address()))
            .redirectError(log.toFile())
            .start();
    try {
      Idler.await(() -> contentOf(log.toFile()).contains("40% Idling"));

      command.destroy();

      assertThat(command.waitFor()).isNotZero();
      Idler.await(() -> idler.solving() == 0);
    } finally {
      command.destroyForcibly();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--port=70000",
        "--public-url=here",
        "--allow-host=a/b",
        "--publish=none",
        "--map-config=none"
      })
  void serveRefusesBadOptions(String option) {
    Run run = main("serve", option);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("Bad input:");
  }

  private Path file(Execute request) throws IOException {
    return Files.write(
        Files.createTempFile(folder, "request", ".xml"), ExecuteWriter.write(request));
  }

  private static Run run(Object[] job, Object... more) {
    return main(
        Stream.of(new Object[] {"block-capacity", "--quiet"}, job, more)
            .flatMap(Stream::of)
            .toArray());
  }

  private static Run main(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words(arguments));
    return new Run(status, out.toString(), err.toString());
  }

  private static String[] words(Object... arguments) {
    return Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
  }
}
