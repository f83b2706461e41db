package org.railcap.format;

import static org.railcap.format.Geometries.FACTORY;
import static org.railcap.format.Geometries.require;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.railcap.geo.Crs;

/** Reads a geometry of GeoJSON or of ArcGIS, both of which have east before north. */
final class JsonGeometry {
  private static final List<String> CRS_KEYS = List.of("latestWkid", "wkid", "code", "name", "wkt");
  private static final String ESRI_WEB_MERCATOR = "102100";

  private final JsonParser json;
  private final boolean heights;
  private final Consumer<@Nullable Crs> onCrs;

  /**
   * Starts at the opening brace of a geometry.
   *
   * @param heights whether a third number is a height, and not a measure
   * @param onCrs is told of a system that the geometry itself states
   */
  JsonGeometry(JsonParser json, boolean heights, Consumer<@Nullable Crs> onCrs) {
    this.json = json;
    this.heights = heights;
    this.onCrs = onCrs;
  }

  /** Reads a {@code crs} or {@code spatialReference} member; null if it names no system. */
  static @Nullable Crs crs(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.VALUE_STRING) {
      return Prj.read(json.getText());
    }
    Map<String, String> found = new HashMap<>();
    for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      String key = String.valueOf(json.currentName());
      if (token.isScalarValue() && token != JsonToken.VALUE_NULL && CRS_KEYS.contains(key)) {
        found.put(key, json.getText());
      }
    }
    return CRS_KEYS.stream()
        .flatMap(key -> Stream.ofNullable(found.get(key)))
        .findFirst()
        .map(text -> text.equals(ESRI_WEB_MERCATOR) ? Crs.epsg(3857) : Prj.read(text))
        .orElse(null);
  }

  @Nullable Geometry read() throws IOException {
    String type = "";
    Object points = List.of();
    List<Geometry> members = new ArrayList<>();
    double[] xyz = {Double.NaN, Double.NaN, Double.NaN};
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      switch (name) {
        case "type" -> type = json.getText();
        case "coordinates" -> points = value == JsonToken.VALUE_NULL ? List.of() : array();
        case "paths", "rings", "points" -> {
          type = name;
          points = array();
        }
        case "curvePaths", "curveRings" -> require(false);
        case "x", "y", "z" -> xyz[name.charAt(0) - 'x'] = number();
        case "geometries" -> members = members();
        case "crs", "spatialReference" -> onCrs.accept(crs(json));
        default -> {}
      }
      json.skipChildren();
    }
    if (type.isEmpty()) {
      require(points instanceof List<?> none && none.isEmpty());
      return Double.isNaN(xyz[0])
          ? null
          : FACTORY.createPoint(Geometries.point(xyz[0], xyz[1], xyz[2]));
    }
    return type.equals("GeometryCollection")
        ? FACTORY.createGeometryCollection(members.toArray(Geometry[]::new))
        : build(type, points);
  }

  private List<Geometry> members() throws IOException {
    require(json.currentToken() == JsonToken.START_ARRAY);
    List<Geometry> members = new ArrayList<>();
    while (json.nextToken() == JsonToken.START_OBJECT) {
      Stream.ofNullable(read()).forEach(members::add);
    }
    require(json.currentToken() == JsonToken.END_ARRAY);
    return members;
  }

  private static Geometry build(String type, Object points) {
    return switch (type) {
      case "Point" -> {
        require(points instanceof Coordinate || list(points).isEmpty());
        yield points instanceof Coordinate point
            ? FACTORY.createPoint(point)
            : FACTORY.createPoint();
      }
      case "MultiPoint", "points" -> FACTORY.createMultiPointFromCoords(run(points));
      case "LineString" -> FACTORY.createLineString(run(points));
      case "MultiLineString" ->
          FACTORY.createMultiLineString(
              runs(points).stream().map(FACTORY::createLineString).toArray(LineString[]::new));
      case "Polygon" -> Geometries.polygon(runs(points));
      case "MultiPolygon" ->
          FACTORY.createMultiPolygon(
              list(points).stream().map(p -> Geometries.polygon(runs(p))).toArray(Polygon[]::new));
      case "paths" -> Geometries.lines(runs(points));
      case "rings" -> Geometries.areas(runs(points));
      default -> throw new IllegalArgumentException(type);
    };
  }

  /** An array of numbers as a Coordinate; any other as a list of what is in it. */
  private Object array() throws IOException {
    require(json.currentToken() == JsonToken.START_ARRAY);
    if (json.nextToken().isScalarValue()) {
      double[] xyz = {Double.NaN, Double.NaN, Double.NaN};
      for (int i = 0; json.currentToken() != JsonToken.END_ARRAY; i++, json.nextToken()) {
        require(json.currentToken().isScalarValue());
        if (i < (heights ? 3 : 2)) {
          xyz[i] = number();
        }
      }
      return Geometries.point(xyz[0], xyz[1], xyz[2]);
    }
    List<Object> items = new ArrayList<>();
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      items.add(array());
    }
    return items;
  }

  /** A number, perhaps in quotes; NaN for null. */
  private double number() throws IOException {
    if (json.currentToken().isNumeric()) {
      return json.getDoubleValue();
    }
    return json.currentToken() == JsonToken.VALUE_NULL
        ? Double.NaN
        : Double.parseDouble(json.getText());
  }

  private static List<?> list(Object value) {
    require(value instanceof List<?>);
    return (List<?>) value;
  }

  private static Coordinate[] run(Object value) {
    List<?> points = list(value);
    Coordinate[] run = new Coordinate[points.size()];
    for (int i = 0; i < run.length; i++) {
      require(points.get(i) instanceof Coordinate);
      run[i] = (Coordinate) points.get(i);
    }
    return run;
  }

  private static List<Coordinate[]> runs(Object value) {
    return list(value).stream().map(JsonGeometry::run).toList();
  }
}
