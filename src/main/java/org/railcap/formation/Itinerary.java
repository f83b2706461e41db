package org.railcap.formation;

import java.util.List;

/** The services that wagons of a demand ride, in order. All are positions in the problem. */
public record Itinerary(int demand, List<Integer> services) {
  public Itinerary {
    services = List.copyOf(services);
  }

  /** The services at whose end the wagons are reshunted: all but the last. */
  List<Integer> transfers() {
    return services.subList(0, Math.max(0, services.size() - 1));
  }
}
