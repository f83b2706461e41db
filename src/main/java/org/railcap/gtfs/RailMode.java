package org.railcap.gtfs;

import java.util.Optional;

/** The kinds of railway among GTFS route types, basic and extended, heaviest first. */
public enum RailMode {
  RAILWAY,
  METRO,
  TRAM;

  /** Empty for buses, ferries and all else that does not run on rails. */
  public static Optional<RailMode> of(int routeType) {
    int family = routeType / 100;
    if (routeType == 2 || family == 1 || family == 3) {
      return Optional.of(RAILWAY);
    }
    if (routeType == 1 || routeType == 12 || (family >= 4 && family <= 6)) {
      return Optional.of(METRO);
    }
    boolean light = routeType == 0 || routeType == 5 || routeType == 7;
    return light || family == 9 || family == 14 ? Optional.of(TRAM) : Optional.empty();
  }
}
