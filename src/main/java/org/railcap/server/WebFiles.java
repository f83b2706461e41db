package org.railcap.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.MimeTypes;
import org.jspecify.annotations.Nullable;

/**
 * Serves the web map from its folder on the class path, and nothing outside that folder.
 *
 * @param config the operator's own config.json
 */
record WebFiles(Optional<Path> config) {
  private static final String FOLDER = "/org/railcap/web";
  private static final Pattern FILE = Pattern.compile("(/\\w[\\w.-]*){1,8}\\.\\w+");

  void answer(Exchange exchange) throws IOException {
    String path = exchange.path().endsWith("/") ? exchange.path() + "index.html" : exchange.path();
    try (InputStream file = open(path)) {
      if (file == null) {
        exchange.refuse(404, "There is no such file. The map is at / and the WPS at /ows.");
        return;
      }
      String type =
          Objects.toString(MimeTypes.DEFAULTS.getMimeByExtension(path), "application/octet-stream");
      exchange
          .set("Cache-Control", "no-cache")
          .set(
              "Content-Security-Policy",
              "script-src 'self'; worker-src 'self' blob:; object-src 'none'; base-uri 'none';"
                  + " frame-ancestors 'self'")
          .send(type.startsWith("text/") ? type + "; charset=utf-8" : type, file::transferTo);
    }
  }

  private @Nullable InputStream open(String path) throws IOException {
    if (path.equals("/config.json") && config.isPresent()) {
      return Files.newInputStream(config.get());
    }
    return FILE.matcher(path).matches() ? WebFiles.class.getResourceAsStream(FOLDER + path) : null;
  }
}
