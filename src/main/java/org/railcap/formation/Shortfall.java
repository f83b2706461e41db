package org.railcap.formation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railcap.fault.Refusal;
import org.railcap.solver.Budget;

/**
 * Settles whether a problem has a plan, by minimising the wagons refused beyond their share. That
 * is the profit of a twin problem, in which nothing costs or earns anything, every wagon may be
 * refused, and each demand is split into its required wagons, whose refusal costs 1, and the rest.
 */
final class Shortfall {
  private final Problem problem;
  private final Problem twin;

  Shortfall(Problem problem) {
    this.problem = problem;
    List<Demand> halves = new ArrayList<>();
    for (Demand demand : problem.demands()) {
      halves.add(part(demand, demand.required(), 1));
      halves.add(part(demand, demand.maxRefused(), 0));
    }
    List<Service> services = problem.services().stream().map(Shortfall::costless).toList();
    twin = new Problem(problem.yards(), problem.tracks(), services, halves, problem.maxTransfers());
  }

  private static Demand part(Demand whole, int wagons, double lostCost) {
    return new Demand(
        whole.name(), whole.from(), whole.to(), wagons, whole.wagonTonnes(), 0, lostCost, wagons);
  }

  private static Service costless(Service service) {
    List<Train> routes =
        service.routes().stream()
            .map(r -> new Train(r.tracks(), 0, r.minWagons(), r.maxWagons(), r.maxTonnes()))
            .toList();
    return new Service(service.name(), service.from(), service.to(), 0, routes);
  }

  /**
   * Returns a plan with no shortfall, or refuses: for want of a plan if that is proved, and
   * otherwise for want of time.
   *
   * @param candidates itineraries over which to look for limits whose raising would help
   */
  Incumbent.Checked eliminate(List<Itinerary> candidates, Budget budget) {
    budget.report("Looking for a plan that carries enough of every demand");
    Incumbent least =
        new Incumbent(
            twin,
            new Criterion.Single(Objective.PROFIT, true, "balance of required wagons"),
            Incumbent.Checked.of(twin, Plan.EMPTY).orElseThrow());
    least.prove(0);
    new Search(least).run(budget.share(0.8), 0.5);
    Plan best = merged(least.best().plan());
    return Incumbent.Checked.of(problem, best)
        .orElseThrow(() -> refusal(best, Math.round(least.bound()), candidates, budget));
  }

  private Refusal refusal(Plan best, long bound, List<Itinerary> candidates, Budget budget) {
    budget.checkCancelled();
    Diagnosis diagnosis = new Diagnosis(problem, best);
    return bound > 0
        ? Refusal.noPlan(diagnosis.impossible(bound, candidates, budget))
        : Refusal.outOfTime(diagnosis.undecided());
  }

  private static Plan merged(Plan split) {
    Map<Itinerary, Integer> wagons = new LinkedHashMap<>();
    for (Plan.Flow flow : split.flows()) {
      Itinerary half = flow.itinerary();
      wagons.merge(new Itinerary(half.demand() / 2, half.services()), flow.wagons(), Integer::sum);
    }
    return new Plan(
        split.runs(),
        wagons.entrySet().stream().map(e -> new Plan.Flow(e.getKey(), e.getValue())).toList());
  }
}
