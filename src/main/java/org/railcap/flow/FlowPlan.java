package org.railcap.flow;

import java.util.List;
import java.util.Set;
import org.railcap.solver.Status;

/**
 * The answer to a {@link FlowProblem}.
 *
 * @param value the sum of trains times their weights
 * @param bound no plan for the problem has a greater value
 * @param shortestKm for each flow, whatever the capacities; infinite where no track joins its ends
 * @param binding full links that hold the value down
 */
public record FlowPlan(
    List<Route> routes,
    double value,
    double bound,
    Status status,
    List<Double> shortestKm,
    Set<Integer> binding) {

  /** Trains of one flow on one path, whose links run from the flow's origin. */
  public record Route(int flow, List<Integer> links, double km, int trains) {}

  /** The trains of each flow. */
  public long[] trainsByFlow() {
    long[] trains = new long[shortestKm.size()];
    routes.forEach(route -> trains[route.flow()] += route.trains());
    return trains;
  }

  /** The trains on each of this many links. */
  public long[] trainsByLink(int links) {
    long[] trains = new long[links];
    routes.forEach(route -> route.links().forEach(link -> trains[link] += route.trains()));
    return trains;
  }
}
