package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railcap.fault.Refusal;
import org.railcap.solver.Budget;

/** Finds a valid plan quickly, or else says why there is none. */
final class FirstPlan {
  private static final int CANDIDATES = 12;
  private static final long MOVES_PER_DEMAND = 300;
  private static final long MIN_MOVES = 5000;

  private FirstPlan() {}

  static Incumbent.Checked find(Problem problem, Budget budget) {
    Tariff tariff = Tariff.plain(problem);
    List<Itinerary> candidates = new ArrayList<>();
    List<Plan.Flow> cheapest = new ArrayList<>();
    List<Demand> stranded = new ArrayList<>();
    for (int k = 0; k < problem.demands().size(); k++) {
      if (k % 64 == 63 && budget.over()) {
        budget.checkCancelled();
        throw Refusal.outOfTime("the time ended before a first plan was made. Raise timeLimit.");
      }
      ItineraryFinder.Found found = ItineraryFinder.find(problem, tariff, k, CANDIDATES);
      candidates.addAll(found.itineraries());
      if (!found.cheapest().isEmpty()) {
        cheapest.add(new Plan.Flow(found.itineraries().get(0), problem.demand(k).wagons()));
      } else if (found.all() && problem.demand(k).required() > 0) {
        stranded.add(problem.demand(k));
      }
    }
    if (!stranded.isEmpty()) {
      throw Refusal.noPlan(Diagnosis.stranded(problem, stranded));
    }
    return anneal(
            new Ways(
                problem, candidates, IntStream.range(0, problem.demands().size()).boxed().toList()),
            new Plan(List.of(), cheapest),
            budget.share(0.5))
        .flatMap(plan -> Incumbent.Checked.of(problem, plan))
        .orElseGet(() -> new Shortfall(problem).eliminate(candidates, budget));
  }

  private static Optional<Plan> anneal(Ways ways, Plan start, Budget budget) {
    Problem problem = ways.problem();
    if (problem.demands().isEmpty()) {
      return Optional.of(Plan.EMPTY);
    }
    Criterion profit = new Criterion.Single(Objective.PROFIT, problem);
    Annealer.Schedule schedule = Annealer.Schedule.of(new Grain(problem), profit.rates());
    return new Annealer(ways, profit, start, schedule, budget.seed())
        .run(budget, MIN_MOVES + MOVES_PER_DEMAND * problem.demands().size());
  }
}
