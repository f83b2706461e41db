package org.railcap.metro;

import org.railcap.solver.Budget;

/**
 * Takes out of a plan the waiting that does next to no good, which a search by chance leaves in it.
 */
final class HoldTrimming {
  /** A hold is removed whole, or shortened in halving steps down to this. */
  private static final int SHORTEST_CUT_SECONDS = 4;

  /** A hold must spare this many passengers for each second that it adds to the travel time. */
  private static final double LEAST_WORTH = 0.01;

  private static final double NOISE = 1e-9;

  private final Simulator simulator;

  private HoldTrimming(Courses courses, Plan plan) {
    simulator = new Simulator(courses, plan);
  }

  /** The plan with shorter holds. It is never slower, since less waiting makes no trip later. */
  static Plan trim(Courses courses, Plan plan, Budget budget) {
    HoldTrimming trimming = new HoldTrimming(courses, plan);
    boolean changed = false;
    for (int trip = 0; trip < courses.size() && !budget.over(); trip++) {
      for (int position = 0; position < courses.stations(); position++) {
        changed |= trimming.shorten(trip, position);
      }
    }
    return changed ? trimming.simulator.plan() : plan;
  }

  private boolean shorten(int trip, int position) {
    int before = simulator.orders(trip).holds[position];
    int hold = before;
    for (int cut = hold; hold > 0 && cut >= Math.min(before, SHORTEST_CUT_SECONDS); cut /= 2) {
      double travel = simulator.travel();
      simulator.order(trip, simulator.orders(trip).hold(position, hold - cut));
      simulator.retime();
      double mostLeft = simulator.left() + LEAST_WORTH * (travel - simulator.travel()) + NOISE;
      hold -= simulator.keepIf(simulator.recarry(mostLeft)) ? cut : 0;
    }
    return hold < before;
  }
}
