package org.railcap.formation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks a plan against every rule of the problem. It shares no arithmetic with the searches. */
public final class Checker {
  private final Problem problem;
  private final Tally tally;
  private final List<String> faults = new ArrayList<>();

  private Checker(Problem problem, Plan plan) {
    this.problem = problem;
    this.tally = new Tally(problem, plan);
  }

  /** The rules that a plan breaks, each with its culprit; empty for a valid plan. */
  public static List<String> faults(Problem problem, Plan plan) {
    Checker checker = new Checker(problem, plan);
    plan.runs().forEach(checker::checkRun);
    plan.flows().forEach(checker::checkFlow);
    checker.checkServices();
    checker.checkCaps();
    checker.checkDemands();
    return checker.faults;
  }

  private void checkRun(Plan.Run run) {
    require(run.trains() > 0, problem.service(run.service()).name(), "has a run with no trains");
  }

  private void checkFlow(Plan.Flow flow) {
    Demand demand = problem.demand(flow.itinerary().demand());
    String name = demand.name();
    require(flow.wagons() > 0, name, "has a flow with no wagons");
    int at = demand.from();
    Set<Integer> visited = new HashSet<>(Set.of(at));
    for (int leg : flow.itinerary().services()) {
      Service service = problem.service(leg);
      require(service.from() == at, name, "boards a service that starts elsewhere");
      at = service.to();
      require(visited.add(at), name, "rides in a loop");
    }
    require(at == demand.to(), name, "ends away from its destination");
    int transfers = flow.itinerary().services().size() - 1;
    require(transfers <= problem.maxTransfers(), name, "has too many transfers");
  }

  private void checkServices() {
    for (int s = 0; s < problem.services().size(); s++) {
      String name = problem.service(s).name();
      Tally.Haul haul = tally.haul(s);
      require(haul.wagons() >= haul.minWagons(), name, "has too few wagons");
      require(haul.wagons() <= haul.maxWagons(), name, "has too many wagons");
      require(haul.tonnes() <= haul.maxTonnes() + Problem.TOLERANCE, name, "has too many tonnes");
    }
  }

  private void checkCaps() {
    for (int c = 0; c < problem.capCount(); c++) {
      Cap cap = problem.cap(c);
      require(tally.load(c) <= cap.most() + Problem.TOLERANCE, "too many", cap.describe());
    }
  }

  private void checkDemands() {
    for (int k = 0; k < problem.demands().size(); k++) {
      Demand demand = problem.demand(k);
      require(tally.refused(k) >= 0, demand.name(), "has wagons that nobody ordered");
      require(tally.refused(k) <= demand.maxRefused(), demand.name(), "is refused too often");
    }
  }

  private void require(boolean holds, String subject, String fault) {
    if (!holds) {
      faults.add(subject + " " + fault);
    }
  }
}
