package org.railcap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railcap.server.Requests.JSON;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.railcap.process.Catalog;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;
import org.railcap.wps.Element;
import org.railcap.wps.Execute;
import org.railcap.wps.Execute.Wanted;

/**
 * Clients that keep a server busy. Every request carries a ticket of its own that the answer must
 * return, with the right figures; the first wrong answer ends the run as failed.
 */
final class Load implements Callable<String> {
  private static final int CLIENTS = 32;
  private static final int OPTIMISING = 8;
  private static final int PAUSE_MILLIS = 200;
  private static final int MEMORY_SAMPLES = 5;

  private final Wps wps;
  private final int seconds;
  private final Sample formation =
      new Sample(
          Catalog.find("TrainFormation").orElseThrow(), Path.of("test-data/formation-5"), Map.of());
  private final double bestProfit;
  private final Queue<Double> quickMillis = new ConcurrentLinkedQueue<>();
  private final AtomicInteger optimisations = new AtomicInteger();
  private volatile boolean over;

  Load(WpsServer server, int seconds) {
    this.wps = Wps.of(server);
    this.seconds = seconds;
    Rows.One best =
        Rows.of(Job.of(formation.process()).sample("formation-5").runTimed(), "summary").get(0);
    assertThat(best.text("status")).isEqualTo("optimal");
    bestProfit = best.number("profit");
    rate("warm-up", 30);
    quickMillis.clear();
  }

  @Override
  public String call() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    List<Future<?>> clients = new ArrayList<>();
    List<String> memory = new ArrayList<>();
    try {
      for (int i = 0; i < CLIENTS; i++) {
        int client = i;
        clients.add(threads.submit(() -> work(client)));
      }
      for (int i = 0; i < MEMORY_SAMPLES && clients.stream().noneMatch(Future::isDone); i++) {
        Thread.sleep(seconds * 1000L / MEMORY_SAMPLES);
        memory.add(memory());
      }
      over = true;
      for (Future<?> client : clients) {
        client.get();
      }
    } finally {
      threads.shutdownNow();
    }
    List<Double> millis = quickMillis.stream().sorted().toList();
    return String.format(
        Locale.ROOT,
        "%,d quick answers (median %.0f ms, 99%% within %.0f ms) and %,d optimisations, all right;"
            + " live heap/resident MB over the run: %s",
        millis.size(),
        millis.get(millis.size() / 2),
        millis.get(millis.size() * 99 / 100),
        optimisations.get(),
        String.join(", ", memory));
  }

  private Void work(int client) throws IOException, InterruptedException {
    Random random = new Random(client);
    for (int turn = 0; !over; turn++) {
      String ticket = "client " + client + " turn " + turn;
      if (client < OPTIMISING) {
        optimise(ticket, turn % 2 == 0 ? Execute.Mode.ASYNCHRONOUS : Execute.Mode.DOCUMENT);
      } else {
        rate(ticket, 10 + random.nextInt(80));
        Thread.sleep(random.nextInt(2 * PAUSE_MILLIS));
      }
    }
    return null;
  }

  private void rate(String ticket, int minutes) {
    Execute request =
        Requests.raw(Requests.BLOCK_CAPACITY, Requests.oneBlock(ticket, minutes), "blocks", JSON);
    long start = System.nanoTime();
    byte[] answer = wps.execute(request).bytes();
    quickMillis.add((System.nanoTime() - start) / 1e6);
    Rows.One block = new Rows(Wps.table(answer)).where("from_stn", ticket);
    assertThat(block.number("cap_total")).isCloseTo(720.0 / minutes, within(1e-5));
  }

  private void optimise(String ticket, Execute.Mode mode) throws IOException {
    String stations = Files.readString(formation.folder().resolve("stations.csv")).strip();
    Map<String, Execute.Value> inputs = formation.bundled();
    inputs.put("stations", Requests.csv("ticket," + stations.replace("\n", "\n" + ticket + ",")));
    Execute request =
        Requests.document(
            formation.declaration().identifier(),
            inputs,
            mode,
            new Wanted("summary", JSON, false),
            new Wanted("stations", JSON, true));

    List<Element> outputs =
        wps.execute(request).response().orElseThrow().all("ProcessOutputs", "Output");

    assertThat(new Rows(Wps.table(wps.bytes(outputs.get(0)))).get(0).number("profit"))
        .isCloseTo(bestProfit, within(1e-3));
    assertThat(new Rows(Wps.table(wps.bytes(outputs.get(1)))).texts("ticket")).containsOnly(ticket);
    optimisations.incrementAndGet();
  }

  /** The heap in use after a collection and, on Linux, all memory, the solvers' included. */
  private static String memory() throws IOException {
    System.gc();
    Runtime runtime = Runtime.getRuntime();
    Path status = Path.of("/proc/self/status");
    String resident =
        !Files.exists(status)
            ? ""
            : Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .map(line -> "/" + Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                .findFirst()
                .orElse("");
    return ((runtime.totalMemory() - runtime.freeMemory()) >> 20) + resident;
  }
}
