package org.railcap.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the operator chooses for one server.
 *
 * @param port 0 for any free one
 * @param publicUrl where clients reach it, if through a proxy
 * @param allowedHosts those that references may be fetched from, each as host or host:port
 * @param allowedOrigins those whose web pages may call it
 * @param published a bundle whose layers requests may name as WFS references
 */
public record ServerOptions(
    String host,
    int port,
    Optional<URI> publicUrl,
    List<String> allowedHosts,
    List<String> allowedOrigins,
    Optional<Path> published) {

  /** A free port on loopback, with nothing allowed and nothing published. */
  public static ServerOptions loopback() {
    return new ServerOptions(
        "127.0.0.1", 0, Optional.empty(), List.of(), List.of(), Optional.empty());
  }
}
