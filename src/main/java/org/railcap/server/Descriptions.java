package org.railcap.server;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.railcap.frame.Declaration;
import org.railcap.frame.FileInput;
import org.railcap.frame.Input;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.table.Kind;
import org.railcap.table.Names;
import org.railcap.wps.XmlWriter;

/** Writes the capabilities and the process descriptions, saying what GeoServer says of them. */
final class Descriptions {
  private static final String LANGUAGE = "en-US";

  private Descriptions() {}

  static XmlWriter start(OutputStream out, String root) throws IOException {
    return XmlWriter.wps(out, root).attribute("xml:lang", "en");
  }

  static XmlWriter brief(Declaration process, XmlWriter xml) throws IOException {
    return xml.attribute("wps:processVersion", Declaration.VERSION)
        .leaf("ows:Identifier", process.identifier())
        .leaf("ows:Title", process.title())
        .leaf("ows:Abstract", process.description());
  }

  static void capabilities(Offering offering, String endpoint, OutputStream out)
      throws IOException {
    XmlWriter xml = start(out, "wps:Capabilities");
    xml.start("ows:ServiceIdentification")
        .leaf("ows:Title", "railcap")
        .leaf("ows:Abstract", "Railway capacity analysis")
        .leaf("ows:ServiceType", "WPS")
        .leaf("ows:ServiceTypeVersion", "1.0.0")
        .end();
    xml.start("ows:ServiceProvider").leaf("ows:ProviderName", "railcap");
    xml.start("ows:ServiceContact").end("ows:ServiceProvider").start("ows:OperationsMetadata");
    for (String operation : List.of("GetCapabilities", "DescribeProcess", "Execute")) {
      xml.start("ows:Operation").attribute("name", operation).start("ows:DCP", "ows:HTTP");
      xml.start("ows:Get").attribute("xlink:href", endpoint).end();
      xml.start("ows:Post").attribute("xlink:href", endpoint).end("ows:Operation");
    }
    xml.end().start("wps:ProcessOfferings");
    for (Declaration process : offering.declarations()) {
      brief(process, xml.start("wps:Process")).end();
    }
    xml.end().start("wps:Languages", "wps:Default").leaf("ows:Language", LANGUAGE).end();
    xml.start("wps:Supported").leaf("ows:Language", LANGUAGE).finish();
  }

  static void processes(List<Declaration> processes, OutputStream out) throws IOException {
    XmlWriter xml = start(out, "wps:ProcessDescriptions");
    for (Declaration process : processes) {
      xml.start("ProcessDescription")
          .attribute("statusSupported", true)
          .attribute("storeSupported", true);
      brief(process, xml).start("DataInputs");
      for (Input input : process.inputs()) {
        input(input, xml);
      }
      xml.end().start("ProcessOutputs");
      for (Output output : process.outputs()) {
        named(output.name(), output.description(), xml.start("Output")).start("ComplexOutput");
        formats(Encoding.offered(output).stream().map(Encoding::mimeType).toList(), xml);
        xml.end("Output");
      }
      xml.end("ProcessDescription");
    }
    xml.finish();
  }

  private static void input(Input input, XmlWriter xml) throws IOException {
    // No layer is required as such, since it may come in the bundle.
    boolean required = input instanceof Param<?> && input.required();
    xml.start("Input").attribute("maxOccurs", 1).attribute("minOccurs", required ? 1 : 0);
    named(input.name(), Declaration.help(input), xml);
    if (input instanceof Param<?> param) {
      literal(param, xml.start("LiteralData"));
    } else {
      formats(
          input instanceof FileInput
              ? FileInput.MIME_TYPES
              : Encoding.TABLES.stream().map(Encoding::mimeType).toList(),
          xml.start("ComplexData"));
    }
    xml.end("Input");
  }

  private static void literal(Param<?> param, XmlWriter xml) throws IOException {
    Kind<?> kind = param.kind();
    switch (kind.type()) {
      case INTEGER, DECIMAL -> xml.leaf("ows:DataType", "xs:double");
      case BOOLEAN -> xml.leaf("ows:DataType", "xs:boolean");
      case TEXT, UNTYPED -> {}
    }
    if (!kind.choices().isEmpty()) {
      xml.start("ows:AllowedValues");
      for (String choice : kind.choices()) {
        xml.leaf("ows:Value", choice);
      }
      xml.end();
    } else if (Double.isFinite(kind.range().min())) {
      xml.start("ows:AllowedValues", "ows:Range").attribute("ows:rangeClosure", "closed");
      xml.leaf("ows:MinimumValue", String.valueOf(kind.range().min()));
      if (Double.isFinite(kind.range().max())) {
        xml.leaf("ows:MaximumValue", String.valueOf(kind.range().max()));
      }
      xml.end("ows:AllowedValues");
    } else {
      xml.start("ows:AnyValue").end();
    }
    if (param.fallbackText().isPresent()) {
      xml.leaf("DefaultValue", param.fallbackText().get());
    }
  }

  private static XmlWriter named(String name, String about, XmlWriter xml) throws IOException {
    return xml.leaf("ows:Identifier", name)
        .leaf("ows:Title", Names.title(name))
        .leaf("ows:Abstract", about);
  }

  private static void formats(List<String> mimeTypes, XmlWriter xml) throws IOException {
    xml.start("Default", "Format").leaf("MimeType", mimeTypes.get(0)).end("Default");
    xml.start("Supported");
    for (String mimeType : mimeTypes) {
      xml.start("Format").leaf("MimeType", mimeType);
      if (mimeType.startsWith("application/") && !mimeType.matches(".*(json|wfs-collection.*)")) {
        xml.leaf("Encoding", "base64");
      }
      xml.end();
    }
  }
}
