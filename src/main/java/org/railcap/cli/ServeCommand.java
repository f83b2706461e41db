package org.railcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;
import org.railcap.format.ReadOptions;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.server.ServerOptions;
import org.railcap.server.WpsServer;
import org.railcap.wps.Http;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the embedded server until the program is stopped. */
@Command(
    name = "serve",
    header = "Serve the processes over WPS, with the web map.",
    description = "The server has no login. Put it behind a proxy before others can reach it.%n",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footer = {
      "%nExamples:",
      "  railcap serve --port 8080",
      "  railcap serve --publish test-data/three-routes --allow-host gis.example.org"
    })
final class ServeCommand implements Callable<Integer> {
  @Option(names = "--port", paramLabel = "N", description = "0 takes a free one. Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen. Default: 127.0.0.1, for this machine only.")
  private String host = "127.0.0.1";

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "Where clients reach the map, if through a proxy.")
  private @Nullable URI publicUrl;

  @Option(
      names = "--publish",
      paramLabel = "FILE",
      description = "A bundle or folder whose layers requests may name, as in GeoServer.")
  private @Nullable Path published;

  @Option(
      names = "--map-config",
      paramLabel = "FILE",
      description = "Your own config.json for the map, such as one with a base map.")
  private @Nullable Path mapConfig;

  @Option(
      names = "--allow-host",
      paramLabel = "HOST",
      split = ",",
      description = "A host, or host:port, from which references may be fetched. Default: none.")
  private List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      split = ",",
      description = "A site whose pages may call the server, as in https://maps.example.org.")
  private List<String> allowedOrigins = new ArrayList<>();

  private final PrintWriter out;

  ServeCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    WpsServer server = WpsServer.start(options());
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    out.println("Map: " + server.address());
    out.println("WPS: " + server.address().resolve("ows"));
    out.println("Press Ctrl-C to stop.");
    out.flush();
    server.join();
    return 0;
  }

  private ServerOptions options() {
    if (port < 0 || port > 65_535) {
      throw Refusal.badInput("--port is " + port + ". Give a number from 0 to 65535.");
    }
    if (publicUrl != null && !Http.isHttp(publicUrl)) {
      throw Refusal.badInput("--public-url is no web address. Start it with http:// or https://.");
    }
    if (allowedHosts.stream().anyMatch(allowed -> allowed.contains("/"))) {
      throw Refusal.badInput("--allow-host takes no URL. Give a host, or host:port.");
    }
    if (published != null) {
      Sources.open(new Source.OnDisk(published), ReadOptions.DETECT).close();
    }
    if (mapConfig != null && !Files.isRegularFile(mapConfig)) {
      throw Refusal.badInput(mapConfig + " cannot be read. Check its path.");
    }
    return new ServerOptions(
        host,
        port,
        new ServerOptions.Access(Optional.ofNullable(publicUrl), allowedHosts, allowedOrigins),
        Optional.ofNullable(published),
        Optional.ofNullable(mapConfig));
  }
}
