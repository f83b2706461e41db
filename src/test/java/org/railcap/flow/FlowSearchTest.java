package org.railcap.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railcap.flow.FlowProblem.ANY_NUMBER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.flow.FlowProblem.Link;
import org.railcap.solver.Budget;
import org.railcap.solver.Status;

class FlowSearchTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  @Test
  void findsAndProvesTheOptimumOfTheArcFlowModel() {
    for (int seed = 0; seed < 15; seed++) {
      FlowProblem problem =
          SyntheticNetwork.grid(3 + seed % 2, 1 + seed % 3, 5, 1 + seed % 5, NO_LIMIT, seed);
      FlowPlan plan = solve(problem);
      assertThat(plan.value())
          .isCloseTo(ArcFlowModel.solve(problem, Budget.counted(9, 1)).value(), within(1e-6));
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void equalsExhaustiveSearchUnderDetourLimits() {
    for (int seed = 0; seed < 36; seed++) {
      FlowProblem problem = SyntheticNetwork.grid(3, 1, 2, 1 + seed % 3, 1 + seed % 4 * 0.4, seed);
      FlowPlan plan = solve(problem);
      assertThat(plan.value()).isEqualTo(exhaustive(problem));
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void theBoundHoldsHoweverEarlyTheSearchStops() {
    for (int seed = 0; seed < 2; seed++) {
      FlowProblem problem = SyntheticNetwork.grid(5, 2, 8, 7, seed % 2 == 0 ? NO_LIMIT : 1.4, seed);
      double best = solve(problem).value();
      for (double seconds : new double[] {0.001, 0.02, 0.1, 0.3}) {
        assertThat(FlowSearch.solve(problem, Budget.counted(seconds, seed)).bound())
            .isGreaterThanOrEqualTo(best);
      }
    }
  }

  @Test
  void negotiationAloneComesCloseFromBothSides() {
    FlowProblem problem = SyntheticNetwork.grid(6, 1, 20, 10, 1.4, 1);
    Graph graph = new Graph(problem.stations(), problem.links());
    List<Corridor> corridors =
        IntStream.range(0, 10)
            .mapToObj(i -> new Corridor(graph, i, problem.flows().get(i)))
            .toList();
    Budget budget = Budget.counted(30, 1);
    int[] most = corridors.stream().mapToInt(c -> new MaxFlow(graph, c, budget).bound()).toArray();
    double best = solve(problem).value();
    Negotiation negotiation = new Negotiation(graph, corridors, most, budget);
    while (negotiation.advance()) {
      assertThat(negotiation.bound(budget)).isBetween(best, 1.2 * best);
    }
    assertThat(negotiation.routing().value()).isGreaterThan(0.9 * best);
  }

  @Test
  void aPathSearchEndsWithItsBudgetAndStillGivesALowerBound() {
    FlowProblem problem = SyntheticNetwork.grid(40, 1, 9, 1, NO_LIMIT, 1);
    Graph graph = new Graph(problem.stations(), problem.links());
    Corridor corridor = new Corridor(graph, 0, new Flow(0, 40 * 40 - 1, 1, NO_LIMIT, ANY_NUMBER));
    PathSearch search = new PathSearch(graph, corridor, link -> 1, (station, km) -> 0);
    assertThat(search.below(NO_LIMIT, Budget.counted(1, 1)).cost()).isEqualTo(2 * 39);
    PathSearch.Cheapest cutShort = search.below(NO_LIMIT, Budget.counted(0, 1));
    assertThat(cutShort.path()).isEmpty();
    assertThat(cutShort.cost()).isBetween(1.0, 2 * 39.0);
  }

  @Test
  void halfTrainsAreNotPromised() {
    List<Link> star = List.of(new Link(0, 3, 1, 1), new Link(1, 3, 1, 1), new Link(2, 3, 1, 1));
    List<Flow> flows =
        IntStream.range(0, 3)
            .mapToObj(i -> new Flow(i, (i + 1) % 3, 2 + i / 10.0, NO_LIMIT, ANY_NUMBER))
            .toList();
    FlowPlan plan = solve(new FlowProblem(4, star, flows));
    assertThat(plan.trainsByFlow()).containsExactly(0, 0, 1);
    assertThat(plan.bound()).isEqualTo(2.2);
  }

  @Test
  void theBindingLinksOfOneFlowCutItOff() {
    for (int seed = 0; seed < 30; seed++) {
      FlowProblem problem = SyntheticNetwork.grid(6, 1 + seed % 3, 9, 1, NO_LIMIT, seed);
      Set<Integer> binding = solve(problem).binding();
      Flow flow = problem.flows().get(0);
      Graph.Tree tree =
          new Graph(problem.stations(), problem.links())
              .tree(
                  flow.from(), flow.to(), (at, link) -> binding.contains(link) ? Graph.BARRED : 1);
      assertThat(tree.reaches(flow.to())).isFalse();
    }
  }

  private static FlowPlan solve(FlowProblem problem) {
    return FlowSearch.solve(problem, Budget.counted(10, 1));
  }

  private static double exhaustive(FlowProblem problem) {
    Graph graph = new Graph(problem.stations(), problem.links());
    List<Path> allowed = new ArrayList<>();
    for (int index = 0; index < problem.flows().size(); index++) {
      Flow flow = problem.flows().get(index);
      List<List<Integer>> all = paths(graph, flow.from(), flow.to(), new HashSet<>());
      double shortest = all.stream().mapToDouble(graph::km).min().orElseThrow();
      for (List<Integer> links : all) {
        if (graph.km(links) <= shortest * flow.maxDetour() + 1e-9) {
          allowed.add(new Path(index, links));
        }
      }
    }
    return best(problem, allowed, problem.links().stream().mapToInt(Link::capacity).toArray());
  }

  private static List<List<Integer>> paths(Graph graph, int from, int to, Set<Integer> visited) {
    List<List<Integer>> paths = new ArrayList<>();
    if (from == to) {
      paths.add(new ArrayList<>());
    } else if (visited.add(from)) {
      for (int link : graph.linksAt(from)) {
        for (List<Integer> rest : paths(graph, graph.otherEnd(from, link), to, visited)) {
          rest.add(link);
          paths.add(rest);
        }
      }
      visited.remove(from);
    }
    return paths;
  }

  /** Either the first path gets one more train, or it gets no more. */
  private static double best(FlowProblem problem, List<Path> paths, int[] room) {
    if (paths.isEmpty()) {
      return 0;
    }
    double without = best(problem, paths.subList(1, paths.size()), room);
    int[] left = room.clone();
    paths.get(0).links().forEach(link -> left[link]--);
    if (Arrays.stream(left).anyMatch(spare -> spare < 0)) {
      return without;
    }
    return Math.max(
        without, problem.flows().get(paths.get(0).flow()).weight() + best(problem, paths, left));
  }
}
