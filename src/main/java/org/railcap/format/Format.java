package org.railcap.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipOutputStream;
import org.railcap.table.Names;
import org.railcap.table.Table;

/** The formats in which a table can be written. {@link Sources} reads them all. */
public enum Format {
  CSV("csv", "text/csv"),
  GEOJSON("geojson", "application/json", "application/geo+json", "application/vnd.geo+json"),
  /** GML 3.1, as WFS 1.1 has it. */
  GML(
      "gml",
      "text/xml; subtype=wfs-collection/1.1",
      "application/wfs-collection-1.1",
      "application/gml+xml"),
  /** GML 2, as WFS 1.0 has it. */
  GML2("gml", "text/xml; subtype=wfs-collection/1.0", "application/wfs-collection-1.0"),
  /** The files of a shapefile, in a zip. */
  SHAPEFILE("zip", "application/zip"),
  GEOPACKAGE("gpkg", "application/geopackage+sqlite3", "application/x-gpkg"),
  XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private final String extension;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> mimeTypes;

  Format(String extension, String... mimeTypes) {
    this.extension = extension;
    this.mimeTypes = List.of(mimeTypes);
  }

  /** The format of a mime type, whatever its letter case, spaces, quotes and charset. */
  public static Optional<Format> ofMimeType(String mimeType) {
    String key = key(mimeType);
    return Arrays.stream(values())
        .filter(format -> format.mimeTypes.stream().anyMatch(own -> key(own).equals(key)))
        .findFirst();
  }

  private static String key(String mimeType) {
    return mimeType
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\"]", "")
        .replaceAll(";charset=[^;]*", "");
  }

  /** The extension of what {@link #write} gives, without the dot. */
  public String extension() {
    return extension;
  }

  /** Its mime types. The first is the one that GeoServer uses, where it has the format. */
  public List<String> mimeTypes() {
    return mimeTypes;
  }

  /** Whether it is UTF-8 text. */
  public boolean isText() {
    return this != SHAPEFILE && this != GEOPACKAGE && this != XLSX;
  }

  /**
   * Writes a table, and leaves the stream open.
   *
   * @return what the format forced us to change, such as a shortened name, in sentences
   */
  public List<String> write(String layerName, Table table, OutputStream out) throws IOException {
    return switch (this) {
      case CSV -> CsvWriter.write(table, out);
      case GEOJSON -> GeoJsonWriter.write(layerName, table, out);
      case GML, GML2 -> GmlWriter.write(layerName, table, this == GML, out);
      case SHAPEFILE -> zipShapefile(layerName, table, out);
      case GEOPACKAGE -> GeoPackageWriter.write(Map.of(layerName, table), out);
      case XLSX -> WorkbookWriter.write(Map.of(layerName, table), out);
    };
  }

  private static List<String> zipShapefile(String name, Table table, OutputStream out)
      throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    String stem = Names.kebab(name).replaceAll("[/\\\\:]", "_");
    List<String> notes = ShapefileWriter.write(stem, table, Sink.of(zip));
    zip.finish();
    return notes;
  }

  /**
   * Writes tables as one JSON object of GeoJSON collections, which reads back with the same cells,
   * column types, ids, geometry and coordinate systems. This is the bundle for a client to send.
   */
  public static void writeBundle(Map<String, Table> tables, OutputStream out) throws IOException {
    GeoJsonWriter.write(tables, true, out);
  }
}
