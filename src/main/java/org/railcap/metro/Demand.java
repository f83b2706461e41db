package org.railcap.metro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The passengers who come to the line, by origin, destination and time. */
public final class Demand {

  /** People who arrive evenly between two times, in seconds after midnight. */
  public record Flow(int from, int to, double start, double end, double passengers) {
    public Flow {
      if (from == to || end <= start || passengers < 0) {
        throw new IllegalArgumentException("a flow needs two stations and a period");
      }
    }

    /** Those of them who arrive between two times. */
    public double between(double after, double until) {
      double overlap = Math.min(end, until) - Math.max(start, after);
      return overlap > 0 ? passengers * overlap / (end - start) : 0;
    }
  }

  private final List<Flow> flows;
  private final Map<Journey, List<Flow>> byJourney = new HashMap<>();

  public Demand(List<Flow> flows) {
    this.flows = List.copyOf(flows);
    for (Flow flow : flows) {
      byJourney
          .computeIfAbsent(new Journey(flow.from(), flow.to()), j -> new ArrayList<>())
          .add(flow);
    }
  }

  List<Flow> flows(Journey journey) {
    return byJourney.getOrDefault(journey, List.of());
  }

  /** Everyone who arrives between two times. */
  public double between(double after, double until) {
    return sum(flows, after, until);
  }

  /** Those who arrive for one journey between two times. */
  double between(Journey journey, double after, double until) {
    return sum(flows(journey), after, until);
  }

  /** Those who arrive between two times, by journey. */
  public Map<Journey, Double> byJourney(double after, double until) {
    Map<Journey, Double> people = new HashMap<>();
    byJourney.forEach((journey, own) -> people.put(journey, sum(own, after, until)));
    return people;
  }

  private static double sum(List<Flow> some, double after, double until) {
    double people = 0;
    for (Flow flow : some) {
      people += flow.between(after, until);
    }
    return people;
  }
}
