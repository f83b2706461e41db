package org.railcap.wps;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.railcap.fault.Refusal;
import org.railcap.solver.Monitor;

/** Outgoing HTTP that can be cancelled, never waits for ever and follows no redirect by itself. */
public final class Http {
  private static final Duration LONGEST_CONNECT = Duration.ofSeconds(20);
  private static final Duration LONGEST_TRANSFER = Duration.ofMinutes(30);
  private static final long POLL_MILLIS = 100;

  /** Made on first use, since that takes a good part of a second. */
  private static final class Shared {
    static final HttpClient CLIENT =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(ProxySelector.getDefault())
            .connectTimeout(LONGEST_CONNECT)
            .build();
  }

  private Http() {}

  /** Sends a request and waits for the head of the response. The caller closes the body. */
  public static HttpResponse<InputStream> send(HttpRequest.Builder request, Monitor monitor)
      throws IOException {
    return await(
        Shared.CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream()),
        monitor);
  }

  /** Reads a body to its end through a filter. Closing the body ends a read that is left over. */
  public static byte[] readAll(InputStream body, UnaryOperator<InputStream> filter, Monitor monitor)
      throws IOException {
    Callable<byte[]> read = () -> filter.apply(body).readAllBytes();
    FutureTask<byte[]> task = new FutureTask<>(read);
    Thread reader = new Thread(task, "railcap-download");
    reader.setDaemon(true);
    reader.start();
    return await(task, monitor);
  }

  public static boolean isHttp(URI address) {
    return address.getHost() != null && String.valueOf(address.getScheme()).matches("(?i)https?");
  }

  public static int port(URI address) {
    return address.getPort() >= 0
        ? address.getPort()
        : "https".equalsIgnoreCase(address.getScheme()) ? 443 : 80;
  }

  /** Whether two addresses have the same scheme, host and port. */
  public static boolean sameServer(URI one, URI other) {
    return isHttp(one)
        && one.getScheme().equalsIgnoreCase(other.getScheme())
        && one.getHost().equalsIgnoreCase(other.getHost())
        && port(one) == port(other);
  }

  /** What went wrong, in a few words. */
  public static String explain(IOException failure) {
    return failure instanceof ConnectException
        ? "nothing answers there"
        : Objects.toString(failure.getMessage(), "the connection broke");
  }

  private static <T> T await(Future<T> future, Monitor monitor) throws IOException {
    long end = System.nanoTime() + LONGEST_TRANSFER.toNanos();
    try {
      while (!monitor.cancelled()) {
        try {
          return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          if (System.nanoTime() > end) {
            throw new HttpTimeoutException("the transfer takes too long");
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Refusal refusal) {
        throw refusal;
      }
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } finally {
      future.cancel(true);
    }
    throw Refusal.cancelled();
  }
}
