package org.railcap.flow;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railcap.solver.Budget;

/** Whole trains on paths, built up so that no capacity or limit is ever exceeded. */
final class Routing {
  private final List<Corridor> corridors;
  private final Map<Path, Integer> trains = new LinkedHashMap<>();
  private final int[] spare;
  private final int[] flowTrains;

  Routing(Graph graph, List<Corridor> corridors) {
    this.corridors = corridors;
    spare = IntStream.range(0, graph.linkCount()).map(i -> graph.capacity(i)).toArray();
    flowTrains = new int[corridors.size()];
  }

  Map<Path, Integer> paths() {
    return trains;
  }

  int trainsOn(Path path) {
    return trains.getOrDefault(path, 0);
  }

  int trainsOf(int flow) {
    return flowTrains[flow];
  }

  boolean hasRoom(int link) {
    return spare[link] > 0;
  }

  double value() {
    return corridors.stream().mapToDouble(c -> c.flow().weight() * flowTrains[c.index()]).sum();
  }

  /** Adds as many of the wanted trains as fit, and says how many that was. */
  int add(Path path, int wanted) {
    int fitting = Math.min(wanted, stillWanted(corridors.get(path.flow())));
    for (int link : path.links()) {
      fitting = Math.min(fitting, spare[link]);
    }
    if (fitting <= 0) {
      return 0;
    }
    change(path, fitting);
    return fitting;
  }

  /** Gives the room that is left to the flows, the most valuable and then the shortest first. */
  void fill(Budget budget) {
    Comparator<Corridor> priority =
        Comparator.comparingDouble((Corridor corridor) -> -corridor.flow().weight())
            .thenComparingDouble(Corridor::shortestKm);
    for (Corridor corridor : corridors.stream().sorted(priority).toList()) {
      int added = 1;
      while (added > 0 && !budget.over()) {
        added = addShortest(corridor, stillWanted(corridor));
      }
    }
  }

  /** Moves trains to shorter paths where those have room; no flow loses a train. */
  void shorten(Budget budget) {
    for (Path path : List.copyOf(trains.keySet())) {
      if (budget.over()) {
        return;
      }
      int moving = trainsOn(path);
      change(path, -moving);
      int added = 1;
      while (moving > 0 && added > 0) {
        added = addShortest(corridors.get(path.flow()), moving);
        moving -= added;
      }
      add(path, moving);
    }
  }

  private int addShortest(Corridor corridor, int wanted) {
    Optional<Path> path = wanted > 0 ? corridor.shortest(this::hasRoom) : Optional.empty();
    return path.map(found -> add(found, wanted)).orElse(0);
  }

  private int stillWanted(Corridor corridor) {
    return corridor.flow().maxTrains() - flowTrains[corridor.index()];
  }

  private void change(Path path, int more) {
    trains.merge(path, more, Integer::sum);
    trains.remove(path, 0);
    flowTrains[path.flow()] += more;
    path.links().forEach(link -> spare[link] -= more);
  }
}
