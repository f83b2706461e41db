package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A solution of a {@link PathModel}, in which wagons and trains may be fractions.
 *
 * @param trains for each service of the model, the trains on each of its routes
 */
@SuppressWarnings("ArrayRecordComponent")
record Point(Map<Itinerary, Double> flows, Map<Integer, double[]> trains, double[] losses) {
  double wagons(Itinerary itinerary) {
    return flows.getOrDefault(itinerary, 0.0);
  }

  double[] trains(int service) {
    return Objects.requireNonNull(trains.get(service));
  }

  /** The nearest whole numbers. Unless the point was whole, the plan may break any limit. */
  Plan rounded() {
    List<Plan.Run> runs = new ArrayList<>();
    trains.forEach(
        (service, counts) -> {
          for (int route = 0; route < counts.length; route++) {
            runs.add(new Plan.Run(service, route, (int) Math.round(counts[route])));
          }
        });
    runs.removeIf(run -> run.trains() == 0);
    List<Plan.Flow> whole = new ArrayList<>();
    flows.forEach((way, wagons) -> whole.add(new Plan.Flow(way, (int) Math.round(wagons))));
    whole.removeIf(flow -> flow.wagons() == 0);
    return new Plan(runs, whole);
  }
}
