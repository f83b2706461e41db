package org.railcap.server;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/**
 * Validates documents against the OGC schemas of WPS and SLD 1.0.0, which are on the class path.
 */
public final class OgcSchemas {
  private static final Schema WPS = load("wps/1.0.0/wpsAll.xsd");

  private OgcSchemas() {}

  public static void assertValid(byte[] document) {
    assertValid(WPS, document);
  }

  public static void assertValidStyle(String sld) {
    assertValid(load("sld/1.0.0/StyledLayerDescriptor.xsd"), sld.getBytes(StandardCharsets.UTF_8));
  }

  private static void assertValid(Schema schema, byte[] document) {
    assertThatCode(
            () ->
                schema
                    .newValidator()
                    .validate(new StreamSource(new ByteArrayInputStream(document))))
        .doesNotThrowAnyException();
  }

  private static Schema load(String path) {
    try {
      DOMImplementationLS dom =
          (DOMImplementationLS)
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .getDOMImplementation();
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
      factory.setResourceResolver(
          (type, namespace, publicId, address, base) -> {
            if (address == null || !address.startsWith("http")) {
              return null;
            }
            LSInput input = dom.createLSInput();
            input.setSystemId(copyOf(address).toString());
            return input;
          });
      return factory.newSchema(copyOf("http://schemas.opengis.net/" + path));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException(e);
    }
  }

  private static URL copyOf(String address) {
    String resource =
        address
            .replace("http://schemas.opengis.net/", "/ogc/")
            .replaceFirst("http://www.w3.org/\\d+/", "");
    return Objects.requireNonNull(OgcSchemas.class.getResource(resource), address);
  }
}
