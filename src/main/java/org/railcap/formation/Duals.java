package org.railcap.formation;

import java.util.List;
import java.util.Map;

/**
 * Prices for the limits of a problem, none negative. Any such prices give a valid bound.
 *
 * @param plane the linear stand-in for the criterion
 * @param caps the price of each cap that has one
 * @param services the prices of the pooled limits of each service that has them
 */
record Duals(
    Criterion.Plane plane,
    Map<Integer, Double> caps,
    Map<Integer, Pooled> services,
    List<PricedCut> cuts) {
  /** Prices for the limits that the trains of a service pool. */
  record Pooled(double maxWagons, double minWagons, double maxTonnes) {
    static final Pooled FREE = new Pooled(0, 0, 0);

    /** What the room on a train is worth at these prices. */
    double worth(Train train) {
      return maxWagons * train.maxWagons() + maxTonnes * train.maxTonnes();
    }
  }

  record PricedCut(Cut cut, double price) {}

  /** No limit has a price. */
  static Duals free(Criterion.Plane plane) {
    return new Duals(plane, Map.of(), Map.of(), List.of());
  }
}
