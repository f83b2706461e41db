package org.railcap.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the operator chooses for one server.
 *
 * @param port 0 for any free one
 * @param published a bundle whose layers requests may name as WFS references
 * @param mapConfig the settings of the web map, in place of the built-in ones
 */
public record ServerOptions(
    String host, int port, Access access, Optional<Path> published, Optional<Path> mapConfig) {

  /**
   * Whom the server deals with.
   *
   * @param publicUrl where clients reach it, if through a proxy
   * @param hosts those that references may be fetched from, each as host or host:port
   * @param origins those whose web pages may call it
   */
  public record Access(Optional<URI> publicUrl, List<String> hosts, List<String> origins) {}

  /** A free port on loopback, with nothing allowed and nothing published. */
  public static ServerOptions loopback() {
    Access none = new Access(Optional.empty(), List.of(), List.of());
    return new ServerOptions("127.0.0.1", 0, none, Optional.empty(), Optional.empty());
  }

  public ServerOptions with(Access allowed) {
    return new ServerOptions(host, port, allowed, published, mapConfig);
  }

  public ServerOptions publishing(Path bundle) {
    return new ServerOptions(host, port, access, Optional.of(bundle), mapConfig);
  }
}
