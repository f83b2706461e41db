package org.railcap.metro;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.railcap.metro.PatternSearch.Option;
import org.railcap.solver.Budget;

/**
 * The method of the paper: each trip in turn takes the pattern that leaves the fewest passengers
 * among those within a slack of its fastest. It can also go through every slack at once, since the
 * plan changes only at the slacks where some trip gains a better option.
 */
final class Sequential {
  private static final double ANY = Double.POSITIVE_INFINITY;

  private static final int LADDER_STEPS = 3;

  /** Patterns looked at for one trip: all for three skips among 60 stations, and among 12. */
  private static final int THOROUGH = 40_000;

  private static final int HASTY = 200;

  private final Courses courses;
  private final Budget budget;
  private final int patternsPerTrip;
  private final Runs runs;
  private long patterns;
  private boolean complete = true;

  Sequential(Courses courses, Budget budget) {
    this(courses, budget, THOROUGH);
  }

  private Sequential(Courses courses, Budget budget, int patternsPerTrip) {
    this.courses = courses;
    this.budget = budget;
    this.patternsPerTrip = patternsPerTrip;
    runs = new Runs(courses);
  }

  /**
   * For plans that are only starting points: exact on short lines, and near enough on long ones.
   */
  static Sequential hasty(Courses courses, Budget budget) {
    return new Sequential(courses, budget, HASTY);
  }

  /** Whether every answer so far is exact, with no search cut short. */
  boolean complete() {
    return complete;
  }

  /** The plan for one slack. If time runs out, the remaining trips stop everywhere. */
  Plan plan(double slack) {
    for (int trip = 0; trip < courses.size(); trip++) {
      Orders orders = Orders.allStop(courses.stations());
      if (budget.over()) {
        complete = false;
      } else {
        List<Option> options = search(trip, slack, slack, ANY);
        orders = options.get(options.size() - 1).orders();
      }
      runs.simulate(trip, orders);
    }
    return runs.plan(new Plan.Source(Method.SEQUENTIAL, slack));
  }

  /**
   * The plans for a few slacks, from none to the time of all the skips that a trip may make; fewer
   * if time runs out.
   */
  List<Plan> ladder() {
    int skips = Math.min(courses.rules.maxSkips(), courses.stations() - 2);
    return IntStream.rangeClosed(0, LADDER_STEPS)
        .map(step -> step * skips / LADDER_STEPS)
        .distinct()
        .mapToObj(stops -> plan(stops * courses.rules.stopSeconds()))
        .takeWhile(plan -> !budget.over())
        .toList();
  }

  /**
   * Of the plans for all slacks, the best that beats a rival within a travel time, or else the
   * rival.
   *
   * @param floor by trip, a lower bound on those left by it and all later trips
   * @param maxPatterns the work after which to give up
   */
  Plan bestOfAllSlacks(Plan rival, double maxTravel, double[] floor, long maxPatterns) {
    Sweep sweep = new Sweep(floor, patterns + maxPatterns);
    Plan best = rival;
    do {
      Plan plan = sweep.descend(best.left());
      if (plan != null && plan.travel() <= maxTravel + Plan.TIE && plan.beats(best)) {
        best = plan;
      }
    } while (sweep.nextSlack());
    return best;
  }

  private List<Option> search(int trip, double fromSlack, double toSlack, double atMost) {
    PatternSearch search = new PatternSearch(courses, runs, trip, patternsPerTrip);
    List<Option> options = search.options(fromSlack, toSlack, atMost);
    patterns += search.patterns();
    complete &= search.complete();
    return options;
  }

  /** Raises the slack from 0, and each time redoes the plan from the first trip that changes. */
  private final class Sweep {
    private final double[] floor;
    private final long lastPattern;
    private final List<List<Option>> options = new ArrayList<>();

    /** By trip: the slack at which an earlier trip changes, and those left by earlier trips. */
    private final double[] validUntil = new double[courses.size() + 1];

    private final double[] leftBefore = new double[courses.size() + 1];
    private double slack;
    private int trip;
    private boolean abandoned;

    Sweep(double[] floor, long lastPattern) {
      this.floor = floor;
      this.lastPattern = lastPattern;
      validUntil[0] = ANY;
    }

    /** The plan for the current slack, or null if it leaves more than the ceiling. */
    @Nullable Plan descend(double ceiling) {
      while (trip < courses.size()) {
        if (patterns > lastPattern || budget.over()) {
          abandoned = true;
          complete = false;
          return null;
        }
        if (options.size() == trip) {
          double allowance = ceiling - leftBefore[trip] - floor[trip + 1];
          options.add(search(trip, slack, validUntil[trip], allowance));
        }
        if (!choose(trip++)) {
          return null;
        }
      }
      return runs.plan(new Plan.Source(Method.SEQUENTIAL, slack));
    }

    private boolean choose(int current) {
      List<Option> all = options.get(current);
      int within = (int) all.stream().filter(o -> o.excess() <= slack + Plan.TIE).count();
      double changesAt = within < all.size() ? all.get(within).excess() : ANY;
      validUntil[current + 1] = Math.min(validUntil[current], changesAt);
      if (within > 0) {
        runs.simulate(current, all.get(within - 1).orders());
        leftBefore[current + 1] = leftBefore[current] + runs.get(current).left;
      }
      return within > 0;
    }

    /** Moves on to the next slack that gives another plan, if there is one. */
    boolean nextSlack() {
      slack = validUntil[trip];
      if (abandoned || slack == ANY) {
        return false;
      }
      while (validUntil[trip] <= slack + Plan.TIE) {
        trip--;
      }
      options.subList(trip + 1, options.size()).clear();
      return true;
    }
  }
}
