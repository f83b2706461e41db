package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.railcap.frame.Declaration;
import org.railcap.frame.Input;
import org.railcap.table.Cells;
import org.railcap.wps.Element;
import org.railcap.wps.Execute;
import org.railcap.wps.ExecuteReader;
import org.railcap.wps.Kvp;

/** The operations of the WPS. As in GeoServer, a failure too is answered with HTTP 200. */
final class WpsService {
  private static final String XML = "application/xml";
  private static final long POLL_MILLIS = 100;

  /** Whatever a user's text puts into an SVG or GML answer, a browser runs and fetches nothing. */
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; sandbox";

  /** What is left to do once a request has been read and accepted. */
  private interface Reply {
    void send() throws IOException;
  }

  /** A request, whether it came as XML or as key-value pairs. */
  private record Order(
      String operation, List<String> identifiers, Kvp keys, Supplier<Execute> execute) {}

  private final ServerOptions options;
  private final Offering offering;
  private final Jobs jobs;

  WpsService(ServerOptions options, Offering offering, Jobs jobs) {
    this.options = options;
    this.offering = offering;
    this.jobs = jobs;
  }

  void answer(Exchange exchange) throws IOException {
    exchange.set("Content-Security-Policy", POLICY).set("Cache-Control", "no-store");
    InputStream body = exchange.body();
    Reply reply;
    try (Intake intake = new Intake(Intake.Room.HEAP)) {
      intake.expect(exchange.request().getLength());
      reply = accept(read(exchange, intake.counting(body)), exchange, intake);
    } catch (RuntimeException | OutOfMemoryError e) {
      exchange.send(XML, out -> Responses.exception(e, out));
      if (exchange.is("POST")) {
        Exchange.drain(body);
      }
      return;
    }
    reply.send();
  }

  private Order read(Exchange exchange, InputStream body) throws IOException {
    InputStream in = new BufferedInputStream(body);
    in.mark(1);
    int first = exchange.is("POST") ? in.read() : -1;
    in.reset();
    // curl and others label XML as a form, so the label alone does not tell.
    boolean form = Character.isLetter(first) && first < 128;
    if (first < 0 || (form && exchange.header("Content-Type").contains("form-urlencoded"))) {
      return order(Kvp.parse(exchange.query() + "&" + new String(in.readAllBytes(), UTF_8)));
    }
    Element root = Element.parse(in);
    requireWps(root.attribute("service"), root.name(), root.attribute("version"));
    return new Order(
        root.name(),
        root.all("Identifier").stream().map(Element::text).toList(),
        Kvp.parse(exchange.query()),
        () -> ExecuteReader.read(root));
  }

  private Order order(Kvp keys) {
    requireWps(keys.get("service"), keys.get("request"), keys.get("version"));
    return new Order(
        keys.get("request"),
        List.of(keys.get("identifier").split(",", -1)),
        keys,
        () ->
            keys.execute(
                offering.find(keys.get("identifier")).declaration().inputs().stream()
                    .map(Input::name)
                    .collect(toSet())));
  }

  private static void requireWps(String service, String operation, String version) {
    if (!service.isEmpty() && !service.equalsIgnoreCase("WPS")) {
      throw ServiceException.invalid(
          "service", "there is no service " + Cells.quote(service) + " here. Ask for WPS.");
    }
    if (!version.isEmpty()
        && !version.equals("1.0.0")
        && !operation.equalsIgnoreCase("GetCapabilities")) {
      throw ServiceException.invalid(
          "version", "there is no version " + Cells.quote(version) + " here. Ask for 1.0.0.");
    }
  }

  private Reply accept(Order order, Exchange exchange, Intake intake) {
    String jobId = order.keys().get("executionId");
    return switch (order.operation().toLowerCase(Locale.ROOT)) {
      case "getcapabilities" ->
          xml(exchange, out -> Descriptions.capabilities(offering, exchange.endpoint(), out));
      case "describeprocess" -> {
        List<Declaration> described = describe(order.identifiers());
        yield xml(exchange, out -> Descriptions.processes(described, out));
      }
      case "execute" -> execute(order.execute().get(), exchange, intake);
      case "getexecutionstatus" -> {
        Job job = jobs.find(jobId);
        yield status(job, job.state(), exchange);
      }
      case "getexecutionresult" ->
          file(jobs.product(jobId, order.keys().get("outputId")), exchange);
      case "dismiss" -> {
        Job job = jobs.find(jobId);
        jobs.dismiss(job);
        yield status(job, new Job.Failed("The process execution has been dismissed"), exchange);
      }
      case "" ->
          throw ServiceException.missing("request", "Start with ?service=WPS and GetCapabilities.");
      default ->
          throw new ServiceException(
              "OperationNotSupported",
              "request",
              "there is no operation "
                  + Cells.quote(order.operation())
                  + ". Give GetCapabilities, DescribeProcess, Execute, GetExecutionStatus,"
                  + " GetExecutionResult or Dismiss.");
    };
  }

  private List<Declaration> describe(List<String> identifiers) {
    if (identifiers.stream().anyMatch("all"::equalsIgnoreCase)) {
      return offering.declarations();
    }
    return (identifiers.isEmpty() ? List.of("") : identifiers)
        .stream().map(String::strip).distinct().map(id -> offering.find(id).declaration()).toList();
  }

  private Reply execute(Execute request, Exchange exchange, Intake intake) {
    Declaration declaration = offering.check(request).declaration();
    Intake kept = intake.handOver();
    Execution execution =
        new Execution(offering, new References(options, jobs, exchange.endpoint(), kept));
    Job job = jobs.start(declaration, request.mode(), kept, j -> execution.run(request, j));
    return request.mode() == Execute.Mode.ASYNCHRONOUS
        ? status(job, new Job.Accepted(), exchange)
        : () -> sendWhenDone(job, exchange);
  }

  private void sendWhenDone(Job job, Exchange exchange) throws IOException {
    boolean keep = false;
    try {
      while (!job.await(POLL_MILLIS)) {
        if (job.cancelled() || exchange.clientGone()) {
          throw new IOException("The client has gone");
        }
      }
      boolean raw = job.mode() == Execute.Mode.RAW && !job.products().isEmpty();
      (raw ? file(job.products().get(0), exchange) : status(job, job.state(), exchange)).send();
      keep = !raw && job.products().stream().anyMatch(Job.Product::asReference);
    } finally {
      if (!keep) {
        jobs.dismiss(job);
      }
    }
  }

  private static Reply status(Job job, Job.State state, Exchange exchange) {
    return xml(exchange, out -> Responses.status(job, state, exchange.endpoint(), out));
  }

  private static Reply file(Job.Product product, Exchange exchange) {
    return () ->
        exchange
            .set("Content-Disposition", "inline; filename=" + product.id())
            .send(product.encoding().contentType(), out -> Files.copy(product.file(), out));
  }

  private static Reply xml(Exchange exchange, Exchange.Body body) {
    return () -> exchange.send(XML, body);
  }
}
