package org.railcap.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.railcap.geo.Crs;
import org.railcap.table.Column;
import org.railcap.table.Shapes;
import org.railcap.table.Table;

/**
 * Writes GeoJSON. Coordinates stay in their own system; any but WGS 84 is named in the {@code crs}
 * member of the 2008 specification, which GDAL and GeoServer also write.
 */
final class GeoJsonWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final JsonGenerator json;

  private GeoJsonWriter(JsonGenerator json) {
    this.json = json;
  }

  static List<String> write(String name, Table table, OutputStream out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      new GeoJsonWriter(json).collection(name, table.typed(), false);
      json.writeRaw('\n');
    }
    return List.of();
  }

  /**
   * Writes an object of collections.
   *
   * @param exact whether to keep the text and type of every column, for our own reader
   */
  static void write(Map<String, Table> tables, boolean exact, OutputStream out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeStartObject();
      for (Map.Entry<String, Table> member : tables.entrySet()) {
        json.writeFieldName(member.getKey());
        Table table = exact ? member.getValue() : member.getValue().typed();
        new GeoJsonWriter(json).collection(member.getKey(), table, exact);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void collection(String name, Table table, boolean exact) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeStringField("name", name);
    Shapes shapes = table.shapes().orElse(null);
    if (shapes != null) {
      crs(shapes.crs().orElse(null));
    }
    if (exact) {
      details(table);
    }
    json.writeArrayFieldStart("features");
    for (int row = 0; row < table.size(); row++) {
      feature(table, row, exact);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** What GeoJSON has no place for, as foreign members that other readers skip. */
  private void details(Table table) throws IOException {
    if (table.shapes().isPresent()) {
      json.writeStringField(JsonFeatures.GEOMETRY_COLUMN, table.shapes().get().name());
    }
    json.writeObjectFieldStart(JsonFeatures.COLUMN_TYPES);
    for (Column column : table.columns()) {
      json.writeStringField(column.name(), column.type().name().toLowerCase(Locale.ROOT));
    }
    json.writeEndObject();
    json.writeArrayFieldStart(JsonFeatures.NOTES);
    for (String note : table.notes()) {
      json.writeString(note);
    }
    json.writeEndArray();
  }

  private void crs(@Nullable Crs crs) throws IOException {
    if (crs == null) {
      json.writeNullField("crs");
    } else if (!crs.isWgs84()) {
      json.writeObjectFieldStart("crs");
      json.writeStringField("type", "name");
      json.writeObjectFieldStart("properties");
      json.writeStringField(
          "name",
          crs.code().isPresent() ? "urn:ogc:def:crs:EPSG::" + crs.code().getAsInt() : crs.wkt());
      json.writeEndObject();
      json.writeEndObject();
    }
  }

  private void feature(Table table, int row, boolean exact) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    if (table.id(row) != null) {
      json.writeObjectField("id", table.id(row));
    }
    if (exact && table.line(row) > 0) {
      json.writeNumberField(JsonFeatures.LINE, table.line(row));
    }
    json.writeObjectFieldStart("properties");
    for (Column column : table.columns()) {
      json.writeObjectField(column.name(), column.get(row));
    }
    json.writeEndObject();
    json.writeFieldName("geometry");
    Geometry geometry = table.geometry(row);
    if (geometry == null) {
      json.writeNull();
    } else {
      geometry(geometry);
    }
    json.writeEndObject();
  }

  private void geometry(Geometry geometry) throws IOException {
    String type = Wkb.typeName(geometry);
    json.writeStartObject();
    json.writeStringField("type", type);
    if (type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      json.writeArrayFieldStart("geometries");
      for (Geometry part : Geometries.parts(geometry)) {
        geometry(part);
      }
      json.writeEndArray();
    } else {
      json.writeFieldName("coordinates");
      coordinates(geometry);
    }
    json.writeEndObject();
  }

  private void coordinates(Geometry geometry) throws IOException {
    if (geometry.isEmpty() || geometry instanceof LineString) {
      run(geometry.getCoordinates());
    } else if (geometry instanceof Point) {
      point(geometry.getCoordinate());
    } else if (geometry instanceof Polygon polygon) {
      json.writeStartArray();
      for (Coordinate[] ring : Geometries.rings(polygon)) {
        run(ring);
      }
      json.writeEndArray();
    } else {
      json.writeStartArray();
      for (Geometry part : Geometries.parts(geometry)) {
        if (!part.isEmpty()) {
          coordinates(part);
        }
      }
      json.writeEndArray();
    }
  }

  private void run(Coordinate[] points) throws IOException {
    json.writeStartArray();
    for (Coordinate point : points) {
      point(point);
    }
    json.writeEndArray();
  }

  private void point(Coordinate point) throws IOException {
    double[] xyz = {point.x, point.y, point.getZ()};
    json.writeArray(xyz, 0, Double.isFinite(point.getZ()) ? 3 : 2);
  }
}
