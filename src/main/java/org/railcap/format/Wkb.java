package org.railcap.format;

import static org.railcap.format.Geometries.FACTORY;
import static org.railcap.format.Geometries.require;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.railcap.limits.Limit;

/**
 * Geometry in the binary form of ISO 13249, as GeoPackages and PostGIS take it. JTS writes heights
 * in another dialect, takes measures for heights, and recurses without a limit.
 */
public final class Wkb {
  private static final List<String> TYPES =
      List.of(
          "Geometry",
          "Point",
          "LineString",
          "Polygon",
          "MultiPoint",
          "MultiLineString",
          "MultiPolygon",
          "GeometryCollection");
  private static final int WITH_HEIGHTS = 1000;

  private final ByteBuffer bytes;
  private boolean heights;
  private boolean measures;

  private Wkb(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /**
   * Reads a geometry, without its measures.
   *
   * @param levels how deep collections may be nested
   * @throws IllegalArgumentException if it is damaged or has arcs
   */
  public static Geometry read(ByteBuffer bytes, long levels) {
    try {
      return new Wkb(bytes).geometry(levels);
    } catch (BufferUnderflowException | ArrayStoreException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private Geometry geometry(long levels) {
    if (levels <= 0) {
      throw Limit.NESTING.exceeded("levels in a geometry");
    }
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = bytes.getInt();
    int iso = code & 0xffff;
    heights = code < 0 || iso / WITH_HEIGHTS % 2 == 1;
    measures = (code & 0x40000000) != 0 || iso / WITH_HEIGHTS >= 2;
    Supplier<List<Geometry>> parts = () -> repeated(() -> geometry(levels - 1));
    return switch (iso % WITH_HEIGHTS) {
      case 1 -> point();
      case 2 -> FACTORY.createLineString(run());
      case 3 -> Geometries.polygon(repeated(this::run));
      case 4 -> FACTORY.createMultiPoint(parts.get().toArray(Point[]::new));
      case 5 -> FACTORY.createMultiLineString(parts.get().toArray(LineString[]::new));
      case 6 -> FACTORY.createMultiPolygon(parts.get().toArray(Polygon[]::new));
      case 7 -> FACTORY.createGeometryCollection(parts.get().toArray(Geometry[]::new));
      default -> throw new IllegalArgumentException("geometry type " + code);
    };
  }

  private <T> List<T> repeated(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (long left = Integer.toUnsignedLong(bytes.getInt()); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  /** An empty point has NaN for its coordinates. */
  private Point point() {
    Coordinate point = coordinate();
    return point.isValid() ? FACTORY.createPoint(point) : FACTORY.createPoint();
  }

  private Coordinate[] run() {
    List<Coordinate> points = repeated(this::coordinate);
    require(points.stream().allMatch(Coordinate::isValid));
    return points.toArray(Coordinate[]::new);
  }

  private Coordinate coordinate() {
    Coordinate point =
        new Coordinate(
            bytes.getDouble(), bytes.getDouble(), heights ? bytes.getDouble() : Double.NaN);
    if (measures) {
      bytes.getDouble();
    }
    return point;
  }

  /** The bytes of a geometry, with or without its heights. */
  public static byte[] write(Geometry geometry, boolean heights) {
    byte[] result = new byte[size(geometry, heights ? 24 : 16)];
    Wkb wkb = new Wkb(ByteBuffer.wrap(result));
    wkb.heights = heights;
    wkb.bytes.order(ByteOrder.LITTLE_ENDIAN);
    wkb.put(geometry);
    return result;
  }

  /** The name that simple features give to the type of a geometry. */
  static String typeName(Geometry geometry) {
    return geometry instanceof LineString ? "LineString" : geometry.getGeometryType();
  }

  private static int size(Geometry geometry, int perPoint) {
    if (geometry instanceof GeometryCollection) {
      return 9 + Geometries.parts(geometry).stream().mapToInt(part -> size(part, perPoint)).sum();
    }
    int rings = geometry instanceof Polygon polygon ? rings(polygon).size() : 0;
    return geometry instanceof Point
        ? 5 + perPoint
        : 9 + 4 * rings + perPoint * geometry.getNumPoints();
  }

  private static List<Coordinate[]> rings(Polygon polygon) {
    return polygon.isEmpty() ? List.of() : Geometries.rings(polygon);
  }

  private void put(Geometry geometry) {
    bytes.put((byte) 1).putInt(TYPES.indexOf(typeName(geometry)) + (heights ? WITH_HEIGHTS : 0));
    if (geometry instanceof Point) {
      put(geometry.isEmpty() ? new Coordinate(Double.NaN, Double.NaN) : geometry.getCoordinate());
    } else if (geometry instanceof LineString) {
      put(geometry.getCoordinates());
    } else if (geometry instanceof Polygon polygon) {
      bytes.putInt(rings(polygon).size());
      rings(polygon).forEach(this::put);
    } else {
      bytes.putInt(geometry.getNumGeometries());
      Geometries.parts(geometry).forEach(this::put);
    }
  }

  private void put(Coordinate[] run) {
    bytes.putInt(run.length);
    for (Coordinate point : run) {
      put(point);
    }
  }

  private void put(Coordinate point) {
    bytes.putDouble(point.x).putDouble(point.y);
    if (heights) {
      bytes.putDouble(point.getZ());
    }
  }
}
