package org.railcap.formation;

import java.util.Optional;

/**
 * The best checked plan for a criterion, and the best bound on it. Ties go to the plan that is
 * better on the first objective where they differ, so no plan offered dominates the one kept.
 * Threads share it.
 */
final class Incumbent {
  /** A plan that has passed the checker. */
  record Checked(Plan plan, Score score) {
    static Optional<Checked> of(Problem problem, Plan plan) {
      return Checker.faults(problem, plan).isEmpty()
          ? Optional.of(new Checked(plan, new Tally(problem, plan).score()))
          : Optional.empty();
    }
  }

  private final Problem problem;
  private final Criterion criterion;
  private Checked best;
  private double bound = Double.NEGATIVE_INFINITY;

  Incumbent(Problem problem, Criterion criterion, Checked first) {
    this.problem = problem;
    this.criterion = criterion;
    this.best = first;
  }

  Problem problem() {
    return problem;
  }

  Criterion criterion() {
    return criterion;
  }

  /** Keeps a plan if it is valid and better, and tells whether it was valid. */
  boolean offer(Plan plan) {
    Optional<Checked> checked = Checked.of(problem, plan);
    checked.ifPresent(this::offer);
    return checked.isPresent();
  }

  synchronized void offer(Checked other) {
    int order = compare(criterion.value(other.score().losses()), value());
    for (int i = 0; order == 0 && i < Objective.COUNT; i++) {
      order = compare(other.score().losses()[i], losses()[i]);
    }
    if (order < 0) {
      best = other;
    }
  }

  private static int compare(double a, double b) {
    return Math.abs(a - b) <= 1e-9 + 1e-12 * Math.abs(b) ? 0 : Double.compare(a, b);
  }

  /** Records that no plan of the whole problem has a lower value. */
  synchronized void prove(double floor) {
    if (floor > bound) {
      bound = floor;
    }
  }

  synchronized Checked best() {
    return best;
  }

  /** The state of the search, for progress messages. */
  String describe() {
    String floor = Double.isFinite(bound()) ? ", bound " + criterion.format(bound()) : "";
    return "Best " + criterion.name() + " " + criterion.format(value()) + floor;
  }

  double[] losses() {
    return best().score().losses();
  }

  double value() {
    return criterion.value(losses());
  }

  synchronized double bound() {
    return isOptimal() ? value() : criterion.tighten(bound);
  }

  synchronized boolean isOptimal() {
    return value() - criterion.tighten(bound) <= 1e-7 + 1e-9 * Math.abs(value());
  }
}
