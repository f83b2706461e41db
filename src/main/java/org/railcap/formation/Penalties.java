package org.railcap.formation;

import java.util.Arrays;

/**
 * The price of breaking each limit of one kind during a local search. A price rises for as long as
 * its limit is broken and sinks back otherwise, so the search can cross invalid plans but not stay.
 */
final class Penalties {
  private static final double RISE = 1.1;
  private static final double FALL = 0.99;
  private static final double MAX_FACTOR = 1e4;

  private final double[] breaches;
  private final double[] factors;
  private double total;
  private int broken;

  Penalties(int limits) {
    breaches = new double[limits];
    factors = new double[limits];
    Arrays.fill(factors, 1);
  }

  /** Records by how much a limit is broken: 0 if it is not. */
  void set(int limit, double breach) {
    double old = breaches[limit];
    if (breach != old) {
      breaches[limit] = breach;
      total += factors[limit] * (breach - old);
      broken += (breach > 0 ? 1 : 0) - (old > 0 ? 1 : 0);
    }
  }

  double breach(int limit) {
    return breaches[limit];
  }

  double factor(int limit) {
    return factors[limit];
  }

  double total() {
    return broken == 0 ? 0 : total;
  }

  boolean any() {
    return broken > 0;
  }

  /** Raises the prices of broken limits and lowers the others, but none below {@code floor}. */
  void adapt(double floor) {
    total = 0;
    for (int i = 0; i < factors.length; i++) {
      double moved = factors[i] * (breaches[i] > 0 ? RISE : FALL);
      factors[i] = moved < floor ? floor : moved > MAX_FACTOR ? MAX_FACTOR : moved;
      total += factors[i] * breaches[i];
    }
  }
}
