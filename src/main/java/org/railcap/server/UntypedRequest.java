package org.railcap.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railcap.frame.Declaration;
import org.railcap.frame.FileInput;
import org.railcap.frame.Input;
import org.railcap.wps.Execute;

/**
 * Makes sense of a request whose layers have no mime type, as from OWSLib and the OpenGeoLabs
 * plugin for QGIS. That plugin cannot leave a layer out: it sends GML for each, the bundle too. It
 * names no outputs, and opens whatever comes back as a zip file.
 */
final class UntypedRequest {
  static final String LEFT_OUT =
      "This input is left out, since it repeats an earlier layer or is GML where a file of several"
          + " tables belongs.";

  private static final int HEAD_BYTES = 1024;
  private static final String SCHEMA_END = ".xsd\"";

  private final Execute request;
  private final List<String> placeholders = new ArrayList<>();
  private boolean untyped;
  private boolean fromPlugin;

  UntypedRequest(Execute request, Declaration declaration) {
    this.request = request;
    Set<ByteBuffer> seen = new HashSet<>();
    for (Input input : declaration.inputs()) {
      if (request.inputs().get(input.name()) instanceof Execute.Data data
          && data.mimeType().isEmpty()) {
        untyped = true;
        byte[] bytes = data.bytes();
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
        if (head.startsWith("<ogr:")) {
          // OGR names the schema after the file, and the plugin names that after the input.
          fromPlugin |= head.contains(declaration.name() + "_" + input.name() + SCHEMA_END);
          int start = Math.max(0, head.indexOf(SCHEMA_END));
          if (input instanceof FileInput
              || !seen.add(ByteBuffer.wrap(bytes, start, bytes.length - start))) {
            placeholders.add(input.name());
          }
        }
      }
    }
  }

  /** The inputs that were sent only because the client must send something. */
  List<String> placeholders() {
    return placeholders;
  }

  Execute withoutPlaceholders() {
    Map<String, Execute.Value> inputs = new LinkedHashMap<>(request.inputs());
    placeholders.forEach(inputs::remove);
    return new Execute(
        request.process(), inputs, request.outputs(), request.mode(), request.lineage());
  }

  /** The format of tables if no output is named. OWSLib cannot save the default, inline GML. */
  Encoding tableEncoding() {
    return fromPlugin
        ? Encoding.ZIPPED_GEOJSON
        : untyped ? Encoding.GEOJSON : Encoding.TABLES.get(0);
  }
}
