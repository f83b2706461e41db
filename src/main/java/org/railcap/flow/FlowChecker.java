package org.railcap.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railcap.flow.FlowPlan.Route;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.flow.FlowProblem.Link;
import org.railcap.solver.Status;

/** Checks a plan against the problem as it was given, without a solver. */
final class FlowChecker {
  private static final double ROUNDING = 1e-8;

  private final FlowProblem problem;
  private final FlowPlan plan;
  private final Graph graph;
  private final List<String> violations = new ArrayList<>();

  private FlowChecker(FlowProblem problem, FlowPlan plan) {
    this.problem = problem;
    this.plan = plan;
    graph = new Graph(problem.stations(), problem.links());
  }

  /** Throws if the plan breaks a rule, which would be a fault of the search. */
  static void require(FlowProblem problem, FlowPlan plan) {
    List<String> violations = violations(problem, plan);
    if (!violations.isEmpty()) {
      throw new IllegalStateException("The plan failed its check: " + violations.get(0));
    }
  }

  static List<String> violations(FlowProblem problem, FlowPlan plan) {
    FlowChecker checker = new FlowChecker(problem, plan);
    plan.routes().forEach(checker::checkPath);
    checker.checkDetours();
    checker.checkLinks();
    checker.checkTotals();
    return checker.violations;
  }

  private void checkPath(Route route) {
    Flow flow = problem.flows().get(route.flow());
    String name = "a path of flow " + route.flow();
    expect(route.trains() > 0, name + " has no trains");
    Set<Integer> visited = new HashSet<>(Set.of(flow.from()));
    int station = flow.from();
    for (int index : route.links()) {
      Link link = graph.link(index);
      expect(link.from() == station || link.to() == station, name + " has a gap");
      station = link.otherEnd(station);
      expect(visited.add(station), name + " has a loop");
    }
    expect(station == flow.to(), name + " misses its destination");
    expect(isClose(route.km(), graph.km(route.links())), name + " has a wrong length");
  }

  private void checkDetours() {
    double[] longest = new double[problem.flows().size()];
    plan.routes().forEach(r -> longest[r.flow()] = Math.max(longest[r.flow()], r.km()));
    for (int index = 0; index < longest.length; index++) {
      Flow flow = problem.flows().get(index);
      if (longest[index] > 0 && Double.isFinite(flow.maxDetour())) {
        double allowed = flow.longestKm(graph.kmFrom(flow.from())[flow.to()]);
        expect(longest[index] <= allowed * (1 + ROUNDING), "flow " + index + " detours too far");
      }
    }
  }

  private void checkLinks() {
    long[] load = plan.trainsByLink(graph.linkCount());
    for (int link = 0; link < load.length; link++) {
      if (load[link] > graph.capacity(link)) {
        violations.add("link " + link + " is overloaded");
      }
    }
    for (int link : plan.binding()) {
      expect(load[link] >= graph.capacity(link), "link " + link + " binds but is not full");
    }
  }

  private void checkTotals() {
    long[] trains = plan.trainsByFlow();
    double value = 0;
    for (int index = 0; index < trains.length; index++) {
      Flow flow = problem.flows().get(index);
      expect(trains[index] <= flow.maxTrains(), "flow " + index + " has more trains than it wants");
      value += trains[index] * flow.weight();
    }
    boolean meetsBound = isClose(value, plan.bound());
    expect(isClose(value, plan.value()), "the value is not that of the trains");
    expect(value < plan.bound() || meetsBound, "the bound is below the value");
    expect(plan.status() != Status.OPTIMAL || meetsBound, "it is called optimal below its bound");
  }

  private static boolean isClose(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));
  }

  private void expect(boolean rule, String violation) {
    if (!rule) {
      violations.add(violation);
    }
  }
}
