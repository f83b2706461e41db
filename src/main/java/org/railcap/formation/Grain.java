package org.railcap.formation;

import java.util.stream.DoubleStream;

/**
 * The size of a modest change to a plan, in each objective. Temperatures, penalties and the scaling
 * of linear models derive from it, so that they do not depend on the user's units.
 */
final class Grain {
  private final double[] sizes = new double[Objective.COUNT];

  Grain(Problem problem) {
    double trainCost =
        mean(problem.services().stream().mapToDouble(s -> s.routes().get(0).trainCost()));
    double margin = mean(problem.demands().stream().mapToDouble(Objective.PROFIT::perWagon));
    double money = Math.max(trainCost / 10, Math.min(margin, trainCost > 0 ? trainCost : margin));
    sizes[Objective.PROFIT.index()] = money > 0 ? money : 1;
    sizes[Objective.TRAINS.index()] = 0.15;
    sizes[Objective.SHUNTING.index()] = 2;
    sizes[Objective.UNUSED.index()] = 1.5 * problem.meanWagonTonnes();
  }

  private static double mean(DoubleStream values) {
    return values.map(Math::abs).average().orElse(0);
  }

  double of(Objective objective) {
    return sizes[objective.index()];
  }

  /** The worth of a modest change in all objectives at once. */
  double coarse(Rates rates) {
    double worth = rates.weigh(sizes);
    return worth > 0 ? worth : 1;
  }

  /** The worth of a modest change in the objective that counts least, but does count. */
  double fine(Rates rates) {
    return Objective.ALL.stream()
        .mapToDouble(o -> rates.of(o) * of(o))
        .filter(worth -> worth > 1e-15 * coarse(rates))
        .min()
        .orElse(1);
  }
}
