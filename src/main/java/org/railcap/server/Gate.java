package org.railcap.server;

import java.io.IOException;
import java.net.URI;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;

/**
 * Keeps other sites' pages, open in a user's browser, from using the server: by a request from
 * script, by a form or image, or by pointing a name of their own at loopback.
 *
 * @param loopback whether the server listens on loopback only
 */
record Gate(ServerOptions options, boolean loopback) {
  private static final Pattern LOOPBACK_NAME =
      Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

  /** Whether the request may go on. If not, it has been answered. */
  boolean admits(Exchange exchange, boolean wps) throws IOException {
    String origin = exchange.header("Origin");
    boolean allowed =
        !origin.isEmpty()
            && options.access().origins().stream()
                .anyMatch(o -> o.equals("*") || o.replaceFirst("/$", "").equalsIgnoreCase(origin));
    exchange.set("Vary", "Origin");
    if (allowed) {
      exchange
          .set("Access-Control-Allow-Origin", origin)
          .set("Access-Control-Allow-Headers", "Content-Type, Authorization")
          .set("Access-Control-Allow-Methods", "GET, POST");
    }
    if (loopback && !knownName(Request.getServerName(exchange.request()))) {
      exchange.refuse(403, "This server does not go by that name. Start it with --public-url.");
    } else if (wps && !allowed && fromAnotherSite(exchange, origin)) {
      exchange.refuse(403, "Pages of other sites may not call this server. See --allow-origin.");
    } else if (exchange.is("GET") || exchange.is("HEAD") || (wps && exchange.is("POST"))) {
      return true;
    } else {
      exchange.set("Allow", wps ? "GET, HEAD, POST" : "GET, HEAD");
      exchange.refuse(exchange.is("OPTIONS") ? 200 : 405, "The WPS is at /ows, by GET or POST.");
    }
    return false;
  }

  private boolean knownName(String host) {
    return LOOPBACK_NAME.matcher(host).matches()
        || host.equalsIgnoreCase(options.host())
        || options
            .access()
            .publicUrl()
            .map(URI::getHost)
            .filter(host::equalsIgnoreCase)
            .isPresent();
  }

  private static boolean fromAnotherSite(Exchange exchange, String origin) {
    if (origin.isEmpty()) {
      return exchange.header("Sec-Fetch-Site").endsWith("-site")
          && !exchange.header("Sec-Fetch-Dest").equals("document");
    }
    return !origin.equalsIgnoreCase("http://" + exchange.header("Host"))
        && !exchange.endpoint().startsWith(origin + "/");
  }
}
