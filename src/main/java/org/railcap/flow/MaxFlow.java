package org.railcap.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.flow.Graph.Tree;
import org.railcap.solver.Budget;

/**
 * The most trains that one flow can run alone on the links of its corridor, with the fewest
 * train-kilometres, by successive shortest paths. Single paths may break the detour limit, so with
 * one the figure is only an upper bound.
 */
final class MaxFlow {
  private final Graph graph;
  private final Corridor corridor;
  private final Flow flow;

  /** Trains on each link, negative where they run from its second station to its first. */
  private final int[] carried;

  private final Set<Integer> cut = new TreeSet<>();
  private final Map<Path, Integer> paths = new LinkedHashMap<>();
  private int bound;

  MaxFlow(Graph graph, Corridor corridor, Budget budget) {
    this.graph = graph;
    this.corridor = corridor;
    flow = corridor.flow();
    carried = new int[graph.linkCount()];
    augment(budget);
    decompose();
  }

  /** No plan gives the flow more trains. */
  int bound() {
    return bound;
  }

  /** The minimum cuts nearest to each end; empty unless they are what stopped the flow. */
  Set<Integer> cut() {
    return cut;
  }

  /** The paths with their trains, shortest first. */
  Map<Path, Integer> paths() {
    return paths;
  }

  private void augment(Budget budget) {
    double[] potential = new double[graph.stationCount()];
    Arrays.setAll(potential, station -> -corridor.kmToGo(station));
    while (bound < flow.maxTrains()) {
      if (budget.over()) {
        long ends = Math.min(capacityAt(flow.from()), capacityAt(flow.to()));
        bound = (int) Math.min(flow.maxTrains(), ends);
        return;
      }
      Tree tree = graph.tree(flow.from(), flow.to(), (at, link) -> cost(at, link, potential));
      if (!tree.reaches(flow.to())) {
        addCut(flow.from(), flow.to(), 1);
        addCut(flow.to(), flow.from(), -1);
        return;
      }
      double reach = tree.distance()[flow.to()];
      Arrays.setAll(potential, at -> potential[at] + Math.min(tree.distance()[at], reach));
      int trains = flow.maxTrains() - bound;
      for (Step step : steps(tree)) {
        int along = along(step.station(), step.link());
        trains = Math.min(trains, along < 0 ? -along : capacity(step.link()) - along);
      }
      send(steps(tree), trains);
      bound += trains;
    }
  }

  /**
   * The reduced length of a step, which is a saving where it cancels trains that run against it.
   */
  private double cost(int station, int link, double[] potential) {
    int along = along(station, link);
    if (along >= capacity(link)) {
      return Graph.BARRED;
    }
    double km = along < 0 ? -graph.km(link) : graph.km(link);
    return Math.max(0, km + potential[station] - potential[graph.otherEnd(station, link)]);
  }

  /** Adds the links between what one end can still reach and what leads on to the other end. */
  private void addCut(int end, int otherEnd, int sign) {
    Tree near = graph.tree(end, -1, (at, link) -> open(sign * along(at, link) < capacity(link)));
    Tree far =
        graph.tree(otherEnd, -1, (at, link) -> open(!near.reaches(at) && corridor.holds(link)));
    for (int link = 0; link < carried.length; link++) {
      int from = graph.link(link).from();
      int to = graph.link(link).to();
      boolean leaves = near.reaches(from) != near.reaches(to);
      if (leaves && corridor.holds(link) && far.reaches(near.reaches(from) ? to : from)) {
        cut.add(link);
      }
    }
  }

  private static double open(boolean passable) {
    return passable ? 1 : Graph.BARRED;
  }

  private void decompose() {
    Graph.Cost used = (at, link) -> along(at, link) > 0 ? graph.km(link) : Graph.BARRED;
    Tree tree = graph.tree(flow.from(), flow.to(), used);
    while (tree.reaches(flow.to())) {
      List<Step> steps = steps(tree);
      int trains = steps.stream().mapToInt(s -> along(s.station(), s.link())).min().orElseThrow();
      paths.put(new Path(corridor.index(), steps.stream().map(Step::link).toList()), trains);
      send(steps, -trains);
      tree = graph.tree(flow.from(), flow.to(), used);
    }
  }

  private record Step(int station, int link) {}

  private List<Step> steps(Tree tree) {
    List<Step> steps = new ArrayList<>();
    int station = flow.from();
    for (int link : graph.path(tree, flow.from(), flow.to())) {
      steps.add(new Step(station, link));
      station = graph.otherEnd(station, link);
    }
    return steps;
  }

  private void send(List<Step> steps, int trains) {
    for (Step step : steps) {
      carried[step.link()] += graph.link(step.link()).from() == step.station() ? trains : -trains;
    }
  }

  /** The trains that leave a station over a link, less those that arrive over it. */
  private int along(int station, int link) {
    return graph.link(link).from() == station ? carried[link] : -carried[link];
  }

  private int capacity(int link) {
    return corridor.holds(link) ? graph.capacity(link) : 0;
  }

  private long capacityAt(int station) {
    return Arrays.stream(graph.linksAt(station)).mapToLong(this::capacity).sum();
  }
}
