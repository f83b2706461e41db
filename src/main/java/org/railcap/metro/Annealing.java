package org.railcap.metro;

import java.util.SplittableRandom;
import org.railcap.solver.Budget;

/**
 * Simulated annealing over the skips and holds of all trips, for the fewest passengers left within
 * a travel time. Time above that limit is allowed at a price, which rises while the plan is over it
 * and falls while it is not. Only changes of skips may make a plan worse: holds that drifted at
 * random would use up the travel time.
 *
 * <p>It cools by work done, so a seed gives the same plan on any machine, unless more than half of
 * the time budget goes by: then it cools by the clock.
 */
final class Annealing {
  private static final int MOVES_PER_ROUND = 100;
  private static final double HOLD_MOVES = 0.3;
  private static final double PLATOON_MOVES = 0.1;
  private static final double EXCHANGE_MOVES = 0.3;
  private static final double LONGEST_PLATOON = 10;
  private static final double MOVES_IN_CROWDED_PART = 0.75;

  /** First and last temperature, as shares of a train load. */
  private static final double HOT = 0.02;

  private static final double COLD = 0.0003;

  /** Prices are passengers for a second of travel. Within the limit it only breaks ties. */
  private static final double TIE_PRICE = 1e-4;

  private static final double LEAST_PRICE = 0.01;
  private static final double MOST_PRICE = 1e4;
  private static final double PRICE_STEP = 1.02;

  private final Courses courses;
  private final Simulator simulator;
  private final SplittableRandom random;
  private final HoldMoves holds;
  private final SkipMoves skips;
  private final double maxTravel;
  private final double trainLoad;

  /** The trips up to the last that leaves anyone at the start. */
  private final int crowdedPart;

  private double price = 1;
  private Plan best;

  private Annealing(Courses courses, Plan start, double maxTravel, long seed) {
    this.courses = courses;
    this.maxTravel = maxTravel;
    simulator = new Simulator(courses, start);
    random = new SplittableRandom(seed);
    holds = new HoldMoves(courses, simulator, random);
    skips = new SkipMoves(courses, simulator, holds, random);
    trainLoad = Math.min(courses.rules.capacity(), start.left());
    int part = courses.size();
    while (part > 0 && simulator.left(part - 1) == 0) {
      part--;
    }
    crowdedPart = part == 0 ? courses.size() : part;
    best = start;
  }

  /** The best plan found within the travel time, or the start if none is better. */
  static Plan improve(
      Courses courses, Plan start, double maxTravel, double work, long seed, Budget budget) {
    Annealing search = new Annealing(courses, start, maxTravel, seed);
    double seconds = budget.remainingSeconds();
    double progress = 0;
    while (progress < 1 && !budget.over()) {
      search.round(progress);
      double byClock = 1 - 2 * budget.remainingSeconds() / seconds;
      progress = Math.max(search.simulator.work() / work, byClock);
    }
    return search.best;
  }

  private void round(double progress) {
    double temperature = trainLoad * HOT * StrictMath.pow(COLD / HOT, progress);
    for (int i = 0; i < MOVES_PER_ROUND; i++) {
      if (simulator.keepIf(move(temperature))) {
        remember();
      }
    }
    price = withinLimit(simulator.travel()) ? price / PRICE_STEP : price * PRICE_STEP;
    price = Math.max(LEAST_PRICE, Math.min(MOST_PRICE, price));
  }

  /** Makes a random change, and says whether to keep it. */
  private boolean move(double temperature) {
    double cost = simulator.left() + timeCost();
    int trip = random.nextInt(chance(MOVES_IN_CROWDED_PART) ? crowdedPart : courses.size());
    if (chance(HOLD_MOVES)) {
      return (chance(PLATOON_MOVES) ? holds.changeAll(platoon(trip)) : holds.change(trip))
          && costsAtMost(cost - Plan.TIE);
    }
    return changeSkips(trip)
        && costsAtMost(cost - temperature * StrictMath.log(1 - random.nextDouble()));
  }

  private boolean changeSkips(int trip) {
    if (chance(EXCHANGE_MOVES)) {
      return skips.exchange(platoon(trip));
    }
    return chance(PLATOON_MOVES) ? skips.changeAll(platoon(trip)) : skips.change(trip);
  }

  /** A trip and a random number of those behind it. */
  private int[] platoon(int leader) {
    return courses.platoon(leader, 1 + (int) StrictMath.pow(LONGEST_PLATOON, random.nextDouble()));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private boolean costsAtMost(double cost) {
    simulator.retime();
    return simulator.recarry(cost - timeCost());
  }

  private double timeCost() {
    double over = simulator.travel() - maxTravel;
    return over * (over > 0 ? price + TIE_PRICE : TIE_PRICE);
  }

  private void remember() {
    if (withinLimit(simulator.travel())
        && (!withinLimit(best.travel())
            || Plan.beats(simulator.left(), simulator.travel(), best))) {
      best = simulator.plan();
    }
  }

  private boolean withinLimit(double travel) {
    return travel <= maxTravel + Plan.TIE;
  }
}
