package org.railcap.server;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railcap.client.Endpoint;
import org.railcap.format.Format;
import org.railcap.frame.Runner;
import org.railcap.process.Catalog;
import org.railcap.table.Table;

/**
 * The server that the WPS suite runs against: the one at {@code -Dwps.url}, or else an embedded one
 * whose searches are repeatable and which publishes every sample.
 */
final class Target {
  private static final String URL = System.getProperty("wps.url", "");

  static final boolean EMBEDDED = URL.isEmpty();

  /** Where the samples are published; empty if they are not. */
  static final String WORKSPACE = System.getProperty("wps.workspace", EMBEDDED ? "rail" : "");

  private static final int TIME_LIMIT = Integer.getInteger("wps.timeLimit", 5);

  static final List<Sample> SAMPLES =
      Catalog.all().stream()
          .map(process -> EMBEDDED ? Sample.cheapest(process) : Sample.of(process, TIME_LIMIT))
          .toList();

  static final Wps WPS = EMBEDDED ? embedded() : new Wps(Endpoint.of(URL, System.getenv()));

  private Target() {}

  static Sample sample(String process) {
    return SAMPLES.stream().filter(s -> s.toString().equals(process)).findFirst().orElseThrow();
  }

  private static Wps embedded() {
    Map<String, Table> layers = new HashMap<>();
    SAMPLES.forEach(s -> s.layers().forEach((name, t) -> layers.put(s.publishedName(name), t)));
    try {
      Path published = Files.createTempFile("railcap-samples", ".json");
      published.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(published)) {
        Format.writeBundle(layers, out);
      }
      WpsServer server =
          WpsServer.start(
              ServerOptions.loopback().publishing(published),
              new Offering(Catalog.all(), Runner::runCounted));
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      return Wps.of(server);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
