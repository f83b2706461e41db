package org.railcap.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Blocks joined at their stations. Two stations have at most one block between them. Immutable. */
public final class Network {
  private final List<Block> blocks;
  private final Map<String, List<Block>> atStation = new LinkedHashMap<>();

  public Network(List<Block> blocks) {
    this.blocks = List.copyOf(blocks);
    for (Block block : blocks) {
      atStation.computeIfAbsent(block.from(), s -> new ArrayList<>(2)).add(block);
      atStation.computeIfAbsent(block.to(), s -> new ArrayList<>(2)).add(block);
    }
  }

  public List<Block> blocks() {
    return blocks;
  }

  public Set<String> stations() {
    return Collections.unmodifiableSet(atStation.keySet());
  }

  /** The blocks that end at a station; none if it is unknown. */
  public List<Block> at(String station) {
    return Collections.unmodifiableList(atStation.getOrDefault(station, List.of()));
  }

  /** The block that joins two stations, in either direction. */
  public Optional<Block> between(String a, String b) {
    return at(a).stream().filter(block -> block.other(a).equals(b)).findFirst();
  }

  /** Whether some two stations are joined by more than one path. */
  public boolean hasRing() {
    return blocks.size() > atStation.size() - parts().size();
  }

  /** The sets of blocks that hang together. */
  public List<List<Block>> parts() {
    List<List<Block>> parts = new ArrayList<>();
    Set<String> reached = new HashSet<>();
    for (String start : stations()) {
      if (!reached.add(start)) {
        continue;
      }
      List<Block> part = new ArrayList<>();
      List<String> queue = new ArrayList<>(List.of(start));
      for (int i = 0; i < queue.size(); i++) {
        String station = queue.get(i);
        for (Block block : at(station)) {
          if (block.from().equals(station)) {
            part.add(block);
          }
          if (reached.add(block.other(station))) {
            queue.add(block.other(station));
          }
        }
      }
      parts.add(part);
    }
    return parts;
  }

  /**
   * All blocks as one line or ring, whatever their order. It runs the way that most of them point,
   * and on a tie from the end that is first in the alphabet.
   */
  public Route asLine() throws NoRoute {
    for (String station : stations()) {
      if (at(station).size() > 2) {
        throw new NoRoute("the blocks branch at " + station + ".");
      }
    }
    List<String> ends = stations().stream().filter(s -> at(s).size() == 1).sorted().toList();
    String origin = ends.isEmpty() ? Collections.min(stations()) : ends.get(0);
    List<Block> line = new ArrayList<>();
    String station = origin;
    Optional<Block> next = at(origin).stream().min(Comparator.comparing(b -> b.other(origin)));
    while (next.isPresent()) {
      Block block = next.get();
      line.add(block);
      station = block.other(station);
      next = station.equals(origin) ? Optional.empty() : onward(station, block);
    }
    Route route = Route.from(origin, line);
    if (line.size() < blocks.size()) {
      throw disconnected(route);
    }
    long forward = route.steps().stream().filter(Route.Step::forward).count();
    return 2 * forward >= line.size() ? route : route.reversed();
  }

  /** The stations of a route that leave no other way between its ends. */
  public List<String> decidingStations(Route route) {
    List<String> stations = route.stations();
    int last = stations.size() - 1;
    if (last == 1 && at(route.origin()).size() > 1 && at(route.destination()).size() > 1) {
      // A detour may be shorter than this one block; naming its end asks for the block itself.
      return List.of(route.destination());
    }
    List<String> deciding = new ArrayList<>();
    for (int i = 1; i < last; i++) {
      for (int near = i - 1; near <= i + 1; near++) {
        if (at(stations.get(near)).size() > (near == 0 || near == last ? 1 : 2)) {
          deciding.add(stations.get(i));
          break;
        }
      }
    }
    return deciding;
  }

  private Optional<Block> onward(String station, Block arriving) {
    return at(station).stream().filter(block -> !block.equals(arriving)).findFirst();
  }

  private NoRoute disconnected(Route piece) {
    Set<Block> reached = new HashSet<>(piece.blocks());
    Block apart = blocks.stream().filter(b -> !reached.contains(b)).findFirst().orElseThrow();
    return new NoRoute(
        "the blocks are disconnected: the piece from "
            + piece.origin()
            + " to "
            + piece.destination()
            + " does not join "
            + apart.label()
            + ".");
  }
}
