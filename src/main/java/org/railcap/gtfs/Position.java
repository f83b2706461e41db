package org.railcap.gtfs;

/** Degrees on WGS 84. */
public record Position(double lon, double lat) {
  private static final double METRES_PER_DEGREE = 111_200;

  /** A distance that is good enough to tell whether two stops are near each other. */
  double roughMetresTo(Position other) {
    double east = Math.IEEEremainder(lon - other.lon, 360) * Math.cos(Math.toRadians(lat));
    return METRES_PER_DEGREE * Math.hypot(east, lat - other.lat);
  }
}
