package org.railcap.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.railcap.gtfs.Feed;
import org.railcap.gtfs.Station;
import org.railcap.gtfs.Trip;

/**
 * Makes blocks from the trips of a GTFS feed. Hops between stops are taken shortest first. One is
 * an express's, and no block, if the blocks so far already cover it, or if it passes a station that
 * other trips serve together with one of its ends.
 */
public final class FeedBlocks {
  /** How much longer than a hop's shape, or its straight line, the blocks that it covers may be. */
  private static final double DRAWN_DETOUR = 1.05;

  private static final double STRAIGHT_DETOUR = 1.3;

  /** Without a shape, a station is on the way if calling there adds at most this much. */
  private static final double STRAIGHT_ON_THE_WAY = 1.05;

  /** A block, in longitude and latitude; {@code drawn} is false if its line is only straight. */
  public record Section(String from, String to, LineString line, boolean drawn) {}

  private final double toleranceMetres;
  private final Map<Station, Set<Station>> servedWith = new HashMap<>();
  private final Set<Set<String>> stopLists = new HashSet<>();
  private final Map<List<String>, Hop> blocks = new LinkedHashMap<>();
  private final Map<List<String>, List<String>> paths = new HashMap<>();
  private final Graph<String, DefaultWeightedEdge> graph =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
  private final List<Problem> problems = new ArrayList<>();
  private final Set<List<String>> timedAsExpress;

  /** Builds the blocks; a station within {@code toleranceMetres} of a shape lies on it. */
  public FeedBlocks(Feed feed, double toleranceMetres) {
    this.toleranceMetres = toleranceMetres;
    feed.stations().forEach(station -> graph.addVertex(station.name()));
    Map<List<String>, Hop> hops = new LinkedHashMap<>();
    Map<List<Object>, Trip> patterns = new HashMap<>();
    for (Trip trip : feed.trips()) {
      List<Station> stops = trip.calls().stream().map(Trip.Call::station).toList();
      if (patterns.putIfAbsent(List.of(trip.shape(), stops), trip) == null) {
        stopLists.add(stops.stream().map(Station::name).collect(Collectors.toSet()));
        stops.forEach(
            stop -> servedWith.computeIfAbsent(stop, s -> new LinkedHashSet<>()).addAll(stops));
        Hop.of(trip, feed.shapes())
            .forEach(hop -> hops.merge(hop.key(), hop, (a, b) -> a.drawn() || !b.drawn() ? a : b));
      }
    }
    timedAsExpress = Expresses.among(List.copyOf(patterns.values()));
    hops.values().stream()
        .sorted(Comparator.comparing(this::mayWind).thenComparingDouble(Hop::metres))
        .forEach(this::place);
  }

  /** Whether a hop may be any amount longer than its line, so that it is to be placed last. */
  private boolean mayWind(Hop hop) {
    return !hop.drawn() && timedAsExpress.contains(hop.key());
  }

  /** The blocks, pointing away from the ends of the lines so that neighbours run the same way. */
  public List<Section> blocks() {
    List<String> starts =
        graph.vertexSet().stream()
            .sorted(Comparator.<String>comparingInt(graph::degreeOf).thenComparing(s -> s))
            .toList();
    Map<List<String>, Section> ordered = new LinkedHashMap<>();
    Set<String> visited = new HashSet<>();
    for (String start : starts) {
      Deque<String> stack = new ArrayDeque<>(List.of(start));
      while (!stack.isEmpty()) {
        String station = stack.pop();
        if (visited.add(station)) {
          for (String next : Graphs.neighborListOf(graph, station)) {
            ordered.computeIfAbsent(Hop.key(station, next), key -> section(station, next));
            stack.push(next);
          }
        }
      }
    }
    return List.copyOf(ordered.values());
  }

  /** The stations that a train passes from one of its stops to the next, both included. */
  public List<String> path(String from, String to) {
    List<String> path = new ArrayList<>(paths.getOrDefault(Hop.key(from, to), List.of(from)));
    if (!path.get(0).equals(from)) {
      Collections.reverse(path);
    }
    return path;
  }

  /** The hops that were read as passing stations on weaker evidence than a shape. */
  public List<Problem> problems() {
    return problems;
  }

  private Section section(String from, String to) {
    Hop hop = Objects.requireNonNull(blocks.get(Hop.key(from, to)));
    LineString line = Plane.lonLat(hop.line());
    return new Section(
        from, to, hop.from().name().equals(from) ? line : line.reverse(), hop.drawn());
  }

  private void place(Hop hop) {
    if (paths.containsKey(hop.key())) {
      return;
    }
    String from = hop.from().name();
    String to = hop.to().name();
    List<String> path =
        covering(hop)
            .or(() -> passed(hop).map(station -> split(hop, station)))
            .orElse(List.of(from, to));
    paths.put(hop.key(), path);
    if (path.size() == 2) {
      blocks.put(hop.key(), hop);
      graph.setEdgeWeight(graph.addEdge(from, to), hop.metres());
    } else if (!hop.drawn()) {
      problems.add(
          new Problem(
              Problem.Type.EXPRESS_HOP,
              -1,
              from + " - " + to,
              "The trip has no shape, and is taken to pass "
                  + String.join(", ", path.subList(1, path.size() - 1))
                  + ". If it has a line of its own, add that block.",
              Plane.lonLat(hop.line())));
    }
  }

  private Optional<List<String>> covering(Hop hop) {
    double longest = hop.metres() * (hop.drawn() ? DRAWN_DETOUR : STRAIGHT_DETOUR);
    double winding = mayWind(hop) ? Double.POSITIVE_INFINITY : 2 * hop.metres();
    GraphPath<String, DefaultWeightedEdge> known =
        new DijkstraShortestPath<>(graph, hop.drawn() ? longest : winding)
            .getPath(hop.from().name(), hop.to().name());
    // With no shape, a winding way is believed if some train calls at all of its stations.
    return Optional.ofNullable(known)
        .filter(path -> path.getWeight() <= longest || isRunByOneTrain(path.getVertexList()))
        .map(GraphPath::getVertexList);
  }

  private boolean isRunByOneTrain(List<String> path) {
    return stopLists.stream().anyMatch(stops -> stops.containsAll(path));
  }

  /** A station on the way of a hop, among those served together with one of its ends. */
  private Optional<Station> passed(Hop hop) {
    return Stream.of(hop.from(), hop.to())
        .flatMap(end -> servedWith.getOrDefault(end, Set.of()).stream())
        .filter(station -> isOnTheWay(hop, Hop.point(station)))
        .findFirst();
  }

  private boolean isOnTheWay(Hop hop, Coordinate point) {
    Coordinate from = Hop.point(hop.from());
    Coordinate to = Hop.point(hop.to());
    if (Math.min(Plane.metres(point, from), Plane.metres(point, to)) <= toleranceMetres) {
      return false;
    }
    if (!hop.drawn()) {
      double before = from.distance(point);
      double after = point.distance(to);
      return before + after <= STRAIGHT_ON_THE_WAY * from.distance(to)
          && Math.max(before, after) < from.distance(to);
    }
    LengthIndexedLine along = new LengthIndexedLine(hop.line());
    double at = along.project(point);
    return at > 0
        && at < along.getEndIndex()
        && Plane.metres(point, along.extractPoint(at)) <= toleranceMetres;
  }

  private List<String> split(Hop hop, Station station) {
    LengthIndexedLine along = new LengthIndexedLine(hop.line());
    Coordinate point = Hop.point(station);
    double at = along.project(point);
    LineString first =
        hop.drawn()
            ? (LineString) along.extractLine(0, at)
            : Plane.line(Hop.point(hop.from()), point);
    LineString second =
        hop.drawn()
            ? (LineString) along.extractLine(at, along.getEndIndex())
            : Plane.line(point, Hop.point(hop.to()));
    place(new Hop(hop.from(), station, first, hop.drawn()));
    place(new Hop(station, hop.to(), second, hop.drawn()));
    List<String> path = path(hop.from().name(), station.name());
    List<String> onward = path(station.name(), hop.to().name());
    path.addAll(onward.subList(1, onward.size()));
    return path;
  }
}
