package org.railcap.build;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/**
 * The Mercator plane in which tracks are snapped and cut. It keeps angles, so a tolerance is a
 * circle anywhere on a network of any extent. Reported lengths are never measured in it.
 */
final class Plane {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private static final double RADIUS = 6_371_000;
  private static final double FURTHEST_LATITUDE = 89;

  private Plane() {}

  static Coordinate of(Coordinate lonLat) {
    double latitude =
        Math.toRadians(Math.max(-FURTHEST_LATITUDE, Math.min(FURTHEST_LATITUDE, lonLat.y)));
    return new Coordinate(
        RADIUS * Math.toRadians(lonLat.x), RADIUS * Math.log(Math.tan(Math.PI / 4 + latitude / 2)));
  }

  /** The points of a line, without heights, measures and repeats. */
  static Coordinate[] of(Coordinate[] lonLat) {
    return CoordinateArrays.removeRepeatedPoints(map(lonLat, Plane::of));
  }

  static Point lonLat(Coordinate point) {
    return FACTORY.createPoint(back(point));
  }

  static LineString lonLat(LineString line) {
    return line(map(line.getCoordinates(), Plane::back));
  }

  static LineString line(Coordinate... points) {
    return FACTORY.createLineString(
        points.length == 1 ? new Coordinate[] {points[0], points[0]} : points);
  }

  /** Plane units per metre around a point. */
  static double scale(Coordinate point) {
    return Math.cosh(point.y / RADIUS);
  }

  static double metres(Coordinate a, Coordinate b) {
    return a.distance(b) / scale(a);
  }

  static double metres(LineString line) {
    return line.getLength() / scale(line.getCoordinateN(line.getNumPoints() / 2));
  }

  /** Rounded to a tenth of a millimetre, so that the user's own vertices come back as they were. */
  private static Coordinate back(Coordinate point) {
    double lon = Math.toDegrees(point.x / RADIUS);
    double lat = Math.toDegrees(Math.atan(Math.sinh(point.y / RADIUS)));
    return new Coordinate(Math.rint(lon * 1e9) / 1e9, Math.rint(lat * 1e9) / 1e9);
  }

  private static Coordinate[] map(Coordinate[] points, UnaryOperator<Coordinate> move) {
    return Arrays.stream(points).map(move).toArray(Coordinate[]::new);
  }
}
