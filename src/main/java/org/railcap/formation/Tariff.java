package org.railcap.formation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Turns the prices of limits into fares for wagons, such that no train is worth running for its own
 * sake. The problem then falls apart into a cheapest itinerary for each demand, and their sum with
 * {@link #constant()} is a Lagrangian bound.
 */
final class Tariff {
  /** Paid once by a wagon that rides any of the services. */
  record Toll(BitSet services, double amount) {}

  private final Problem problem;
  private final Duals duals;
  private final Rates rates;
  private final double[] capPrices;
  private final double[] perWagon;
  private final double[] perTonne;
  private final List<List<Toll>> tolls = new ArrayList<>();
  private double constant;

  Tariff(Problem problem, Duals duals) {
    this.problem = problem;
    this.duals = duals;
    rates = duals.plane().rates();
    constant = duals.plane().constant() + rates.weigh(o -> o.base(problem));
    capPrices = new double[problem.capCount()];
    duals.caps().forEach(this::chargeCap);
    problem.demands().forEach(demand -> tolls.add(new ArrayList<>()));
    int services = problem.services().size();
    double[][] trainCosts = new double[services][];
    for (int s = 0; s < services; s++) {
      trainCosts[s] = trainCosts(s);
    }
    duals.cuts().forEach(priced -> chargeCut(priced.cut(), priced.price(), trainCosts));
    perWagon = new double[services];
    perTonne = new double[services];
    for (int s = 0; s < services; s++) {
      setFares(s, trainCosts[s]);
    }
  }

  /** The fares that the user's own costs give, with no limit priced. */
  static Tariff plain(Problem problem) {
    return new Tariff(problem, Duals.free(new Criterion.Plane(0, Rates.only(Objective.PROFIT))));
  }

  private void chargeCap(int cap, double price) {
    capPrices[cap] = price;
    constant -= price * problem.cap(cap).most();
  }

  private double[] trainCosts(int s) {
    List<Train> routes = problem.service(s).routes();
    double[] costs = new double[routes.size()];
    for (int r = 0; r < costs.length; r++) {
      Train route = routes.get(r);
      costs[r] = rates.weigh(o -> o.perTrain(route));
      for (int cap : problem.capsOfTrain(s, r)) {
        costs[r] += capPrices[cap];
      }
    }
    return costs;
  }

  private void chargeCut(Cut cut, double price, double[][] trainCosts) {
    BitSet services = new BitSet();
    cut.credits()
        .forEach(
            (s, credits) -> {
              services.set(s);
              for (int r = 0; r < credits.size(); r++) {
                trainCosts[s][r] -= price * credits.get(r);
              }
            });
    constant -= price * cut.allowance();
    cut.sizes().forEach((k, size) -> tolls.get(k).add(new Toll(services, price * size)));
  }

  /**
   * Passes the cost of trains on to wagons, so that the best route just breaks even. Prices for
   * room that would make a train pay are scaled down; any cost left over goes on wagons or tonnes.
   */
  private void setFares(int s, double[] trainCosts) {
    Service service = problem.service(s);
    List<Train> routes = service.routes();
    Duals.Pooled pooled = duals.services().getOrDefault(s, Duals.Pooled.FREE);
    double rebate = pooled.minWagons();
    for (int r = 0; r < trainCosts.length; r++) {
      rebate = Math.max(rebate, -trainCosts[r] / routes.get(r).minWagons());
    }
    double kept = 1;
    for (int r = 0; r < trainCosts.length; r++) {
      trainCosts[r] = Math.max(0, trainCosts[r] + rebate * routes.get(r).minWagons());
      double worth = pooled.worth(routes.get(r));
      kept = kept * worth > trainCosts[r] ? trainCosts[r] / worth : kept;
    }
    double byWagon = Double.POSITIVE_INFINITY;
    double byTonne = Double.POSITIVE_INFINITY;
    for (int r = 0; r < trainCosts.length; r++) {
      Train train = routes.get(r);
      double uncovered = Math.max(0, trainCosts[r] - kept * pooled.worth(train));
      byWagon = Math.min(byWagon, uncovered / train.maxWagons());
      byTonne = Math.min(byTonne, uncovered / train.maxTonnes());
    }
    boolean weightBinds = byTonne * problem.meanWagonTonnes() > byWagon;
    perWagon[s] = kept * pooled.maxWagons() - rebate + (weightBinds ? 0 : byWagon);
    perWagon[s] += rates.weigh(o -> o.perLeg(service)) + capPrices[problem.shuntCap(service.to())];
    perTonne[s] = kept * pooled.maxTonnes() + (weightBinds ? byTonne : 0);
    perTonne[s] +=
        rates.weigh(Objective::perLegTonne) + capPrices[problem.shuntTonnesCap(service.to())];
  }

  /** The part of the bound that does not depend on how wagons travel. */
  double constant() {
    return constant;
  }

  /** What a wagon pays for being carried at all. It gets back the last yard's shunting charge. */
  double entry(Demand demand) {
    return rates.weigh(o -> o.perWagon(demand))
        - capPrices[problem.shuntCap(demand.to())]
        - capPrices[problem.shuntTonnesCap(demand.to())] * demand.wagonTonnes();
  }

  /** What a wagon pays for a service, with the shunting at its end. It may be negative. */
  double fare(int service, double wagonTonnes) {
    return perWagon[service] + perTonne[service] * wagonTonnes;
  }

  List<Toll> tolls(int demand) {
    return tolls.get(demand);
  }

  /** All that a wagon pays on an itinerary. */
  double price(Itinerary itinerary) {
    Demand demand = problem.demand(itinerary.demand());
    double price = entry(demand);
    for (int service : itinerary.services()) {
      price += fare(service, demand.wagonTonnes());
    }
    for (Toll toll : tolls(itinerary.demand())) {
      for (int service : itinerary.services()) {
        if (toll.services().get(service)) {
          price += toll.amount();
          break;
        }
      }
    }
    return price;
  }
}
