package org.railcap.metro;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Orders for every trip, with the two objectives as the simulator found them. */
record Plan(Source source, List<Orders> orders, double left, double travel) {
  /** Objectives closer than this are taken as equal. */
  static final double TIE = 1e-6;

  /** The method that made a plan; the slack matters to the sequential one alone. */
  record Source(Method method, double slack) {
    static final Source LOOKAHEAD = new Source(Method.LOOKAHEAD, 0);
  }

  static Plan allStop(Courses courses) {
    List<Orders> orders = Collections.nCopies(courses.size(), Orders.allStop(courses.stations()));
    return Runs.of(courses, orders).plan(new Source(Method.ALL_STOP, 0));
  }

  /** The plan that leaves the fewest passengers within a travel time; the first among equals. */
  static Optional<Plan> best(List<Plan> plans, double maxTravel) {
    return plans.stream()
        .filter(plan -> plan.travel <= maxTravel + TIE)
        .reduce((best, plan) -> plan.beats(best) ? plan : best);
  }

  /** The same plan as a find of the lookahead method. */
  Plan asLookahead() {
    return new Plan(Source.LOOKAHEAD, orders, left, travel);
  }

  /** Whether this is at least as good as another on both objectives. */
  boolean covers(Plan other) {
    return left <= other.left + TIE && travel <= other.travel + TIE;
  }

  /** Whether this leaves fewer passengers than another, or as many in less time. */
  boolean beats(Plan other) {
    return beats(left, travel, other);
  }

  static boolean beats(double left, double travel, Plan other) {
    return left < other.left - TIE || (left <= other.left + TIE && travel < other.travel - TIE);
  }
}
