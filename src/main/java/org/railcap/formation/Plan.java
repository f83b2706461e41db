package org.railcap.formation;

import java.util.List;

/** Which trains run and which wagons ride them. Wagons in no flow are refused. */
public record Plan(List<Run> runs, List<Flow> flows) {
  static final Plan EMPTY = new Plan(List.of(), List.of());

  /** Trains of a service on one of its routes. */
  public record Run(int service, int route, int trains) {}

  /** Wagons on one itinerary. */
  public record Flow(Itinerary itinerary, int wagons) {}

  public Plan {
    runs = List.copyOf(runs);
    flows = List.copyOf(flows);
  }

  List<Itinerary> itineraries() {
    return flows.stream().map(Flow::itinerary).toList();
  }
}
