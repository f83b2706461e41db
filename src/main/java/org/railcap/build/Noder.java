package org.railcap.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.railcap.build.Layout.Part;
import org.railcap.build.TrackIndex.Spot;

/**
 * Cuts lines into links at anchors: stations, loose ends and forks. An anchor cuts every line
 * within the tolerance, which closes gaps and cuts tracks that lie side by side at the same place.
 * Where a line merely carries on in the next, nothing is snapped, so short lines never collapse.
 */
final class Noder {
  private record Cut(int segment, double fraction, Coordinate point, Node node) {}

  private final List<Coordinate[]> lines;
  private final TrackIndex index;
  private final double tolerance;
  private final List<List<Cut>> cuts = new ArrayList<>();
  private final Map<Coordinate, Node> atVertex = new HashMap<>();
  private final Quadtree anchors = new Quadtree();

  Noder(List<Coordinate[]> lines, TrackIndex index, double toleranceMetres) {
    this.lines = lines;
    this.index = index;
    this.tolerance = toleranceMetres;
    lines.forEach(line -> cuts.add(new ArrayList<>()));
  }

  /** Anchors every vertex that is not simply passed through. */
  void anchorEndsAndForks() {
    Map<Coordinate, List<Coordinate>> neighbours = new LinkedHashMap<>();
    for (Coordinate[] line : lines) {
      for (int i = 0; i + 1 < line.length; i++) {
        neighbours.computeIfAbsent(line[i], p -> new ArrayList<>(2)).add(line[i + 1]);
        neighbours.computeIfAbsent(line[i + 1], p -> new ArrayList<>(2)).add(line[i]);
      }
    }
    neighbours.forEach(
        (vertex, around) -> {
          // A line drawn twice passes through twice; one that ends on its twin leaves an odd count.
          if (around.stream().distinct().count() != 2 || around.size() % 2 == 1) {
            anchor(atVertex.computeIfAbsent(vertex, Node::new));
          }
        });
  }

  void anchor(Node node) {
    near(node.point).forEach(other -> other.join(node));
    anchors.insert(new Envelope(node.point), node);
    for (Spot spot : index.passes(node.point, tolerance)) {
      cuts.get(spot.line()).add(new Cut(spot.segment(), spot.fraction(), spot.point(), node));
    }
  }

  /** The anchors within the tolerance of a point. */
  List<Node> near(Coordinate point) {
    Envelope window = new Envelope(point);
    window.expandBy(tolerance * Plane.scale(point));
    List<Node> found = new ArrayList<>();
    anchors.query(
        window,
        item -> {
          if (Plane.metres(point, ((Node) item).point) <= tolerance) {
            found.add((Node) item);
          }
        });
    return found;
  }

  /** The links of one line, once all anchors are set. */
  List<Link> links(int number, int row, int tracks) {
    Coordinate[] line = lines.get(number);
    int last = line.length - 1;
    Stream<Cut> inner =
        cuts.get(number).stream()
            .sorted(Comparator.comparingInt(Cut::segment).thenComparingDouble(Cut::fraction));
    List<Cut> all = new ArrayList<>(List.of(end(line[0], 0, 0)));
    inner.forEach(all::add);
    all.add(end(line[last], last - 1, 1));
    List<Link> links = new ArrayList<>();
    for (int i = 1; i < all.size(); i++) {
      Cut from = all.get(i - 1);
      Cut to = all.get(i);
      CoordinateList points = new CoordinateList();
      points.add(from.point(), false);
      for (int vertex = from.segment() + 1; vertex <= to.segment(); vertex++) {
        points.add(line[vertex], false);
      }
      points.add(to.point(), false);
      LineString piece = Plane.line(points.toCoordinateArray());
      links.add(
          new Link(
              from.node().root(),
              to.node().root(),
              piece,
              List.of(new Part(row, Plane.metres(piece), tracks))));
    }
    return links;
  }

  /** The end of a line belongs to an anchor near it, else to the line that carries on from it. */
  private Cut end(Coordinate point, int segment, double fraction) {
    Node node =
        near(point).stream()
            .min(Comparator.comparingDouble(anchor -> anchor.point.distance(point)))
            .orElseGet(() -> atVertex.computeIfAbsent(point, Node::new));
    return new Cut(segment, fraction, point, node);
  }
}
