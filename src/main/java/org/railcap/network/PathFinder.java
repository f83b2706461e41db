package org.railcap.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.ClosestFirstIterator;

/**
 * Finds routes through a network: the shortest by length, or by number of blocks where a length is
 * missing. No route passes a station twice, and the order of the blocks never decides a tie.
 */
public final class PathFinder {
  /** Another way is plausible if it is at most this many times as long as the shortest. */
  public static final double PLAUSIBLE = 1.5;

  /**
   * A route, and where it was not the only plausible one.
   *
   * @param rivals for each such stretch, a block of the next best way
   */
  public record Found(Route route, List<Block> rivals) {}

  private final boolean byLength;
  private final Graph<String, Block> graph;

  public PathFinder(Network network) {
    byLength = network.blocks().stream().allMatch(Block::hasLength);
    Graph<String, Block> plain = new SimpleGraph<>(null, null, false);
    network.stations().stream().sorted().forEach(plain::addVertex);
    network.blocks().stream()
        .sorted(Comparator.comparing(PathFinder::endsInOrder))
        .forEach(block -> plain.addEdge(block.from(), block.to(), block));
    graph = new AsWeightedGraph<>(plain, this::weight, false, false);
  }

  /** Whether every block has a length, so that shortest means by length. */
  public boolean byLength() {
    return byLength;
  }

  /** The shortest route through the given stations of the network, in their order. */
  public Found find(String from, List<String> via, String to) throws NoRoute {
    List<String> stops = new ArrayList<>(List.of(from));
    via.stream().filter(s -> !s.equals(from) && !s.equals(to)).forEach(stops::add);
    stops.add(to);
    Set<String> taken = new HashSet<>(stops);
    if (taken.size() < stops.size() - (from.equals(to) ? 1 : 0)) {
      throw new NoRoute("via names a station twice. Name each once.");
    }
    if (from.equals(to) && taken.size() < 3) {
      throw new NoRoute(
          "the route starts and ends at "
              + from
              + ". Give two different stations, or for a ring"
              + " name two more in via.");
    }
    List<Block> blocks = new ArrayList<>();
    List<Block> rivals = new ArrayList<>();
    for (int i = 1; i < stops.size(); i++) {
      Route leg = leg(stops.get(i - 1), stops.get(i), taken, rivals, !via.isEmpty());
      blocks.addAll(leg.blocks());
      taken.addAll(leg.stations());
    }
    return new Found(Route.from(from, blocks), rivals);
  }

  /** Up to {@code count} routes between two different stations, shortest first. */
  public List<Route> shortest(String from, String to, int count) {
    return new YenKShortestPath<>(graph)
        .getPaths(from, to, count).stream().map(p -> Route.from(from, p.getEdgeList())).toList();
  }

  private Route leg(String from, String to, Set<String> taken, List<Block> rivals, boolean hasVia)
      throws NoRoute {
    // Neighbours that the user named one after the other mean the block between them.
    if (hasVia && graph.containsEdge(from, to)) {
      return Route.from(from, List.of(graph.getEdge(from, to)));
    }
    Graph<String, Block> open =
        new MaskSubgraph<>(
            graph, s -> taken.contains(s) && !s.equals(from) && !s.equals(to), block -> false);
    Tree out = new Tree(open, from, to);
    if (!out.reached.contains(to)) {
      throw new NoRoute(
          "no path leads from "
              + from
              + " to "
              + to
              + (hasVia
                  ? " without passing a station twice. Check the order of via, or add the missing"
                      + " blocks."
                  : ": the blocks are disconnected. Add the missing blocks, or check the names."));
    }
    List<Block> blocks = new ArrayList<>();
    for (String at = to; !at.equals(from); at = out.parent(at)) {
      blocks.add(out.search.getSpanningTreeEdge(at));
    }
    Collections.reverse(blocks);
    Route leg = Route.from(from, blocks);
    rival(open, leg, out, new Tree(open, to, from)).ifPresent(rivals::add);
    return leg;
  }

  /**
   * A block of the second shortest way, if that is plausible. Such a way leaves the shortest-path
   * tree once, by a block between the branches of an earlier and a later station of the leg.
   */
  private Optional<Block> rival(Graph<String, Block> open, Route leg, Tree out, Tree back) {
    Map<String, Integer> branch = new HashMap<>();
    leg.stations().forEach(station -> branch.put(station, branch.size()));
    for (String station : out.reached) {
      if (!branch.containsKey(station)) {
        branch.put(station, branch.getOrDefault(out.parent(station), 0));
      }
    }
    Set<Block> own = new HashSet<>(leg.blocks());
    double best = Math.nextUp(PLAUSIBLE * out.distance(leg.destination()));
    Block rival = null;
    for (String near : out.reached) {
      for (Block block : open.edgesOf(near)) {
        String far = block.other(near);
        if (!own.contains(block)
            && back.reached.contains(far)
            && branch.getOrDefault(near, 0) < branch.getOrDefault(far, -1)) {
          double length = out.distance(near) + weight(block) + back.distance(far);
          if (length < best) {
            best = length;
            rival = block;
          }
        }
      }
    }
    return Optional.ofNullable(rival);
  }

  private double weight(Block block) {
    return byLength ? block.lengthKm() : 1;
  }

  private static String endsInOrder(Block block) {
    return block.from().compareTo(block.to()) < 0
        ? block.label()
        : block.to() + " - " + block.from();
  }

  /** Shortest paths from a root, as far as a plausible way to the target can reach. */
  private static final class Tree {
    private final ClosestFirstIterator<String, Block> search;
    private final Set<String> reached = new LinkedHashSet<>();

    Tree(Graph<String, Block> graph, String root, String target) {
      search = new ClosestFirstIterator<>(graph, root);
      double radius = Double.POSITIVE_INFINITY;
      while (search.hasNext()) {
        String station = search.next();
        if (distance(station) > radius) {
          break;
        }
        reached.add(station);
        if (station.equals(target)) {
          radius = PLAUSIBLE * distance(station);
        }
      }
    }

    double distance(String station) {
      return search.getShortestPathLength(station);
    }

    String parent(String station) {
      return search.getSpanningTreeEdge(station).other(station);
    }
  }
}
