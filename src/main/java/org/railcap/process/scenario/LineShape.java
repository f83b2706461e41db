package org.railcap.process.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LinearLocation;
import org.locationtech.jts.linearref.LocationIndexedLine;
import org.railcap.geo.Crs;
import org.railcap.geo.Geodesy;
import org.railcap.geo.Reprojection;
import org.railcap.line.Line;
import org.railcap.process.common.RouteLines;
import org.railcap.process.line.Corridor;
import org.railcap.process.line.LineStudy;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.table.Shapes;

/**
 * Finds kilometres on the drawn line. A place lies as far along the geometry of its block, on the
 * ground, as it does along the length of the block. Where blocks are not drawn, straight lines
 * between the stations serve.
 */
final class LineShape {
  private final Line today;
  private final Layer source;
  private final List<LineString> lines;

  LineShape(LineStudy study) {
    Corridor corridor = study.corridor();
    today = study.problem().line();
    Optional<List<LineString>> drawn = RouteLines.steps(corridor.blocks(), corridor.route());
    source = drawn.isPresent() ? corridor.blocks().layer() : corridor.stations();
    lines = drawn.orElseGet(() -> betweenStations(corridor));
  }

  private static List<LineString> betweenStations(Corridor corridor) {
    List<Geometry> points =
        corridor.route().stations().stream()
            .flatMap(name -> corridor.station(name).flatMap(Row::geometry).stream())
            .toList();
    List<LineString> lines = new ArrayList<>();
    for (int i = 1; points.size() == corridor.route().stations().size() && i < points.size(); i++) {
      Coordinate[] ends = {points.get(i - 1).getCoordinate(), points.get(i).getCoordinate()};
      lines.add(points.get(i).getFactory().createLineString(ends));
    }
    return lines;
  }

  /** The layer whose coordinate system the geometry has. */
  Layer source() {
    return source;
  }

  /** The block of the line as it is today in which a kilometre lies. */
  int blockAt(double km) {
    long passed = today.points().stream().filter(point -> point.km() <= km).count();
    return (int) Math.min(today.blocks().size(), passed) - 1;
  }

  /** The point at a kilometre, in the system of a layer if that has one; null if none is drawn. */
  @Nullable Geometry point(double km, Layer target) {
    if (lines.isEmpty()) {
      return null;
    }
    LineString line = lines.get(blockAt(km));
    Geometry point = line.getFactory().createPoint(locate(blockAt(km), km).getCoordinate(line));
    return crs(source)
        .flatMap(from -> crs(target).map(to -> Reprojection.between(from, to).apply(point)))
        .orElse(point);
  }

  /** The piece of one block between two kilometres; null if the blocks are not drawn. */
  @Nullable Geometry piece(double fromKm, double toKm, Layer blocks) {
    int block = blockAt((fromKm + toKm) / 2);
    return lines.isEmpty() || !source.equals(blocks)
        ? null
        : new LocationIndexedLine(lines.get(block))
            .extractLine(locate(block, fromKm), locate(block, toKm));
  }

  private LinearLocation locate(int block, double km) {
    double[] lengths = segmentLengths(lines.get(block));
    double share = (km - today.points().get(block).km()) / today.lengthKm(block);
    double left = share * Arrays.stream(lengths).sum();
    for (int segment = 0; share < 1 && segment < lengths.length; segment++) {
      if (left < lengths[segment]) {
        return new LinearLocation(segment, left / lengths[segment]);
      }
      left -= lengths[segment];
    }
    return LinearLocation.getEndLocation(lines.get(block));
  }

  /** Only degrees need the ellipsoid; in a projection the scale is the same along a block. */
  private double[] segmentLengths(LineString line) {
    boolean degrees = crs(source).isPresent() && Geodesy.fitsLonLat(line);
    double[] lengths = new double[line.getNumPoints() - 1];
    for (int i = 0; i < lengths.length; i++) {
      Coordinate start = line.getCoordinateN(i);
      Coordinate end = line.getCoordinateN(i + 1);
      lengths[i] = degrees ? Geodesy.metres(start, end) : start.distance(end);
    }
    return lengths;
  }

  private static Optional<Crs> crs(Layer layer) {
    return layer.table().shapes().flatMap(Shapes::crs);
  }
}
