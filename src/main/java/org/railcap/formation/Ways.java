package org.railcap.formation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The ways that a local search may send wagons, numbered and indexed for speed. Way {@code k} is to
 * refuse wagons of demand {@code k}, and has no legs; the others are itineraries.
 */
final class Ways {
  private final Map<Itinerary, Integer> numbers = new LinkedHashMap<>();
  private final Problem problem;
  private final List<Itinerary> itineraries;
  private final int[] focus;
  private final BitSet inFocus = new BitSet();
  private final int[] demands;
  private final int[][] legs;
  private final double[][] losses;
  private final int[][] ofDemand;
  private final int[][] riding;

  /** The ways of each demand keep the order given, which should be the most promising first. */
  Ways(Problem problem, Collection<Itinerary> candidates, Collection<Integer> focus) {
    this.focus = focus.stream().mapToInt(k -> k).toArray();
    this.problem = problem;
    focus.forEach(inFocus::set);
    int count = problem.demands().size();
    IntStream.range(0, count).forEach(k -> numbers.put(new Itinerary(k, List.of()), k));
    candidates.forEach(itinerary -> numbers.putIfAbsent(itinerary, numbers.size()));
    itineraries = new ArrayList<>(numbers.keySet());
    demands = itineraries.stream().mapToInt(Itinerary::demand).toArray();
    legs = new int[size()][];
    losses = new double[size()][Objective.COUNT];
    for (int way = 0; way < size(); way++) {
      Itinerary itinerary = itineraries.get(way);
      legs[way] = itinerary.services().stream().mapToInt(s -> s).toArray();
      for (Objective objective : Objective.ALL) {
        losses[way][objective.index()] = way < count ? 0 : objective.perWagon(problem, itinerary);
      }
    }
    ofDemand = Groups.of(count, size(), way -> new int[] {demands[way]});
    riding = Groups.of(problem.services().size(), size(), way -> legs[way]);
  }

  Problem problem() {
    return problem;
  }

  boolean isInFocus(int way) {
    return inFocus.get(demands[way]);
  }

  /** The demands whose wagons may move. */
  int[] focus() {
    return focus;
  }

  int size() {
    return demands.length;
  }

  int number(Itinerary itinerary) {
    return numbers.getOrDefault(itinerary, itinerary.demand());
  }

  Itinerary itinerary(int way) {
    return itineraries.get(way);
  }

  int demand(int way) {
    return demands[way];
  }

  int[] legs(int way) {
    return legs[way];
  }

  /** The four losses for each wagon sent this way. */
  double[] losses(int way) {
    return losses[way];
  }

  int[] ofDemand(int demand) {
    return ofDemand[demand];
  }

  /** The ways that have a service as a leg. */
  int[] riding(int service) {
    return riding[service];
  }
}
