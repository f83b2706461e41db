package org.railcap.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.HostPort;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.railcap.fault.Refusal;
import org.railcap.frame.Runner;
import org.railcap.process.Catalog;

/** The embedded server: WPS 1.0.0 at /ows, and the web map at /. */
public final class WpsServer implements AutoCloseable {
  /** GeoServer's paths too, so that a client needs only another host to move between the two. */
  private static final Set<String> WPS_PATHS =
      Set.of("/ows", "/wps", "/geoserver/ows", "/geoserver/wps");

  /** Threads for status requests and files, while every job has a client waiting on another. */
  private static final int SPARE_THREADS = 64;

  private static final int LONGEST_HEADER_BYTES = 64 * 1024;

  /** Held, since a logger that nothing refers to forgets its level. */
  private static final Logger JETTY_LOG = Logger.getLogger("org.eclipse.jetty");

  static {
    JETTY_LOG.setLevel(Level.WARNING);
  }

  private final Server jetty = new Server(new QueuedThreadPool(Jobs.most() + SPARE_THREADS));
  private final ServerConnector connector;
  private final Jobs jobs;

  private WpsServer(ServerOptions options, Offering offering) throws IOException {
    Gate gate = new Gate(options, InetAddress.getByName(options.host()).isLoopbackAddress());
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(LONGEST_HEADER_BYTES);
    connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(options.host());
    connector.setPort(options.port());
    jetty.addConnector(connector);
    jobs = new Jobs();
    WpsService service = new WpsService(options, offering, jobs);
    WebFiles files = new WebFiles(options.mapConfig());
    jetty.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback) {
            // A client that waits for its job is not idle. Stalled reads and writes still time out.
            request.addIdleTimeoutListener(timeout -> false);
            try {
              route(
                  new Exchange(request, response, options.access().publicUrl()),
                  gate,
                  service,
                  files);
              callback.succeeded();
            } catch (IOException e) {
              // The client has gone, or a file was dismissed while it was being sent.
              request.getConnectionMetaData().getConnection().getEndPoint().close(e);
              callback.failed(new EofException(e));
            }
            return true;
          }
        });
  }

  /** Starts to serve all processes. */
  public static WpsServer start(ServerOptions options) throws IOException {
    return start(options, new Offering(Catalog.all(), Runner::run));
  }

  static WpsServer start(ServerOptions options, Offering offering) throws IOException {
    WpsServer server = new WpsServer(options, offering);
    try {
      server.jetty.start();
      return server;
    } catch (Exception e) {
      server.close();
      throw new Refusal(
          Refusal.Reason.UNAVAILABLE,
          String.format(
              "cannot listen on port %d of %s (%s). Choose another --port or --host.",
              options.port(),
              options.host(),
              (e.getCause() == null ? e : e.getCause()).getMessage()));
    }
  }

  /** The address of the web map; the WPS is at {@code ows} below it. */
  public URI address() {
    String host = HostPort.normalizeHost(connector.getHost());
    return URI.create("http://" + host + ":" + connector.getLocalPort() + "/");
  }

  /** Waits until the server is closed. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  Jobs jobs() {
    return jobs;
  }

  private static void route(Exchange exchange, Gate gate, WpsService service, WebFiles files)
      throws IOException {
    boolean wps = WPS_PATHS.contains(exchange.path());
    if (!gate.admits(exchange, wps)) {
      return;
    }
    if (wps) {
      service.answer(exchange);
    } else {
      files.answer(exchange);
    }
  }

  /** Stops listening, cancels all jobs and deletes their files. */
  @Override
  public void close() {
    try (jobs) {
      jobs.dismissAll();
      jetty.stop();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
