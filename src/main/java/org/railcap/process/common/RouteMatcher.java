package org.railcap.process.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.railcap.geo.Crs;
import org.railcap.geo.Geodesy;
import org.railcap.geo.Reprojection;
import org.railcap.network.Block;
import org.railcap.network.Network;
import org.railcap.network.NoRoute;
import org.railcap.network.Route;
import org.railcap.table.Row;

/** Finds the blocks over which a drawn route runs: those that lie along it from end to end. */
final class RouteMatcher {
  private static final int SAMPLES = 20;
  private static final double SHARE_NEAR = 0.9;

  private record Candidate(Block block, Geometry line) {}

  private final BlockLayer blocks;
  private final double toleranceMetres;
  private final STRtree index = new STRtree();

  RouteMatcher(BlockLayer blocks, double toleranceMetres) {
    this.blocks = blocks;
    this.toleranceMetres = toleranceMetres;
    for (Block block : blocks.network().blocks()) {
      blocks
          .row(block)
          .lonLat()
          .filter(line -> line.getDimension() == 1)
          .ifPresent(line -> index.insert(line.getEnvelopeInternal(), new Candidate(block, line)));
    }
  }

  /** The route of a row whose geometry is a line; empty after recording a fault. */
  Optional<Route> match(Row row) {
    Geometry drawn = row.lonLat().orElseThrow();
    List<Candidate> along = along(drawn);
    if (along.isEmpty()) {
      row.fault(
          "the line runs over no block. Give the blocks lines in the same place, raise tolerance,"
              + " or give from_stn and to_stn.");
      return Optional.empty();
    }
    Route route;
    try {
      route = line(along);
    } catch (NoRoute e) {
      row.fault(
          "along this line, "
              + e.getMessage()
              + " Redraw the line, change tolerance, or give from_stn, to_stn and via.");
      return Optional.empty();
    }
    double matched =
        along.stream().mapToDouble(candidate -> Geodesy.metres(candidate.line())).sum();
    double beyond = Geodesy.metres(drawn) - matched;
    if (beyond > 2 * toleranceMetres) {
      row.warn(
          String.format(
              Locale.ROOT,
              "The line is %.1f km longer than the whole blocks under it. Only the blocks from %s"
                  + " to %s are rated.",
              beyond / 1000,
              route.origin(),
              route.destination()));
    }
    return Optional.of(directed(route, drawn));
  }

  /** The blocks under the line of a row, in either direction, if they form one route. */
  Optional<Route> under(Row row) {
    List<Candidate> along = along(row.lonLat().orElseThrow());
    try {
      return along.isEmpty() ? Optional.empty() : Optional.of(line(along));
    } catch (NoRoute e) {
      return Optional.empty();
    }
  }

  private static Route line(List<Candidate> along) throws NoRoute {
    return new Network(along.stream().map(Candidate::block).toList()).asLine();
  }

  private List<Candidate> along(Geometry drawn) {
    Envelope window = drawn.getEnvelopeInternal();
    // Squeezing longitude makes the nearest point in the plane the nearest on the ground.
    double squeeze = Math.max(0.01, Math.cos(Math.toRadians(window.centre().y)));
    AffineTransformation toPlane = AffineTransformation.scaleInstance(squeeze, 1);
    IndexedFacetDistance line = new IndexedFacetDistance(toPlane.transform(drawn));
    window.expandBy(2 * toleranceMetres / Geodesy.METRES_PER_DEGREE / squeeze);
    List<Candidate> along = new ArrayList<>();
    for (Object item : index.query(window)) {
      Candidate candidate = (Candidate) item;
      LengthIndexedLine block = new LengthIndexedLine(candidate.line());
      int far = 0;
      int allowed = (int) Math.round(SAMPLES * (1 - SHARE_NEAR));
      for (int i = 0; i <= SAMPLES && far <= allowed; i++) {
        Coordinate point = block.extractPoint(block.getEndIndex() * i / SAMPLES);
        Coordinate near =
            line.nearestPoints(toPlane.transform(drawn.getFactory().createPoint(point)))[0];
        far +=
            Geodesy.metres(point, new Coordinate(near.x / squeeze, near.y)) > toleranceMetres
                ? 1
                : 0;
      }
      if (far <= allowed) {
        along.add(candidate);
      }
    }
    along.sort(Comparator.comparing(candidate -> candidate.block().index()));
    return along;
  }

  /** The route, turned to run the way that the line was drawn. */
  private Route directed(Route route, Geometry drawn) {
    LineString line = RouteLines.of(blocks, route);
    if (line == null) {
      return route;
    }
    line = (LineString) Reprojection.between(blocks.layer().crs(), Crs.WGS84).apply(line);
    Coordinate start = drawn.getCoordinate();
    return start.distance(RouteLines.end(line)) < start.distance(RouteLines.start(line))
        ? route.reversed()
        : route;
  }
}
