package org.railcap.format;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Builds geometry from the coordinates that readers find. What makes no geometry throws {@link
 * IllegalArgumentException}, as JTS does.
 */
final class Geometries {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private Geometries() {}

  static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("not a geometry");
    }
  }

  /** A point whose height may be NaN. */
  static Coordinate point(double x, double y, double z) {
    require(Double.isFinite(x) && Double.isFinite(y));
    return new Coordinate(x, y, z);
  }

  /** One line, or a MultiLineString of several. */
  static Geometry lines(List<Coordinate[]> parts) {
    LineString[] lines = parts.stream().map(FACTORY::createLineString).toArray(LineString[]::new);
    return lines.length == 1 ? lines[0] : FACTORY.createMultiLineString(lines);
  }

  /** A polygon of a shell and then its holes. */
  static Polygon polygon(List<Coordinate[]> rings) {
    if (rings.isEmpty()) {
      return FACTORY.createPolygon();
    }
    return FACTORY.createPolygon(
        FACTORY.createLinearRing(rings.get(0)),
        rings.stream().skip(1).map(FACTORY::createLinearRing).toArray(LinearRing[]::new));
  }

  /** The shell of a polygon and then its holes. */
  static List<Coordinate[]> rings(Polygon polygon) {
    List<Coordinate[]> rings = new ArrayList<>();
    rings.add(polygon.getExteriorRing().getCoordinates());
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      rings.add(polygon.getInteriorRingN(i).getCoordinates());
    }
    return rings;
  }

  /** Polygons from rings as Esri has them: shells run clockwise, and holes the other way. */
  static Geometry areas(List<Coordinate[]> rings) {
    List<List<Coordinate[]>> polygons = new ArrayList<>();
    List<Coordinate[]> holes = new ArrayList<>();
    for (Coordinate[] ring : rings) {
      require(ring.length >= LinearRing.MINIMUM_VALID_SIZE);
      if (Orientation.isCCW(ring)) {
        holes.add(ring);
      } else {
        polygons.add(new ArrayList<>(List.<Coordinate[]>of(ring)));
      }
    }
    for (Coordinate[] hole : holes) {
      polygons.stream()
          .filter(polygon -> PointLocation.isInRing(hole[0], polygon.get(0)))
          .findFirst()
          .ifPresentOrElse(
              polygon -> polygon.add(hole),
              () -> polygons.add(new ArrayList<>(List.<Coordinate[]>of(hole))));
    }
    Polygon[] all = polygons.stream().map(Geometries::polygon).toArray(Polygon[]::new);
    return all.length == 1 ? all[0] : FACTORY.createMultiPolygon(all);
  }

  /** The members of a collection; any other geometry is its own only part. */
  static List<Geometry> parts(Geometry geometry) {
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      parts.add(geometry.getGeometryN(i));
    }
    return parts;
  }
}
