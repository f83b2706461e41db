package org.railcap.formation;

import java.util.List;

/** What a search minimises: a convex function of the four losses that never falls as they rise. */
interface Criterion {
  /** A linear function that is nowhere above the criterion. */
  record Plane(double constant, Rates rates) {}

  double value(double[] losses);

  /** A subgradient at the given losses. */
  Rates slope(double[] losses);

  /** How much each objective counts where it counts at all. */
  Rates rates();

  /** The least value that a plan can have, given that none is below {@code bound}. */
  double tighten(double bound);

  /** A value of the criterion as users know it, for progress messages. */
  String describe(double value);

  default Plane tangent(double[] losses) {
    Rates slope = slope(losses);
    return new Plane(value(losses) - slope.weigh(losses), slope);
  }

  /** The planes to start a linear model with: a tangent, and the floor if there is one. */
  default List<Plane> planes(double[] losses) {
    double floor = tighten(Double.NEGATIVE_INFINITY);
    return Double.isFinite(floor)
        ? List.of(tangent(losses), new Plane(floor, Rates.none()))
        : List.of(tangent(losses));
  }

  /** One objective alone. */
  record Single(Objective objective, boolean whole) implements Criterion {
    Single(Objective objective, Problem problem) {
      this(objective, objective.isWhole(problem));
    }

    @Override
    public double value(double[] losses) {
      return losses[objective.index()];
    }

    @Override
    public Rates slope(double[] losses) {
      return Rates.only(objective);
    }

    @Override
    public Rates rates() {
      return Rates.only(objective);
    }

    @Override
    public double tighten(double bound) {
      double rounded = whole ? Math.ceil(bound - 1e-4 - 1e-9 * Math.abs(bound)) : bound;
      boolean neverNegative = objective == Objective.SHUNTING || objective == Objective.UNUSED;
      return neverNegative ? Math.max(0, rounded) : rounded;
    }

    @Override
    public String describe(double value) {
      return objective.label() + " " + Math.round(objective.signed(value));
    }
  }
}
