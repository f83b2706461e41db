package org.railcap.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.railcap.fault.Refusal;

/**
 * How results are spread over files, as the name given for them shows.
 *
 * @param path absolute, with links followed
 */
record Layout(Path path, Kind kind, Format format) {
  private static final List<String> NOT_WRITTEN =
      List.of(
          "xls", "ods", "kml", "kmz", "txt", "tsv", "xml", "dbf", "sqlite", "db", "fgb", "gdb",
          "parquet", "pdf", "png", "html");

  /** What the path is. */
  enum Kind {
    /** A folder with a file for each output. */
    FOLDER,
    /** A zip of what a folder would get. */
    ZIP,
    /** One file with all tables. */
    ALL_TABLES,
    /** One file with the first table. */
    ONE_TABLE,
    /** One file with a picture. */
    PICTURE
  }

  static Layout of(String out, Optional<Format> asked) {
    Path path = resolved(Path.of(out));
    boolean folder = out.endsWith("/") || out.endsWith("\\") || Files.isDirectory(path);
    String extension = folder ? "" : out.replaceFirst("(?s).*\\.|.*", "").toLowerCase(Locale.ROOT);
    if (NOT_WRITTEN.contains(extension)) {
      throw Refusal.badInput(
          "--out: railcap writes no ."
              + extension
              + " files. Name a folder, or a file that ends in .gpkg, .xlsx, .zip, .json, .csv,"
              + " .geojson, .gml, .shp or .svg.");
    }
    Format free = asked.orElse(Format.CSV);
    Layout layout =
        switch (extension) {
          case "gpkg" -> new Layout(path, Kind.ALL_TABLES, Format.GEOPACKAGE);
          case "xlsx" -> new Layout(path, Kind.ALL_TABLES, Format.XLSX);
          case "json" -> new Layout(path, Kind.ALL_TABLES, Format.GEOJSON);
          case "csv" -> new Layout(path, Kind.ONE_TABLE, Format.CSV);
          case "geojson" -> new Layout(path, Kind.ONE_TABLE, Format.GEOJSON);
          case "gml" -> new Layout(path, Kind.ONE_TABLE, free == Format.GML2 ? free : Format.GML);
          case "shp" -> new Layout(path, Kind.ONE_TABLE, Format.SHAPEFILE);
          case "svg" -> new Layout(path, Kind.PICTURE, Format.CSV);
          case "zip" -> new Layout(path, Kind.ZIP, free);
          default -> new Layout(path, Kind.FOLDER, free);
        };
    if (asked.isPresent() && (layout.format != asked.get() || layout.kind == Kind.PICTURE)) {
      throw Refusal.badInput(
          "--format does not agree with the ." + extension + " of --out. Leave --format out.");
    }
    return layout;
  }

  private static Path resolved(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path.toAbsolutePath();
    }
  }

  /** The folder into which files are put. */
  Path folder() {
    return kind == Kind.FOLDER ? path : path.resolveSibling("");
  }

  String fileName() {
    return String.valueOf(path.getFileName());
  }

  /** The name of the file without its extension. */
  String stem() {
    return fileName().replaceFirst("\\.[^.]*$", "");
  }
}
