package org.railcap.metro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.railcap.solver.Budget;

/**
 * The search across trips. One line of work anneals within the travel limit. Another improves
 * faster, sequential plans for the frontier. At the end the best plan is compared with the
 * sequential plans of every slack. The work depends on the size of the job alone, not on the
 * machine.
 */
final class Lookahead {
  /** The usual {@linkplain Simulator#work work} is this times a root of the queues followed. */
  private static final double BASE_WORK = 6e6;

  private static final double WORK_EXPONENT = 0.445;

  /** One annealing run settles after about this work times the square of the queues followed. */
  private static final double SETTLING_WORK = 4;

  private static final double LEAST_RUN_WORK = 3e6;
  private static final int MOST_RUNS = 8;

  /** The share of the work for a search that is not after the main objective. */
  private static final double SIDE_SHARE = 0.1;

  /** The share of the time limit for annealing; the rest is for the comparison with all slacks. */
  private static final double ANNEALING_TIME = 0.8;

  /** Stop patterns that the comparison may look at. */
  private static final double PATTERNS = 1.5e6;

  private final Courses courses;
  private final Plan allStop;
  private final double[] floor;
  private final double maxTravel;
  private final double effort;
  private final double work;
  private final int runs;
  private boolean complete = true;

  /**
   * Prepares a search.
   *
   * @param floor by trip, a lower bound on those left by it and all later trips
   */
  Lookahead(Courses courses, Plan allStop, double[] floor, double maxTravel, double effort) {
    this.courses = courses;
    this.allStop = allStop;
    this.floor = floor;
    this.maxTravel = maxTravel;
    this.effort = effort;
    double cells = (double) courses.cells();
    double runWork = Math.max(LEAST_RUN_WORK, SETTLING_WORK * cells * cells);
    work = effort * Math.min(BASE_WORK * StrictMath.pow(cells, WORK_EXPONENT), MOST_RUNS * runWork);
    runs = (int) Math.max(1, Math.min(MOST_RUNS, work / runWork));
  }

  /** All plans worth showing, all-stop first. */
  List<Plan> plans(Budget budget) {
    List<Plan> plans = new ArrayList<>(List.of(allStop));
    List<Function<Budget, List<Plan>>> lanes = List.of(this::withinLimit, this::faster);
    budget.report("Searching across trips");
    budget.share(ANNEALING_TIME).parallel(lanes).forEach(plans::addAll);
    Optional<Plan> best = Plan.best(plans, maxTravel).filter(plan -> !meetsBound(plan));
    if (best.isPresent()) {
      budget.report("Comparing with the sequential plans");
      Sequential sequential = new Sequential(courses, budget);
      long patterns = (long) (PATTERNS * Math.max(1, effort));
      plans.add(sequential.bestOfAllSlacks(best.get(), maxTravel, floor, patterns));
      complete = sequential.complete();
    }
    return plans;
  }

  /** Whether it is sure that no sequential plan within the travel limit leaves fewer passengers. */
  boolean complete() {
    return complete;
  }

  private List<Plan> withinLimit(Budget budget) {
    boolean allStopFits = allStop.travel() <= maxTravel + Plan.TIE;
    Plan start = allStopFits ? allStop : Sequential.hasty(courses, budget).plan(0);
    double each = (meetsBound(start) ? SIDE_SHARE : 1) * work / runs;
    List<Plan> found = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      Budget share = budget.share(1.0 / (runs - run + SIDE_SHARE));
      long seed = budget.seed() * MOST_RUNS + run;
      found.add(Annealing.improve(courses, start, maxTravel, each, seed, share));
    }
    return Plan.best(found, maxTravel).map(Plan::asLookahead).stream()
        .map(plan -> Grafting.improve(courses, plan, found, maxTravel, budget))
        .map(plan -> HoldTrimming.trim(courses, plan, budget))
        .toList();
  }

  private List<Plan> faster(Budget budget) {
    Sequential sequential = Sequential.hasty(courses, budget);
    List<Plan> starts = sequential.ladder();
    List<Plan> plans = new ArrayList<>(starts);
    for (int i = 0; i < starts.size(); i++) {
      Plan start = starts.get(i);
      if (start.travel() < allStop.travel()) {
        Budget share = budget.share(1.0 / (starts.size() - i));
        Plan plan =
            Annealing.improve(
                courses, start, start.travel(), SIDE_SHARE * work, budget.seed(), share);
        plans.add(HoldTrimming.trim(courses, plan, budget));
      }
    }
    return sequential.complete() ? plans : plans.stream().map(Plan::asLookahead).toList();
  }

  private boolean meetsBound(Plan plan) {
    return plan.left() <= floor[0] + Plan.TIE;
  }
}
