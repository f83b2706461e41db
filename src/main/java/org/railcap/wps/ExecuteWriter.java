package org.railcap.wps;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.railcap.wps.Execute.Data;
import org.railcap.wps.Execute.Literal;
import org.railcap.wps.Execute.Mode;
import org.railcap.wps.Execute.Reference;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.Execute.Wanted;

/** Writes an Execute request as XML that GeoServer and the embedded server both take. */
public final class ExecuteWriter {
  private ExecuteWriter() {}

  public static byte[] write(Execute request) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      XmlWriter xml = XmlWriter.wps(bytes, "wps:Execute").leaf("ows:Identifier", request.process());
      inputs(request, xml);
      xml.start("wps:ResponseForm");
      if (request.mode() != Mode.RAW) {
        boolean asynchronous = request.mode() == Mode.ASYNCHRONOUS;
        xml.start("wps:ResponseDocument")
            .attribute("storeExecuteResponse", asynchronous)
            .attribute("status", asynchronous)
            .attribute("lineage", request.lineage());
      }
      outputs(request, xml);
      xml.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Writes the inputs and the output definitions, as a response repeats them. */
  public static void lineage(Execute request, XmlWriter xml) throws IOException {
    inputs(request, xml);
    if (!request.outputs().isEmpty()) {
      outputs(request, xml.start("wps:OutputDefinitions"));
      xml.end();
    }
  }

  private static void inputs(Execute request, XmlWriter xml) throws IOException {
    if (request.inputs().isEmpty()) {
      return;
    }
    xml.start("wps:DataInputs");
    for (Map.Entry<String, Value> input : request.inputs().entrySet()) {
      value(input.getValue(), xml.start("wps:Input").leaf("ows:Identifier", input.getKey()));
      xml.end("wps:Input");
    }
    xml.end();
  }

  private static void value(Value value, XmlWriter xml) throws IOException {
    if (value instanceof Literal literal) {
      xml.start("wps:Data").leaf("wps:LiteralData", literal.text());
    } else if (value instanceof Data data) {
      content(
          data, xml.start("wps:Data", "wps:ComplexData").attribute("mimeType", data.mimeType()));
    } else if (value instanceof Reference reference) {
      xml.start("wps:Reference")
          .attribute("xlink:href", reference.href())
          .attribute("mimeType", reference.mimeType())
          .attribute("method", reference.posts() ? "POST" : "GET");
      for (Map.Entry<String, String> header : reference.headers().entrySet()) {
        xml.start("wps:Header").exactly("key", header.getKey()).exactly("value", header.getValue());
        xml.end();
      }
      if (reference.posts()) {
        content(reference.body(), xml.start("wps:Body"));
      }
    }
  }

  private static void content(Data data, XmlWriter xml) throws IOException {
    xml.content(new ByteArrayInputStream(data.bytes()), data.packing());
  }

  private static void outputs(Execute request, XmlWriter xml) throws IOException {
    for (Wanted output : request.outputs()) {
      xml.start(request.mode() == Mode.RAW ? "wps:RawDataOutput" : "wps:Output")
          .attribute("mimeType", output.mimeType())
          .attribute("asReference", output.asReference() ? true : null)
          .leaf("ows:Identifier", output.name())
          .end();
    }
  }
}
