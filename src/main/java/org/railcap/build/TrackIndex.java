package org.railcap.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the lines near a point, and the points where lines cross. Lines are known by number. */
final class TrackIndex {
  /** Lines that meet at a flatter angle are tracks side by side, drawn a little roughly. */
  private static final double LEAST_CROSSING_ANGLE = Math.toRadians(10);

  /** A point on a line, on the segment that starts at vertex {@code segment}. */
  record Spot(int line, int segment, double fraction, Coordinate point) {}

  private record Segment(int line, int index, LineSegment ends) {}

  private final List<Segment> segments = new ArrayList<>();
  private final STRtree tree = new STRtree();

  TrackIndex(List<Coordinate[]> lines) {
    for (int line = 0; line < lines.size(); line++) {
      Coordinate[] points = lines.get(line);
      for (int i = 0; i + 1 < points.length; i++) {
        Segment segment = new Segment(line, i, new LineSegment(points[i], points[i + 1]));
        segments.add(segment);
        tree.insert(new Envelope(points[i], points[i + 1]), segment);
      }
    }
  }

  /** The nearest spot of each stretch of line that passes within reach of a point. */
  List<Spot> passes(Coordinate point, double metres) {
    double reach = metres * Plane.scale(point);
    Envelope window = new Envelope(point);
    window.expandBy(reach);
    List<Spot> spots = new ArrayList<>();
    Segment previous = null;
    for (Segment segment : within(window)) {
      Coordinate nearest = segment.ends().closestPoint(point);
      if (nearest.distance(point) > reach) {
        continue;
      }
      Spot spot =
          new Spot(
              segment.line(), segment.index(), segment.ends().segmentFraction(nearest), nearest);
      boolean samePass =
          previous != null
              && previous.line() == segment.line()
              && previous.index() + 1 == segment.index()
              && segment.ends().p0.distance(point) <= reach;
      if (!samePass) {
        spots.add(spot);
      } else if (nearest.distance(point) < spots.get(spots.size() - 1).point().distance(point)) {
        spots.set(spots.size() - 1, spot);
      }
      previous = segment;
    }
    return spots;
  }

  Optional<Coordinate> nearest(Coordinate point, double metres) {
    return passes(point, metres).stream()
        .map(Spot::point)
        .min(Comparator.comparingDouble(point::distance));
  }

  /** The spots where two lines cross between their vertices. */
  List<Spot> crossings() {
    List<Spot> crossings = new ArrayList<>();
    for (Segment one : segments) {
      for (Segment other : within(new Envelope(one.ends().p0, one.ends().p1))) {
        Coordinate point = other.line() > one.line() ? one.ends().intersection(other.ends()) : null;
        if (point != null
            && Math.abs(Math.sin(Angle.diff(one.ends().angle(), other.ends().angle())))
                > Math.sin(LEAST_CROSSING_ANGLE)
            && !(isVertex(one, point) && isVertex(other, point))) {
          crossings.add(
              new Spot(one.line(), one.index(), one.ends().segmentFraction(point), point));
        }
      }
    }
    return crossings;
  }

  private static boolean isVertex(Segment segment, Coordinate point) {
    return segment.ends().p0.equals2D(point) || segment.ends().p1.equals2D(point);
  }

  private List<Segment> within(Envelope window) {
    List<Segment> found = new ArrayList<>();
    tree.query(window, item -> found.add((Segment) item));
    found.sort(Comparator.comparingInt(Segment::line).thenComparingInt(Segment::index));
    return found;
  }
}
