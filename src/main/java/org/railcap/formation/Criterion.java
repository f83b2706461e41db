package org.railcap.formation;

/** What a search minimises: a convex function of the four losses that never falls as they rise. */
interface Criterion {
  /** A linear function that is nowhere above the criterion. */
  record Plane(double constant, Rates rates) {
    double at(double[] losses) {
      return constant + rates.weigh(losses);
    }

    /** The mean of two planes, in which the other has the given share. */
    Plane towards(Plane other, double share) {
      return new Plane(
          constant + share * (other.constant - constant),
          rates.plus(share, other.rates.plus(-1, rates)));
    }
  }

  double value(double[] losses);

  /** A subgradient at the given losses. */
  Rates slope(double[] losses);

  /** A plane that slopes with every objective that counts. */
  Plane opening();

  /** The least value that a plan can have, given that none is below {@code bound}. */
  double tighten(double bound);

  /** A value of the criterion as users know it, for progress messages. */
  String format(double value);

  String name();

  default Rates rates() {
    return opening().rates();
  }

  default Plane tangent(double[] losses) {
    Rates slope = slope(losses);
    return new Plane(value(losses) - slope.weigh(losses), slope);
  }

  /** One objective alone. */
  record Single(Objective objective, boolean whole, String name) implements Criterion {
    Single(Objective objective, Problem problem) {
      this(objective, objective.isWhole(problem), objective.label());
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
    public Plane opening() {
      return new Plane(0, Rates.only(objective));
    }

    @Override
    public double tighten(double bound) {
      double rounded = whole ? Math.ceil(bound - 1e-4 - 1e-9 * Math.abs(bound)) : bound;
      boolean neverNegative = objective == Objective.SHUNTING || objective == Objective.UNUSED;
      return neverNegative ? Math.max(0, rounded) : rounded;
    }

    @Override
    public String format(double value) {
      return String.valueOf(Math.round(objective.signed(value)));
    }
  }
}
