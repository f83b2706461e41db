package org.railcap.frame;

import java.util.List;

/** An optional file that holds several tables by name, such as a bundle or a GTFS feed. */
public record FileInput(String name, String description) implements Input {
  /** The mime types under which WPS offers such a file. Its content decides how it is read. */
  public static final List<String> MIME_TYPES =
      List.of(
          "application/zip",
          "application/json",
          "application/geopackage+sqlite3",
          "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
          "application/octet-stream");

  @Override
  public boolean required() {
    return false;
  }
}
