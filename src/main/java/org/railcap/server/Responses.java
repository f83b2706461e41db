package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import org.railcap.table.Names;
import org.railcap.wps.Execute;
import org.railcap.wps.Packing;
import org.railcap.wps.XmlWriter;

/** Writes ExecuteResponse and ExceptionReport documents. */
final class Responses {
  private Responses() {}

  static void exception(Throwable failure, OutputStream out) throws IOException {
    XmlWriter xml = XmlWriter.document(out, "ows:ExceptionReport");
    if (failure instanceof ServiceException refused) {
      report(refused.code(), refused.locator(), Jobs.explain(failure), xml);
    } else {
      report(ServiceException.NO_CODE, "", Jobs.explain(failure), xml);
    }
    xml.finish();
  }

  static void status(Job job, Job.State state, String endpoint, OutputStream out)
      throws IOException {
    XmlWriter xml =
        Descriptions.start(out, "wps:ExecuteResponse").attribute("serviceInstance", endpoint + "?");
    if (job.mode() == Execute.Mode.ASYNCHRONOUS) {
      xml.attribute("statusLocation", address(endpoint, "GetExecutionStatus", job));
    }
    Descriptions.brief(job.declaration(), xml.start("wps:Process")).end();
    xml.start("wps:Status").attribute("creationTime", job.created().truncatedTo(ChronoUnit.MILLIS));
    state(state, xml);
    xml.end("wps:Status");
    if (job.await(0) && Files.exists(job.lineage())) {
      embed(job.lineage(), Packing.MARKUP, xml);
    }
    if (state instanceof Job.Succeeded done) {
      xml.start("wps:ProcessOutputs");
      for (Job.Product product : done.products()) {
        output(job, product, endpoint, xml);
      }
    }
    xml.finish();
  }

  private static void state(Job.State state, XmlWriter xml) throws IOException {
    if (state instanceof Job.Started started) {
      xml.start("wps:ProcessStarted")
          .attribute("percentCompleted", started.percent())
          .text(started.message());
    } else if (state instanceof Job.Failed failed) {
      xml.start("wps:ProcessFailed", "ows:ExceptionReport");
      report(ServiceException.NO_CODE, "", failed.message(), xml);
    } else if (state instanceof Job.Succeeded) {
      xml.leaf("wps:ProcessSucceeded", "Process succeeded.");
    } else {
      xml.leaf("wps:ProcessAccepted", "Process accepted.");
    }
  }

  private static void report(String code, String locator, String message, XmlWriter xml)
      throws IOException {
    xml.attribute("version", "1.1.0")
        .start("ows:Exception")
        .attribute("exceptionCode", code)
        .attribute("locator", locator)
        .leaf("ows:ExceptionText", message);
  }

  private static void output(Job job, Job.Product product, String endpoint, XmlWriter xml)
      throws IOException {
    String mimeType = product.encoding().mimeType();
    xml.start("wps:Output")
        .leaf("ows:Identifier", product.name())
        .leaf("ows:Title", Names.title(product.name()));
    if (product.asReference()) {
      String query =
          "&outputId=" + product.id() + "&mimetype=" + URLEncoder.encode(mimeType, UTF_8);
      xml.start("wps:Reference")
          .attribute("href", address(endpoint, "GetExecutionResult", job) + query)
          .attribute("mimeType", mimeType);
    } else {
      xml.start("wps:Data", "wps:ComplexData").attribute("mimeType", mimeType);
      embed(product.file(), product.encoding().packing(), xml);
    }
    xml.end("wps:Output");
  }

  private static void embed(Path file, Packing packing, XmlWriter xml) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      xml.content(in, packing);
    }
  }

  private static String address(String endpoint, String operation, Job job) {
    return endpoint
        + "?service=WPS&version=1.0.0&request="
        + operation
        + "&executionId="
        + job.id();
  }
}
