package org.railcap.formation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Draws demands that share a service, an origin or a destination on some itineraries. */
final class Neighbours {
  private final Problem problem;
  private final SplittableRandom random;
  private final List<List<Itinerary>> ofDemand = new ArrayList<>();
  private final Map<Integer, List<Integer>> members = new HashMap<>();

  Neighbours(Problem problem, Collection<Itinerary> itineraries, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    problem.demands().forEach(demand -> ofDemand.add(new ArrayList<>()));
    for (Itinerary itinerary : itineraries) {
      ofDemand.get(itinerary.demand()).add(itinerary);
      for (int group : groupsOf(itinerary)) {
        members.computeIfAbsent(group, g -> new ArrayList<>()).add(itinerary.demand());
      }
    }
  }

  /** The services of an itinerary, then its origin and destination as negative numbers. */
  private List<Integer> groupsOf(Itinerary itinerary) {
    Demand demand = problem.demand(itinerary.demand());
    List<Integer> groups = new ArrayList<>(itinerary.services());
    groups.add(-1 - 2 * demand.from());
    groups.add(-2 - 2 * demand.to());
    return groups;
  }

  List<Itinerary> itineraries(int demand) {
    return ofDemand.get(demand);
  }

  /** A neighbour of one of some demands. It may be one of them. */
  int draw(Collection<Integer> demands) {
    int demand = any(List.copyOf(demands));
    List<Itinerary> own = ofDemand.get(demand);
    return own.isEmpty() ? demand : any(members.getOrDefault(any(groupsOf(any(own))), List.of()));
  }

  /** Up to {@code size} demands that hang together, around one drawn at random. */
  Set<Integer> region(int size) {
    Set<Integer> region = new TreeSet<>(Set.of(random.nextInt(ofDemand.size())));
    for (int tries = 0; tries < 10 * size && region.size() < size; tries++) {
      region.add(draw(region));
    }
    return region;
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
