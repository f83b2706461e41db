package org.railcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.railcap.client.Answer;
import org.railcap.client.Endpoint;
import org.railcap.client.WpsClient;
import org.railcap.fault.Refusal;
import org.railcap.format.ReadOptions;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.solver.Monitor;
import org.railcap.table.Table;
import org.railcap.wps.Element;
import org.railcap.wps.Execute;
import org.railcap.wps.ExecuteReader;
import org.railcap.wps.ExecuteWriter;

/** A WPS as a test talks to it. */
record Wps(Endpoint endpoint) {
  static Wps of(WpsServer server) {
    return new Wps(Endpoint.of(server.address().toString(), Map.of()));
  }

  /** Runs a request to its end. */
  Answer execute(Execute request) {
    return new WpsClient(endpoint).execute(ExecuteWriter.write(request), Monitor.SILENT);
  }

  /** The message with which a request fails. */
  String failure(Execute request) {
    return assertThrows(Refusal.class, () -> execute(request)).getMessage();
  }

  /** The first answer to a request. */
  Element post(Execute request) {
    return post(new String(ExecuteWriter.write(request), UTF_8));
  }

  Element post(String xml) {
    return valid(endpoint.post(xml.getBytes(UTF_8), Monitor.SILENT));
  }

  Element get(String operation) {
    return valid(fetch(operation));
  }

  Answer fetch(String operation) {
    return endpoint.get("service=WPS&version=1.0.0&request=" + operation, Monitor.SILENT);
  }

  /** An output of a response, whether it is inline or by reference. */
  byte[] bytes(Element output) {
    return output
        .find("Reference")
        .map(link -> endpoint.follow(link.attribute("href"), Monitor.SILENT).bytes())
        .orElseGet(
            () -> ExecuteReader.data("", output.find("Data", "ComplexData").orElseThrow()).bytes());
  }

  /** A document, once it is asserted to be valid. */
  static Element valid(Answer answer) {
    OgcSchemas.assertValid(answer.bytes());
    return parse(answer.bytes());
  }

  static Element parse(byte[] xml) {
    try {
      return Element.parse(new ByteArrayInputStream(xml));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Table table(byte[] file) {
    return Sources.read(new Source.Uploaded("answer", file), "answer", ReadOptions.DETECT);
  }

  static String jobId(Element response) {
    return response.attribute("statusLocation").replaceFirst(".*executionId=", "");
  }

  /** The text of an ExceptionReport, or of the one in a failed response. */
  static String complaint(Element document) {
    return document
        .find("Status", "ProcessFailed", "ExceptionReport")
        .orElse(document)
        .find("Exception", "ExceptionText")
        .orElseThrow(() -> new AssertionError("No failure is reported"))
        .text();
  }
}
