package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lists every valid plan of a tiny problem, with no solver. */
final class Exhaustive {
  private final Problem problem;
  private final List<Itinerary> itineraries = new ArrayList<>();
  private final List<Plan> plans = new ArrayList<>();

  private Exhaustive(Problem problem) {
    this.problem = problem;
    for (int k = 0; k < problem.demands().size(); k++) {
      itineraries.addAll(Problems.itineraries(problem, k));
    }
  }

  static List<Plan> plans(Problem problem) {
    Exhaustive all = new Exhaustive(problem);
    all.sendWagons(0, List.of());
    return all.plans;
  }

  static List<Score> scores(Problem problem) {
    return plans(problem).stream().map(plan -> new Tally(problem, plan).score()).toList();
  }

  private void sendWagons(int next, List<Plan.Flow> flows) {
    Tally tally = new Tally(problem, new Plan(List.of(), flows));
    if (next == itineraries.size()) {
      if (IntStream.range(0, problem.demands().size())
          .allMatch(k -> tally.carried(k) >= problem.demand(k).required())) {
        runTrains(0, tally, List.of(), flows);
      }
      return;
    }
    sendWagons(next + 1, flows);
    for (int wagons = 1; wagons <= tally.refused(itineraries.get(next).demand()); wagons++) {
      sendWagons(next + 1, Problems.with(flows, new Plan.Flow(itineraries.get(next), wagons)));
    }
  }

  /** Tries every number of trains that holds the wagons of a service, which has 1 or 2 routes. */
  private void runTrains(int service, Tally loads, List<Plan.Run> runs, List<Plan.Flow> flows) {
    if (service == problem.services().size()) {
      Plan plan = new Plan(runs.stream().filter(run -> run.trains() > 0).toList(), flows);
      Incumbent.Checked.of(problem, plan).ifPresent(valid -> plans.add(plan));
      return;
    }
    List<Train> routes = problem.service(service).routes();
    Train first = routes.get(0);
    Train last = routes.get(routes.size() - 1);
    long wagons = loads.haul(service).wagons();
    for (int a = 0; a <= wagons; a++) {
      for (int b = 0; b <= (routes.size() - 1) * wagons; b++) {
        if (a * first.minWagons() + b * last.minWagons() <= wagons
            && a * first.maxWagons() + b * last.maxWagons() >= wagons) {
          List<Plan.Run> more = Problems.with(runs, new Plan.Run(service, 0, a));
          runTrains(service + 1, loads, Problems.with(more, new Plan.Run(service, 1, b)), flows);
        }
      }
    }
  }
}
