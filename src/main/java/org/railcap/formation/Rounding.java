package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Mixed-integer rounding of the rule that what rides some trains is no more than they hold, and no
 * more than a bundle of demands has. The bundle is split into loads of one size and a smaller last
 * load; a train earns at most that last load for each load that it holds. All amounts are in the
 * sizes of the bundle.
 */
final class Rounding {
  /** Demands taken together, and what a wagon of each counts for. */
  record Bundle(Map<Integer, Double> sizes, double total, double perWagon, double perTonne) {
    /** Counts wagons, or tonnes in units of the mean wagon. */
    static Bundle of(Problem problem, List<Integer> demands, boolean byWeight) {
      Map<Integer, Double> sizes = new TreeMap<>();
      double total = 0;
      double perWagon = 0;
      double perTonne = 0;
      for (int k : demands) {
        Demand demand = problem.demand(k);
        double size = byWeight ? demand.wagonTonnes() / problem.meanWagonTonnes() : 1;
        sizes.put(k, size);
        total += size * demand.wagons();
        perWagon = Math.max(perWagon, size);
        perTonne = Math.max(perTonne, size / demand.wagonTonnes());
      }
      return new Bundle(sizes, total, perWagon, perTonne);
    }

    double size(int demand) {
      return sizes.getOrDefault(demand, 0.0);
    }

    /** The most of the bundle that one of the two limits of a train lets it hold. */
    double room(Train route, boolean byTonnes) {
      return Math.min(
          total, byTonnes ? route.maxTonnes() * perTonne : route.maxWagons() * perWagon);
    }

    /** Whether tonnes are the tighter limit of a train. */
    boolean isHeavyFor(Train route) {
      return room(route, true) < room(route, false);
    }
  }

  private final Bundle bundle;
  private final double load;
  private final double loads;
  private final double last;

  Rounding(Bundle bundle, double load) {
    this.bundle = bundle;
    this.load = load;
    loads = Math.ceil(bundle.total() / load - 1e-9);
    last = Math.min(load, bundle.total() - (loads - 1) * load);
  }

  Bundle bundle() {
    return bundle;
  }

  /** How much of the bundle may ride without credit. */
  double allowance() {
    return bundle.total() - last * loads;
  }

  private double credit(Train route, boolean byTonnes) {
    double room = bundle.room(route, byTonnes);
    double full = Math.floor(room / load);
    return last * full + Math.min(last, room - full * load);
  }

  private double credit(Service service, double[] trains, boolean byTonnes) {
    double sum = 0;
    for (int r = 0; r < trains.length; r++) {
      sum += trains[r] > 0 ? trains[r] * credit(service.routes().get(r), byTonnes) : 0;
    }
    return sum;
  }

  /** The credit that some trains of a service earn. */
  double credit(Service service, double[] trains) {
    return Math.min(credit(service, trains, true), credit(service, trains, false));
  }

  /**
   * The credit for a train on each route. Routes pool their limits, so all must be judged by the
   * same limit: that which gives the given trains less, or else the first route.
   */
  List<Double> credits(Service service, double[] trains) {
    double lead = credit(service, trains, false) - credit(service, trains, true);
    boolean byTonnes = lead == 0 ? bundle.isHeavyFor(service.routes().get(0)) : lead > 0;
    List<Double> credits = new ArrayList<>();
    service.routes().forEach(route -> credits.add(credit(route, byTonnes)));
    return credits;
  }
}
