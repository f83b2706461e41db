package org.railcap.flow;

import java.util.function.IntToDoubleFunction;
import org.railcap.flow.Graph.Tree;

/**
 * Makes the lower bounds that steer the {@link PathSearch} of one flow. The rest of a path costs no
 * less than the cheapest way there is; nor less than the cheapest with a charge for each kilometre,
 * once the kilometres that are still allowed are refunded. The charge adapts from call to call.
 */
final class Guides {
  private static final double KM_PRICE_STEP = 1.25;
  private static final double TOKEN_SHARE = 1e-3;

  private final Graph graph;
  private final Corridor corridor;
  private final double tokenKmPrice;

  /** About the charge for each kilometre at which the cheapest path keeps to the limit. */
  private double kmPrice;

  /** For prices on a scale where a train of the flow has this worth. */
  Guides(Graph graph, Corridor corridor, double worth) {
    this.graph = graph;
    this.corridor = corridor;
    tokenKmPrice = TOKEN_SHARE * worth / Math.max(1e-3, corridor.shortestKm());
    kmPrice = 100 * tokenKmPrice;
  }

  /** A charge for each kilometre that is just enough for the shorter of two free paths to win. */
  double tokenKmPrice() {
    return tokenKmPrice;
  }

  /** A guide that holds at these costs of the links, and at any higher ones. */
  PathSearch.Guide at(IntToDoubleFunction cost) {
    FlowProblem.Flow flow = corridor.flow();
    double[] free = graph.tree(flow.to(), -1, (at, link) -> cost.applyAsDouble(link)).distance();
    if (Double.isInfinite(corridor.longestKm()) || free[flow.from()] == Graph.BARRED) {
      return (station, km) -> free[station];
    }
    double perKm = kmPrice;
    Tree charged =
        graph.tree(flow.to(), -1, (at, link) -> cost.applyAsDouble(link) + perKm * graph.km(link));
    boolean allowed = corridor.allows(graph.km(graph.path(charged, flow.to(), flow.from())));
    kmPrice = allowed ? perKm / KM_PRICE_STEP : perKm * KM_PRICE_STEP;
    kmPrice = Math.max(tokenKmPrice, Math.min(1e5 * tokenKmPrice, kmPrice));
    return (station, km) ->
        Math.max(free[station], charged.distance()[station] - perKm * (corridor.longestKm() - km));
  }
}
