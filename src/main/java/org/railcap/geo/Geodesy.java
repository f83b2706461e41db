package org.railcap.geo;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;

/** True distances on the WGS 84 ellipsoid, for geometry in longitude and latitude. */
public final class Geodesy {
  /** The least length of a degree of latitude; good for search windows, not for measuring. */
  public static final double METRES_PER_DEGREE = 110_574;

  private static final Envelope WORLD = new Envelope(-360, 360, -90, 90);

  private Geodesy() {}

  public static double metres(Coordinate a, Coordinate b) {
    return Geodesic.WGS84.Inverse(a.y, a.x, b.y, b.x, GeodesicMask.DISTANCE).s12;
  }

  /** The length of all lines in a geometry. */
  public static double metres(Geometry geometry) {
    double sum = 0;
    for (Object part : LineStringExtracter.getLines(geometry)) {
      Coordinate[] points = ((LineString) part).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        sum += metres(points[i - 1], points[i]);
      }
    }
    return sum;
  }

  /** Whether the coordinates can be degrees. */
  public static boolean fitsLonLat(Geometry geometry) {
    return geometry.isEmpty() || WORLD.covers(geometry.getEnvelopeInternal());
  }
}
