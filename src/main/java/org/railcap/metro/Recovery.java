package org.railcap.metro;

import java.util.List;
import java.util.Map;

/**
 * A line at the moment when trains can run again, and all that is still to come: the problem to be
 * planned. Its trips never contradict one another.
 *
 * @param time the end of the disruption, in seconds after midnight
 * @param trips in running order, both within a heading and for each vehicle
 * @param waiting the queues at that time
 * @param demand of which only the part after that time counts
 */
public record Recovery(
    MetroLine line,
    Rules rules,
    double time,
    List<Trip> trips,
    Map<Journey, Double> waiting,
    Demand demand) {

  public Recovery {
    trips = List.copyOf(trips);
    waiting = Map.copyOf(waiting);
    TripOrder.firstFault(line, trips)
        .ifPresent(
            fault -> {
              throw new IllegalArgumentException(fault.problem());
            });
  }

  /** The same recovery with other queues. */
  public Recovery withWaiting(Map<Journey, Double> queues) {
    return new Recovery(line, rules, time, trips, queues, demand);
  }
}
