package org.railcap.formation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.railcap.limits.Limit;
import org.railcap.solver.Budget;
import org.railcap.solver.Status;

/**
 * Plans trains for one objective, or for a compromise of all four. Every plan returned has passed
 * the {@link Checker}, every bound holds for the whole problem, and one budget covers all stages.
 * Where no plan is found, the refusal says whether none exists or time ran out.
 */
public final class Planner {
  private static final double PAYOFF_SHARE = 0.6;

  /** The quickest come first, so that each thread hands their spare time on. */
  private static final List<Objective> PAYOFF_ORDER =
      List.of(Objective.SHUNTING, Objective.UNUSED, Objective.PROFIT, Objective.TRAINS);

  private final Problem problem;
  private final Budget budget;
  private final Incumbent.Checked first;
  private final Map<Objective, Incumbent> ideals = new EnumMap<>(Objective.class);

  private Planner(Problem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    long routes = problem.services().stream().mapToLong(s -> s.routes().size()).sum();
    checkSize(routes, problem.demands().size(), problem.maxLegs());
    budget.report("Making a first plan");
    first = FirstPlan.find(problem, budget);
  }

  /** Refuses a job whose routes and candidate itinerary legs exceed the model size. */
  public static void checkSize(long routes, long demands, long legs) {
    Limit.MODEL_SIZE.check(
        routes + demands * Improver.CANDIDATES * legs,
        "service routes and candidate itinerary legs");
  }

  /** The best plan found for one objective. Ties go to profit, trains, shunting, unused tonnes. */
  public static Result best(Problem problem, Objective objective, Budget budget) {
    Planner planner = new Planner(problem, budget);
    Incumbent found = planner.ideal(objective);
    new Search(found).run(budget, boundShare(budget));
    budget.checkCancelled();
    Result.Ideal ideal = row(objective, found);
    return new Result(
        found.best().plan(),
        ideal.score(),
        ideal.score().of(objective),
        ideal.bound(),
        ideal.status(),
        List.of(ideal),
        List.of());
  }

  /** The payoff table, and the plan found nearest to its ideals or to the goals. */
  public static Result compromise(Problem problem, Preference preference, Budget budget) {
    Planner planner = new Planner(problem, budget);
    planner.solvePayoff();
    return planner.approach(preference);
  }

  /** A lone thread must leave time for the plan. */
  private static double boundShare(Budget budget) {
    return budget.threads() > 1 ? 1 : 0.45;
  }

  private Incumbent ideal(Objective objective) {
    return ideals.computeIfAbsent(
        objective, o -> new Incumbent(problem, new Criterion.Single(o, problem), first));
  }

  private void solvePayoff() {
    List<Function<Budget, Incumbent>> stages = new ArrayList<>();
    for (Objective objective : PAYOFF_ORDER) {
      Incumbent alone = ideal(objective);
      stages.add(
          own -> {
            new Search(alone).run(own, 0.3);
            return alone;
          });
    }
    budget.share(PAYOFF_SHARE).parallel(stages).forEach(alone -> share(alone.best()));
  }

  private void share(Incumbent.Checked plan) {
    ideals.values().forEach(alone -> alone.offer(plan));
  }

  private Map<Objective, Score> payoff() {
    Map<Objective, Score> payoff = new EnumMap<>(Objective.class);
    ideals.forEach((objective, alone) -> payoff.put(objective, alone.best().score()));
    return payoff;
  }

  /** A compromise that beats an unproved ideal replaces it, and the distance is measured anew. */
  private Result approach(Preference preference) {
    Incumbent.Checked start = first;
    for (boolean again = false; ; again = true) {
      Map<Objective, Score> payoff = payoff();
      Distance distance = preference.distance(payoff);
      Incumbent nearest = new Incumbent(problem, distance, start);
      ideals.values().forEach(alone -> nearest.offer(alone.best()));
      if (again) {
        // Little time is left, and the plan is good already: the bound comes first.
        new Relaxation(nearest).open(budget.share(0.8));
      }
      new Search(nearest).run(budget.share(0.9), boundShare(budget));
      budget.checkCancelled();
      start = nearest.best();
      share(start);
      if (payoff.equals(payoff())) {
        return result(nearest, distance);
      }
    }
  }

  private Result result(Incumbent nearest, Distance distance) {
    Score score = nearest.best().score();
    boolean proved = nearest.isOptimal() && ideals.values().stream().allMatch(Incumbent::isOptimal);
    return new Result(
        nearest.best().plan(),
        score,
        nearest.value(),
        nearest.bound(),
        Status.of(proved),
        Objective.ALL.stream().map(o -> row(o, ideal(o))).toList(),
        Objective.ALL.stream().map(o -> distance.standing(o, score)).toList());
  }

  private static Result.Ideal row(Objective objective, Incumbent alone) {
    return new Result.Ideal(
        objective,
        alone.best().score(),
        objective.signed(alone.bound()),
        Status.of(alone.isOptimal()));
  }
}
