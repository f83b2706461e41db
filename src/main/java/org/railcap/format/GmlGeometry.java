package org.railcap.format;

import static org.railcap.format.Geometries.FACTORY;
import static org.railcap.format.Geometries.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.railcap.geo.Crs;

/**
 * Reads the straight-edged geometry of GML. A system named by a URN or an opengis.net/def URL has
 * the axis order of its authority; EPSG:4326 and the epsg.xml URL have east first, as in GeoServer.
 */
final class GmlGeometry {
  private static final Pattern COMMA = Pattern.compile(",\\s+");

  /** A coordinate system, if one is named, and the order of its coordinates in the file. */
  record Axes(@Nullable Crs crs, boolean northFirst) {}

  private final Map<String, Axes> known = new HashMap<>();

  Axes axes(String srsName) {
    return known.computeIfAbsent(srsName.strip(), GmlGeometry::lookUp);
  }

  private static Axes lookUp(String srsName) {
    if (srsName.isEmpty()) {
      return new Axes(null, false);
    }
    Crs crs = Prj.read(srsName);
    String name = srsName.toLowerCase(Locale.ROOT);
    boolean byAuthority =
        name.contains("epsg") && (name.startsWith("urn:") || name.contains("/def/crs/"));
    return new Axes(crs, byAuthority && crs.isNorthFirstByAuthority());
  }

  static Geometry read(XmlElement element, Axes axes) {
    return new Reader(axes.northFirst(), 2).geometry(element);
  }

  private record Reader(boolean northFirst, int dimension) {
    /** The reader for an element, which may state its own number of dimensions. */
    Reader at(XmlElement element) {
      return element
          .attribute("srsDimension")
          .or(() -> element.attribute("dimension"))
          .map(text -> new Reader(northFirst, Integer.parseInt(text)))
          .orElse(this);
    }

    Geometry geometry(XmlElement element) {
      Reader inner = at(element);
      return switch (element.name()) {
        case "Point" ->
            FACTORY.createPoint(
                FACTORY.getCoordinateSequenceFactory().create(inner.single(element)));
        case "LineString", "LinearRing", "Curve", "CompositeCurve" ->
            FACTORY.createLineString(inner.run(element));
        case "Polygon", "PolygonPatch" ->
            Geometries.polygon(
                element
                    .within("exterior", "interior", "outerBoundaryIs", "innerBoundaryIs")
                    .map(inner::run)
                    .toList());
        case "Surface" ->
            FACTORY.buildGeometry(element.within("patches").map(inner::geometry).toList());
        case "MultiPoint" ->
            FACTORY.createMultiPoint(inner.members(element, Point.class).toArray(Point[]::new));
        case "MultiLineString", "MultiCurve" ->
            FACTORY.createMultiLineString(
                inner.members(element, LineString.class).toArray(LineString[]::new));
        case "MultiPolygon", "MultiSurface" ->
            FACTORY.createMultiPolygon(
                inner.members(element, Polygon.class).toArray(Polygon[]::new));
        case "MultiGeometry" ->
            FACTORY.createGeometryCollection(
                inner.members(element, Geometry.class).toArray(Geometry[]::new));
        default -> throw new IllegalArgumentException(element.name());
      };
    }

    private <T> List<T> members(XmlElement collection, Class<T> type) {
      List<Geometry> members =
          collection.children().stream()
              .filter(child -> child.name().contains("Member"))
              .flatMap(child -> child.children().stream())
              .map(this::geometry)
              .toList();
      require(members.stream().allMatch(type::isInstance));
      return members.stream().map(type::cast).toList();
    }

    private Coordinate[] single(XmlElement point) {
      Coordinate[] points = run(point);
      require(points.length <= 1);
      return points;
    }

    /** The points of a line, a ring, or a curve of straight segments. */
    private Coordinate[] run(XmlElement element) {
      Reader inner = at(element);
      CoordinateList points = new CoordinateList();
      for (XmlElement child : element.children()) {
        switch (child.name()) {
          case "posList" -> points.addAll(inner.at(child).list(child.text()), true);
          case "pos" -> points.add(point(words(child.text(), " ")), true);
          case "coordinates" -> points.addAll(tuples(child), true);
          case "coord" ->
              points.add(point(child.children("X", "Y", "Z").map(XmlElement::text).toList()), true);
          case "segments", "curveMember", "LineStringSegment", "LineString", "Curve" ->
              points.add(inner.run(child), false);
          case "name", "description" -> {}
          default -> require(false);
        }
      }
      return points.toCoordinateArray();
    }

    private List<Coordinate> list(String text) {
      List<String> numbers = words(text, " ");
      require(dimension >= 2 && numbers.size() % dimension == 0);
      List<Coordinate> points = new ArrayList<>();
      for (int i = 0; i < numbers.size(); i += dimension) {
        points.add(point(numbers.subList(i, i + dimension)));
      }
      return points;
    }

    private List<Coordinate> tuples(XmlElement element) {
      String within = element.attribute("cs").orElse(",");
      String mark = element.attribute("decimal").orElse(".");
      String text = element.text();
      String tight = text.contains(", ") ? COMMA.matcher(text).replaceAll(",") : text;
      return words(tight, element.attribute("ts").orElse(" ")).stream()
          .map(tuple -> words(tuple, within).stream().map(n -> n.replace(mark, ".")).toList())
          .map(this::point)
          .toList();
    }

    private Coordinate point(List<String> numbers) {
      require(numbers.size() >= 2);
      return Geometries.point(
          Double.parseDouble(numbers.get(northFirst ? 1 : 0)),
          Double.parseDouble(numbers.get(northFirst ? 0 : 1)),
          numbers.size() > 2 ? Double.parseDouble(numbers.get(2)) : Double.NaN);
    }

    private static List<String> words(String text, String separator) {
      StringTokenizer tokens = new StringTokenizer(text, separator + "\t\r\n");
      List<String> words = new ArrayList<>();
      while (tokens.hasMoreTokens()) {
        words.add(tokens.nextToken());
      }
      return words;
    }
  }
}
