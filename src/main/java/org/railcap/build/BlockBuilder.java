package org.railcap.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.railcap.build.Layout.Part;

/**
 * Makes blocks from track lines and station points, both in longitude and latitude. Whatever is in
 * no block, or was decided for the user, is in the problems of the result.
 */
public final class BlockBuilder {
  /** A block is reported if more than this share of it has more tracks than it is rated with. */
  private static final double MIXED_SHARE = 0.1;

  /** A row of the tracks. */
  public record Track(int row, @Nullable Geometry lines, int tracks) {}

  /** A row of the stations. */
  public record Station(int row, String name, @Nullable Point point) {}

  /**
   * How far apart things may be and still be joined.
   *
   * @param joinCrossings whether lines that cross without a shared vertex form a junction
   */
  public record Snapping(double trackMetres, double stationMetres, boolean joinCrossings) {}

  private final List<Problem> problems = new ArrayList<>();
  private final List<Coordinate[]> lines = new ArrayList<>();
  private final List<Track> owners = new ArrayList<>();

  private BlockBuilder() {}

  /** Builds the blocks, calling {@code checkpoint} between stages so that it may cancel. */
  public static Layout build(
      List<Track> tracks, List<Station> stations, Snapping snapping, Runnable checkpoint) {
    return new BlockBuilder().run(tracks, stations, snapping, checkpoint);
  }

  private Layout run(
      List<Track> tracks, List<Station> stations, Snapping snapping, Runnable checkpoint) {
    tracks.forEach(this::addLines);
    TrackIndex index = new TrackIndex(lines);
    Noder noder = new Noder(lines, index, snapping.trackMetres());
    UniqueNames names = new UniqueNames(stations.stream().map(Station::name).toList());
    StationPlacer placer = new StationPlacer(names, problems);
    stations.forEach(
        s -> placer.place(s, index, snapping.stationMetres()).ifPresent(noder::anchor));
    checkpoint.run();
    noder.anchorEndsAndForks();
    checkpoint.run();
    crossings(index, noder, snapping.joinCrossings());
    checkpoint.run();
    Simplifier simplifier = new Simplifier(snapping.trackMetres(), problems);
    for (int i = 0; i < lines.size(); i++) {
      noder.links(i, owners.get(i).row(), owners.get(i).tracks()).forEach(simplifier::add);
    }
    List<Node> nodes = new ArrayList<>(simplifier.simplify());
    checkpoint.run();
    List<Node> places = new ArrayList<>(placer.survivors());
    nameJunctions(places, names);
    for (Node node : List.copyOf(places)) {
      splitSecondWays(node, places, names);
    }
    List<Layout.Section> blocks = new ArrayList<>();
    for (Node node : nodes) {
      node.links.stream()
          .filter(link -> link.from.equals(node) && node.name == null)
          .forEach(
              link ->
                  problems.add(
                      link.problem(
                          Problem.Type.DEAD_END,
                          "",
                          "The track is joined to no station, so it is in no block. Add its"
                              + " stations, or close the gap.")));
    }
    for (Node node : places) {
      node.links.stream()
          .filter(link -> link.from.equals(node))
          .forEach(link -> blocks.add(section(link)));
    }
    return new Layout(
        blocks,
        places.stream()
            .map(node -> new Layout.Place(node.label(), node.row, Plane.lonLat(node.point)))
            .toList(),
        problems,
        simplifier.parallels());
  }

  private void addLines(Track track) {
    int before = lines.size();
    List<?> parts = track.lines() == null ? List.of() : LineStringExtracter.getLines(track.lines());
    for (Object part : parts) {
      Coordinate[] points = Plane.of(((LineString) part).getCoordinates());
      if (points.length > 1) {
        lines.add(points);
        owners.add(track);
      }
    }
    if (lines.size() == before) {
      problems.add(
          new Problem(
              Problem.Type.NOT_A_LINE,
              track.row(),
              "",
              "The feature has no line with a length. Draw it, or remove it.",
              track.lines()));
    }
  }

  private void crossings(TrackIndex index, Noder noder, boolean join) {
    Set<Coordinate> seen = new HashSet<>();
    for (TrackIndex.Spot spot : index.crossings()) {
      if (!seen.add(spot.point()) || !noder.near(spot.point()).isEmpty()) {
        continue;
      }
      if (join) {
        noder.anchor(new Node(spot.point()));
      } else {
        problems.add(
            new Problem(
                Problem.Type.CROSSING,
                owners.get(spot.line()).row(),
                "",
                "Two lines cross without a shared vertex, which is taken as a bridge. For a"
                    + " junction, add the vertex or set joinCrossings.",
                Plane.lonLat(spot.point())));
      }
    }
  }

  /** Names each junction after the station that the fewest links lead to, and adds it. */
  private static void nameJunctions(List<Node> places, UniqueNames names) {
    Map<Node, String> nearest = new HashMap<>();
    Deque<Node> queue = new ArrayDeque<>(places);
    places.forEach(station -> nearest.put(station, station.label()));
    while (!queue.isEmpty()) {
      Node node = queue.remove();
      for (Link link : node.links) {
        Node next = link.other(node);
        if (!nearest.containsKey(next)) {
          String station = nearest.getOrDefault(node, "");
          nearest.put(next, station);
          next.name = names.another(station + " junction");
          places.add(next);
          queue.add(next);
        }
      }
    }
  }

  /** Two places can have one block between them, so each longer way gets a point in its middle. */
  private void splitSecondWays(Node node, List<Node> places, UniqueNames names) {
    Set<Node> reached = new HashSet<>();
    for (Link link :
        node.links.stream().sorted(Comparator.comparingDouble(Link::metres)).toList()) {
      if (reached.add(link.other(node))) {
        continue;
      }
      LengthIndexedLine along = new LengthIndexedLine(link.line);
      double half = along.getEndIndex() / 2;
      Node middle = new Node(along.extractPoint(half));
      middle.name = names.another(link.from.label() + " midpoint");
      places.add(middle);
      link.detach();
      new Link(link.from, middle, (LineString) along.extractLine(0, half), link.parts).attach();
      new Link(middle, link.to, (LineString) along.extractLine(half, 2 * half), link.parts)
          .attach();
      problems.add(
          link.problem(
              Problem.Type.SECOND_WAY,
              label(link),
              "A second way joins these two places. It is cut at "
                  + middle.label()
                  + ", where trains cannot really cross, so its two blocks overstate its"
                  + " capacity."));
    }
  }

  private Layout.Section section(Link link) {
    int tracks = link.tracks();
    double all = link.parts.stream().mapToDouble(Part::metres).sum();
    double wider =
        link.parts.stream().filter(p -> p.tracks() > tracks).mapToDouble(Part::metres).sum();
    if (wider > MIXED_SHARE * all) {
      problems.add(
          link.problem(
              Problem.Type.MIXED_TRACKS,
              label(link),
              "Part of the block has more tracks; the fewest, "
                  + tracks
                  + ", are taken. Add a station where the number changes."));
    }
    return new Layout.Section(
        link.from.label(), link.to.label(), link.snapped(), tracks, link.parts);
  }

  private static String label(Link link) {
    return link.from.label() + " - " + link.to.label();
  }
}
