package org.railcap.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import org.railcap.fault.Refusal;
import org.railcap.solver.Monitor;
import org.railcap.table.Cells;
import org.railcap.wps.Execute.Reference;
import org.railcap.wps.Http;

/** Fetches references by HTTP from the hosts that the operator allows, checking each redirect. */
record Fetcher(List<String> allowedHosts, Intake intake) {
  private static final int MOST_REDIRECTS = 5;

  byte[] fetch(String input, Reference reference, Monitor monitor) {
    try {
      URI first = URI.create(reference.href());
      URI address = first;
      for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        requireAllowed(input, address);
        HttpResponse<InputStream> response =
            Http.send(request(reference, address, Http.sameServer(first, address)), monitor);
        try (InputStream body = response.body()) {
          Optional<String> next = response.headers().firstValue("Location");
          if (response.statusCode() == 200) {
            intake.expect(response.headers().firstValueAsLong("Content-Length").orElse(0));
            return Http.readAll(body, intake::counting, monitor);
          }
          if (response.statusCode() / 100 != 3 || next.isEmpty()) {
            throw unreachable(input, "it answers with HTTP " + response.statusCode());
          }
          address = address.resolve(next.get());
        }
      }
      throw unreachable(input, "it redirects too often");
    } catch (IllegalArgumentException e) {
      throw Refusal.badInput(input + ": the address or a header is malformed. Correct it.");
    } catch (IOException e) {
      throw unreachable(input, Http.explain(e));
    }
  }

  private void requireAllowed(String input, URI address) {
    if (!Http.isHttp(address)) {
      throw Refusal.badInput(
          input + ": a reference must be an http or https address. Send a file inline instead.");
    }
    String server = address.getHost() + ":" + Http.port(address);
    if (allowedHosts.stream()
        .noneMatch(h -> h.equalsIgnoreCase(address.getHost()) || h.equalsIgnoreCase(server))) {
      throw Refusal.badInput(
          input
              + ": this server may not fetch from "
              + Cells.quote(server)
              + ". Send the layer inline, or start the server with --allow-host for that host.");
    }
  }

  private static HttpRequest.Builder request(Reference reference, URI address, boolean headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(address);
    if (reference.posts()) {
      request
          .POST(HttpRequest.BodyPublishers.ofByteArray(reference.body().bytes()))
          .header("Content-Type", "text/xml");
    }
    // They may hold credentials, which are not for a server that a redirect leads to.
    if (headers) {
      reference.headers().forEach(request::setHeader);
    }
    return request;
  }

  private static Refusal unreachable(String input, String why) {
    return new Refusal(
        Refusal.Reason.UNAVAILABLE,
        input + ": the reference cannot be fetched: " + why + ". Check its address.");
  }
}
