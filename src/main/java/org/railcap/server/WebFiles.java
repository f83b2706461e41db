package org.railcap.server;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.MimeTypes;

/** Serves the web map from its folder on the class path, and nothing outside that folder. */
final class WebFiles {
  private static final String FOLDER = "/org/railcap/web";
  private static final Pattern FILE = Pattern.compile("(/\\w[\\w.-]*){1,8}\\.\\w+");

  private WebFiles() {}

  static void answer(Exchange exchange) throws IOException {
    String path = exchange.path().endsWith("/") ? exchange.path() + "index.html" : exchange.path();
    try (InputStream file =
        FILE.matcher(path).matches() ? WebFiles.class.getResourceAsStream(FOLDER + path) : null) {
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
}
