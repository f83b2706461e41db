package org.railcap.build;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.railcap.build.Layout.Part;

/** The track between two nodes. Its line is as drawn, so it may end a little beside them. */
final class Link {
  final Node from;
  final Node to;
  final LineString line;
  final List<Part> parts;

  Link(Node from, Node to, LineString line, List<Part> parts) {
    this.from = from;
    this.to = to;
    this.line = line;
    this.parts = parts;
  }

  /**
   * Links that follow each other from {@code start} as one, pointing as most of the length does.
   */
  static Link chain(Node start, List<Link> links) {
    CoordinateList points = new CoordinateList();
    List<Part> parts = new ArrayList<>();
    Node at = start;
    double ahead = 0;
    for (Link link : links) {
      boolean forward = link.from.equals(at);
      points.add(link.line.getCoordinates(), false, forward);
      parts.addAll(link.parts);
      ahead += forward ? link.metres() : -link.metres();
      at = link.other(at);
    }
    LineString line = Plane.line(points.toCoordinateArray());
    return ahead >= 0
        ? new Link(start, at, line, parts)
        : new Link(at, start, line.reverse(), parts);
  }

  void attach() {
    from.links.add(this);
    to.links.add(this);
  }

  void detach() {
    from.links.remove(this);
    to.links.remove(this);
  }

  Node other(Node end) {
    return from.equals(end) ? to : from;
  }

  double metres() {
    return Plane.metres(line);
  }

  /** The fewest tracks anywhere along it: one single stretch makes the whole block single. */
  int tracks() {
    return parts.stream().mapToInt(Part::tracks).min().orElseThrow();
  }

  /** This link with more tracks all along. */
  Link widened(int more) {
    return new Link(
        from,
        to,
        line,
        parts.stream().map(p -> new Part(p.row(), p.metres(), p.tracks() + more)).toList());
  }

  /** The line in longitude and latitude, ending exactly on its nodes. */
  LineString snapped() {
    Coordinate[] points = line.getCoordinates().clone();
    points[0] = from.point;
    points[points.length - 1] = to.point;
    return Plane.lonLat(Plane.line(points));
  }

  Problem problem(Problem.Type type, String subject, String message) {
    return new Problem(type, parts.get(0).row(), subject, message, Plane.lonLat(line));
  }
}
