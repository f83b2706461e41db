package org.railcap.metro;

import java.util.List;
import org.railcap.solver.Budget;

/**
 * Improves a plan with the orders that other plans give to a few trips in a row. Separate annealing
 * runs tend to get different parts of the day or the line right.
 */
final class Grafting {
  private static final int LONGEST_GRAFT = 8;

  private final Simulator simulator;
  private final double maxTravel;
  private Plan best;

  private Grafting(Courses courses, Plan stock, double maxTravel) {
    this.maxTravel = maxTravel;
    simulator = new Simulator(courses, stock);
    best = stock;
  }

  /** The best plan within the travel time that grafts lead to; never worse than the stock. */
  static Plan improve(
      Courses courses, Plan stock, List<Plan> donors, double maxTravel, Budget budget) {
    Grafting grafting = new Grafting(courses, stock, maxTravel);
    for (Plan donor : donors) {
      for (int trip = 0; trip < courses.size() && stock.beats(donor); trip++) {
        for (int length = 1; length <= LONGEST_GRAFT; length++) {
          grafting.tryGraft(donor, courses.platoon(trip, length));
        }
      }
      if (budget.over()) {
        break;
      }
    }
    return grafting.best;
  }

  private void tryGraft(Plan donor, int[] trips) {
    for (int trip : trips) {
      simulator.order(trip, donor.orders().get(trip));
    }
    if (simulator.keepIf(keepsSpacing(trips) && better())) {
      best = simulator.plan();
    }
  }

  private boolean keepsSpacing(int[] trips) {
    for (int trip : trips) {
      for (int position : simulator.orders(trip).skips) {
        if (simulator.neighbourSkips(trip, position)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean better() {
    simulator.retime();
    return simulator.travel() <= maxTravel + Plan.TIE
        && simulator.recarry(best.left() + Plan.TIE)
        && Plan.beats(simulator.left(), simulator.travel(), best);
  }
}
