package org.railcap.process.common;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.railcap.network.Route;

/** Draws routes from their blocks' lines, which may be digitised in either direction. */
public final class RouteLines {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private RouteLines() {}

  /**
   * The route as one line from its origin, in the system of the blocks; null if a block has no
   * line. Gaps between blocks are bridged.
   */
  public static @Nullable LineString of(BlockLayer blocks, Route route) {
    return steps(blocks, route)
        .map(
            lines -> {
              CoordinateList points = new CoordinateList();
              lines.forEach(line -> points.add(line.getCoordinates(), false));
              return points.size() < 2
                  ? null
                  : FACTORY.createLineString(points.toCoordinateArray());
            })
        .orElse(null);
  }

  /** Each block's line, turned to run the way of the route; empty if a block has no line. */
  public static Optional<List<LineString>> steps(BlockLayer blocks, Route route) {
    List<LineString> lines = new ArrayList<>();
    for (Route.Step step : route.steps()) {
      Optional<LineString> line = blocks.row(step.block()).geometry().flatMap(RouteLines::single);
      if (line.isEmpty()) {
        return Optional.empty();
      }
      lines.add(step.forward() ? line.get() : line.get().reverse());
    }
    if (lines.size() > 1
        && gap(start(lines.get(0)), lines.get(1)) < gap(end(lines.get(0)), lines.get(1))) {
      lines.set(0, lines.get(0).reverse());
    }
    for (int i = 1; i < lines.size(); i++) {
      lines.set(i, leaving(end(lines.get(i - 1)), lines.get(i)));
    }
    return Optional.of(lines);
  }

  /** The lines of a geometry as one. */
  private static Optional<LineString> single(Geometry geometry) {
    List<?> parts = LineStringExtracter.getLines(geometry);
    if (parts.size() > 1) {
      LineMerger merger = new LineMerger();
      merger.add(geometry);
      parts = List.copyOf((Collection<?>) merger.getMergedLineStrings());
    }
    CoordinateList points = new CoordinateList();
    for (Object part : parts) {
      LineString line = (LineString) part;
      if (!line.isEmpty()) {
        points.add(
            (points.isEmpty() ? line : leaving(points.get(points.size() - 1), line))
                .getCoordinates(),
            false);
      }
    }
    return points.size() < 2
        ? Optional.empty()
        : Optional.of(FACTORY.createLineString(points.toCoordinateArray()));
  }

  private static LineString leaving(Coordinate point, LineString line) {
    return point.distance(end(line)) < point.distance(start(line)) ? line.reverse() : line;
  }

  private static double gap(Coordinate point, LineString line) {
    return Math.min(point.distance(start(line)), point.distance(end(line)));
  }

  static Coordinate start(LineString line) {
    return line.getCoordinateN(0);
  }

  static Coordinate end(LineString line) {
    return line.getCoordinateN(line.getNumPoints() - 1);
  }
}
