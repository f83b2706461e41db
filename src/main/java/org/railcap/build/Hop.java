package org.railcap.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LinearLocation;
import org.locationtech.jts.linearref.LocationIndexedLine;
import org.railcap.gtfs.Position;
import org.railcap.gtfs.Station;
import org.railcap.gtfs.Trip;

/**
 * A run from one stop of a trip to its next.
 *
 * @param line in the plane, from {@code from} to {@code to}
 * @param drawn whether the line follows the trip's shape; else it is straight
 */
record Hop(Station from, Station to, LineString line, boolean drawn) {
  /** A shape that stays further from a stop than this is not that of the trip. */
  private static final double FURTHEST_STOP_METRES = 500;

  /** The hops of a trip. */
  static List<Hop> of(Trip trip, Map<String, List<Position>> shapes) {
    Coordinate[] shape =
        Plane.of(
            shapes.getOrDefault(trip.shape(), List.of()).stream()
                .map(p -> new Coordinate(p.lon(), p.lat()))
                .toArray(Coordinate[]::new));
    List<Station> stops = trip.calls().stream().map(Trip.Call::station).toList();
    List<LinearLocation> spots = locate(stops, shape);
    LocationIndexedLine along = new LocationIndexedLine(Plane.line(shape));
    List<Hop> hops = new ArrayList<>();
    for (int i = 1; i < stops.size(); i++) {
      Station from = stops.get(i - 1);
      Station to = stops.get(i);
      boolean drawn = !spots.isEmpty() && spots.get(i - 1).compareTo(spots.get(i)) < 0;
      LineString line =
          drawn
              ? (LineString) along.extractLine(spots.get(i - 1), spots.get(i))
              : Plane.line(point(from), point(to));
      if (!from.equals(to)) {
        hops.add(new Hop(from, to, line, drawn));
      }
    }
    return hops;
  }

  static Coordinate point(Station station) {
    return Plane.of(new Coordinate(station.position().lon(), station.position().lat()));
  }

  /** The two stations, whichever way the hop runs. */
  static List<String> key(String a, String b) {
    return a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a);
  }

  List<String> key() {
    return key(from.name(), to.name());
  }

  double metres() {
    return Plane.metres(line);
  }

  /** Each stop at the shape's first pass by it after the stop before; empty if one is off it. */
  private static List<LinearLocation> locate(List<Station> stops, Coordinate[] shape) {
    List<LinearLocation> spots = new ArrayList<>();
    int start = 0;
    for (Station stop : stops) {
      Coordinate point = point(stop);
      double reach = FURTHEST_STOP_METRES * Plane.scale(point);
      double nearest = reach;
      LinearLocation spot = null;
      for (int i = start; i + 1 < shape.length; i++) {
        LineSegment segment = new LineSegment(shape[i], shape[i + 1]);
        double distance = segment.distance(point);
        if (distance < nearest) {
          nearest = distance;
          spot = new LinearLocation(i, segment.segmentFraction(point));
          start = i;
        } else if (spot != null && distance > reach) {
          break;
        }
      }
      if (spot == null) {
        return List.of();
      }
      spots.add(spot);
    }
    return spots;
  }
}
