package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.railcap.bench.Benchmark;
import org.railcap.process.Catalog;
import org.railcap.solver.Monitor;
import org.railcap.wps.Execute;
import org.railcap.wps.Http;

/** The embedded server under load and faults. {@code -Dbench.loadSeconds} shortens the load. */
public final class ServerBenchmark implements Benchmark {
  private static final int HEAP_MB = 512;
  private static final int SEARCH_MILLIS = 3000;

  @Override
  public String title() {
    return "Embedded server";
  }

  @Override
  public List<Case> cases() {
    int seconds = Integer.getInteger("bench.loadSeconds", 300);
    return List.of(
        new Case(
            "Load: 32 clients for " + seconds + " s, 8 of them optimising",
            "no wrong answer, flat memory",
            HEAP_MB,
            () -> new Load(start(), seconds)),
        new Case(
            "Dismiss: each optimiser, 3 s into its search",
            "cores free within 1 s",
            HEAP_MB,
            () -> {
              WpsServer server = start();
              return () -> dismiss(server);
            }),
        new Case(
            "Refusal: a 1 GB request of unstated length",
            "quick and clear",
            HEAP_MB,
            () -> {
              WpsServer server = start();
              return () -> oversized(server);
            }));
  }

  private static WpsServer start() throws IOException {
    WpsServer server = WpsServer.start(ServerOptions.loopback());
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    return server;
  }

  private static String dismiss(WpsServer server) throws InterruptedException {
    Wps wps = Wps.of(server);
    List<String> times = new ArrayList<>();
    for (Sample sample :
        Catalog.all().stream().map(p -> Sample.of(p, 120)).filter(Sample::optimises).toList()) {
      String process = sample.declaration().identifier();
      String job =
          Wps.jobId(
              wps.post(Requests.document(process, sample.bundled(), Execute.Mode.ASYNCHRONOUS)));
      Thread.sleep(SEARCH_MILLIS);
      boolean done = server.jobs().running() == 0;
      long start = System.nanoTime();
      wps.fetch("Dismiss&executionId=" + job);
      Idler.await(() -> server.jobs().running() == 0);
      double seconds = (System.nanoTime() - start) / 1e9;
      times.add(sample + (done ? " already done" : String.format(Locale.ROOT, " %.2f s", seconds)));
    }
    return String.join(", ", times);
  }

  private static String oversized(WpsServer server) throws IOException {
    byte[] head = "<Execute><DataInputs><Input><Data><ComplexData><![CDATA[".getBytes(UTF_8);
    byte[] megabyte = "A,B,300\n".repeat(1 << 17).getBytes(UTF_8);
    List<InputStream> parts =
        IntStream.rangeClosed(0, 1024)
            .<InputStream>mapToObj(i -> new ByteArrayInputStream(i == 0 ? head : megabyte))
            .toList();
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.address().resolve("ows"))
            .POST(
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new SequenceInputStream(Collections.enumeration(parts))));
    try (InputStream answer = Http.send(request, Monitor.SILENT).body()) {
      String refusal = Wps.complaint(Wps.parse(answer.readAllBytes()));
      Map<String, Execute.Value> next = Requests.oneBlock("A", 30);
      Wps.of(server).execute(Requests.raw(Requests.BLOCK_CAPACITY, next, "blocks", Requests.JSON));
      return refusal.substring(0, refusal.indexOf(',')) + "; the next request is served";
    }
  }
}
