package org.railcap.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.railcap.build.BlockBuilder.Station;

/** Puts stations on the tracks, and tells a station listed twice from two that share a name. */
final class StationPlacer {
  /** Points of one name within this distance are one station, as where it serves two lines. */
  static final double SAME_STATION_METRES = 1000;

  private record Placed(Station station, Node node) {}

  private final List<Problem> problems;
  private final UniqueNames names;
  private final List<Placed> placed = new ArrayList<>();
  private final Map<String, List<Node>> namesakes = new HashMap<>();

  StationPlacer(UniqueNames names, List<Problem> problems) {
    this.names = names;
    this.problems = problems;
  }

  /** The node of a station, unless no track is within reach. */
  Optional<Node> place(Station station, TrackIndex tracks, double reachMetres) {
    if (station.point() == null) {
      report(
          Problem.Type.STATION_OFF_TRACK, station, "The station has no position. Give it a point.");
      return Optional.empty();
    }
    Optional<Coordinate> spot =
        tracks.nearest(Plane.of(station.point().getCoordinate()), reachMetres);
    if (spot.isEmpty()) {
      report(
          Problem.Type.STATION_OFF_TRACK,
          station,
          "No track is within "
              + Math.round(reachMetres)
              + " m. Move the station, add its line, or raise stationTolerance.");
      return Optional.empty();
    }
    Node node = new Node(spot.get());
    List<Node> same = namesakes.computeIfAbsent(station.name(), name -> new ArrayList<>());
    Node twin = twin(node, same);
    if (twin != null) {
      twin.join(node);
      report(
          Problem.Type.STATION_REPEATED,
          station,
          "The station is listed again nearby. The points are taken as one station.");
    } else {
      node.row = station.row();
      node.name = same.isEmpty() ? station.name() : names.another(station.name());
      placed.add(new Placed(station, node));
      if (!same.isEmpty()) {
        report(
            Problem.Type.STATION_RENAMED,
            station,
            "Another station far away has this name, so this one is called " + node.name + ".");
      }
    }
    same.add(node);
    return Optional.of(node);
  }

  /** The stations that ended up with blocks. The others are reported. */
  List<Node> survivors() {
    List<Node> survivors = new ArrayList<>();
    for (Placed one : placed) {
      Node root = one.node().root();
      if (!root.equals(one.node())) {
        report(
            Problem.Type.STATION_ON_ANOTHER,
            one.station(),
            "The station falls on "
                + root.label()
                + ", which stands for both. Move it, or lower tolerance.");
      } else if (root.links.isEmpty()) {
        report(
            Problem.Type.STATION_WITHOUT_BLOCK,
            one.station(),
            "No track leads from here to another station. Close the gap, or raise tolerance.");
      } else {
        survivors.add(root);
      }
    }
    return survivors;
  }

  private static @Nullable Node twin(Node node, List<Node> same) {
    return same.stream()
        .filter(other -> Plane.metres(node.point, other.point) <= SAME_STATION_METRES)
        .findFirst()
        .orElse(null);
  }

  private void report(Problem.Type type, Station station, String message) {
    problems.add(new Problem(type, station.row(), station.name(), message, station.point()));
  }
}
