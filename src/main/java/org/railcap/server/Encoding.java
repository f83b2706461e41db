package org.railcap.server;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.railcap.format.Format;
import org.railcap.frame.Output;
import org.railcap.geo.Crs;
import org.railcap.geo.Reprojection;
import org.railcap.table.Cells;
import org.railcap.table.Shapes;
import org.railcap.table.Table;
import org.railcap.wps.Packing;

/** A format in which outputs are offered: those of GeoServer, under its mime types. */
record Encoding(String mimeType, String extension, Packing packing, Writer writer) {
  /** Writes a table, and returns what the format forced it to change. */
  interface Writer {
    List<String> write(String name, Table table, OutputStream out) throws IOException;
  }

  static final Encoding GEOJSON =
      new Encoding("application/json", "json", Packing.TEXT, Encoding::geoJson);

  static final Encoding ZIPPED_GEOJSON =
      new Encoding("application/zip", "zip", Packing.BASE64, Encoding::zippedGeoJson);

  static final Encoding PICTURE =
      new Encoding(Output.PICTURE_MIME_TYPE, "svg", Packing.BASE64, (n, t, out) -> List.of());

  /** The default comes first. */
  static final List<Encoding> TABLES =
      Stream.concat(
              Stream.of(
                      of("text/xml; subtype=wfs-collection/1.0", "xml", Packing.MARKUP),
                      of("text/xml; subtype=wfs-collection/1.1", "xml", Packing.MARKUP),
                      of("application/wfs-collection-1.0", "xml", Packing.MARKUP),
                      of("application/wfs-collection-1.1", "xml", Packing.MARKUP),
                      of("text/xml", "xml", Packing.MARKUP),
                      of("application/zip", "zip", Packing.BASE64),
                      of("text/csv", "csv", Packing.TEXT))
                  .flatMap(Optional::stream),
              Stream.of(GEOJSON))
          .toList();

  static List<Encoding> offered(Output output) {
    return output.isPicture() ? List.of(PICTURE) : TABLES;
  }

  /** The format that a request names for an output, or else the default. */
  static Encoding of(Output output, String mimeType) {
    List<Encoding> offered = offered(output);
    String key = mimeType.replace(" ", "");
    // GeoServer too answers with its default when asked for a GML that it does not have.
    boolean anyWillDo = key.isEmpty() || (!output.isPicture() && key.contains("gml"));
    return offered.stream()
        .filter(e -> anyWillDo || e.mimeType.replace(" ", "").equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () ->
                ServiceException.invalid(
                    "mimeType",
                    output.name()
                        + " is not offered as "
                        + Cells.quote(mimeType)
                        + ". Ask for one of "
                        + String.join(", ", offered.stream().map(Encoding::mimeType).toList())
                        + "."));
  }

  private static Optional<Encoding> of(String mimeType, String extension, Packing packing) {
    return Format.ofMimeType(mimeType)
        .map(f -> new Encoding(mimeType, extension, packing, f::write));
  }

  /** The HTTP header. CSV alone neither states its encoding nor has UTF-8 as its default. */
  String contentType() {
    return mimeType.equals("text/csv") ? mimeType + "; charset=utf-8" : mimeType;
  }

  /** In longitude and latitude, as GeoServer gives it and web maps expect it. */
  private static List<String> geoJson(String name, Table table, OutputStream out)
      throws IOException {
    Optional<Shapes> shapes = table.shapes();
    Optional<Crs> crs = shapes.flatMap(Shapes::crs).filter(own -> !own.isWgs84());
    if (crs.isEmpty()) {
      return Format.GEOJSON.write(name, table, out);
    }
    Reprojection toLonLat = Reprojection.between(crs.get(), Crs.WGS84);
    @Nullable Geometry[] moved = new Geometry[table.size()];
    for (int row = 0; row < moved.length; row++) {
      Geometry geometry = table.geometry(row);
      moved[row] = geometry == null ? null : toLonLat.apply(geometry);
    }
    Shapes lonLat = new Shapes(shapes.orElseThrow().name(), Crs.WGS84, moved);
    return Format.GEOJSON.write(name, table.withShapes(lonLat), out);
  }

  private static List<String> zippedGeoJson(String name, Table table, OutputStream out)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry(name + ".geojson"));
      return Format.GEOJSON.write(name, table, zip);
    }
  }
}
