package org.railcap.formation;

import java.util.function.ToDoubleFunction;

/** What a unit of each loss is worth: a linear view of a criterion. */
final class Rates {
  private final double[] rates;

  Rates(double[] rates) {
    this.rates = rates.clone();
  }

  static Rates only(Objective objective) {
    double[] rates = new double[Objective.COUNT];
    rates[objective.index()] = 1;
    return new Rates(rates);
  }

  double of(Objective objective) {
    return rates[objective.index()];
  }

  /** The worth of an amount of each objective. */
  double weigh(ToDoubleFunction<Objective> amount) {
    double sum = 0;
    for (Objective objective : Objective.ALL) {
      sum += of(objective) * amount.applyAsDouble(objective);
    }
    return sum;
  }

  double weigh(double[] losses) {
    double sum = 0;
    for (int i = 0; i < rates.length; i++) {
      sum += rates[i] * losses[i];
    }
    return sum;
  }

  /** These rates plus a multiple of others. */
  Rates plus(double factor, Rates other) {
    double[] sum = rates.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * other.rates[i];
    }
    return new Rates(sum);
  }

  static Rates none() {
    return new Rates(new double[Objective.COUNT]);
  }
}
