package org.railcap.flow;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/**
 * The problem with fractional trains, as a linear program over paths. Paths enter when the prices
 * of the links make them pay, and a link gets its row only once it has been overloaded.
 */
final class PathProgram {
  static final double TOLERANCE = 1e-6;

  /** A surcharge on full links that steers new paths round them, and so saves many rounds. */
  private static final double CROWDING_PRICE = 1e-5;

  /** Other rounds search exactly only where a rough search finds no paying path. */
  private static final int ROUNDS_PER_EXACT_BOUND = 3;

  private final MPSolver solver;
  private final Graph graph;
  private final List<Corridor> corridors;
  private final List<Guides> guides;
  private final int[] mostTrains;
  private final double topWeight;
  private final Map<Path, MPVariable> columns = new LinkedHashMap<>();
  private final Map<Integer, MPConstraint> linkRows = new LinkedHashMap<>();
  private final List<MPConstraint> flowRows = new ArrayList<>();

  private final Map<Path, Double> solution = new LinkedHashMap<>();
  private final double[] load;
  private final double[] linkPrice;
  private final double[] flowPrice;
  private double bound = Double.POSITIVE_INFINITY;
  private int rounds;

  /** Starts without paths; {@code mostTrains} is an upper bound for each flow. */
  PathProgram(MPSolver solver, Graph graph, List<Corridor> corridors, int[] mostTrains) {
    this.solver = solver;
    this.graph = graph;
    this.corridors = corridors;
    this.mostTrains = mostTrains;
    topWeight = corridors.stream().mapToDouble(c -> c.flow().weight()).max().orElseThrow();
    guides = corridors.stream().map(c -> new Guides(graph, c, worth(c.index()))).toList();
    load = new double[graph.linkCount()];
    linkPrice = new double[graph.linkCount()];
    flowPrice = new double[corridors.size()];
    Arrays.stream(mostTrains).forEach(most -> flowRows.add(atMost(most)));
    solver.objective().setMaximization();
    // Without presolve, each solve starts from the basis of the one before.
    solver.setSolverSpecificParametersAsString("use_preprocessing: false");
  }

  Set<Path> paths() {
    return columns.keySet();
  }

  /** The fractional trains of the last solve, on the paths that have any. */
  Map<Path, Double> solution() {
    return solution;
  }

  /** An upper bound on the value of any plan, over all allowed paths and not just those here. */
  double bound() {
    return bound;
  }

  /** Whether more capacity on the link would have been worth something in the last solve. */
  boolean isPriced(int link) {
    return linkPrice[link] > TOLERANCE;
  }

  /** Adds a path, and says whether it is new. */
  boolean add(Path path) {
    if (columns.containsKey(path)) {
      return false;
    }
    MPVariable column = solver.makeNumVar(0, MPSolver.infinity(), "");
    columns.put(path, column);
    solver.objective().setCoefficient(column, worth(path.flow()));
    flowRows.get(path.flow()).setCoefficient(column, 1);
    for (int link : path.links()) {
      MPConstraint row = linkRows.get(link);
      if (row != null) {
        row.setCoefficient(column, 1);
      }
    }
    return true;
  }

  /** From now on, solutions hold at least the trains of this routing. */
  void require(Routing routing) {
    columns.forEach((path, column) -> column.setLb(routing.trainsOn(path)));
  }

  /** Solves over the paths so far. False if time ran out, which leaves an earlier solution. */
  boolean solve(Budget budget) {
    do {
      if (budget.over() || OrTools.solve(solver, budget) != MPSolver.ResultStatus.OPTIMAL) {
        return false;
      }
      readSolution();
    } while (addOverloadedLinks());
    return true;
  }

  /** Solves and adds paths in turn; says whether it got so far that no path pays. */
  boolean relax(Budget budget) {
    IntPredicate usable = link -> graph.capacity(link) > 0;
    while (solve(budget)) {
      if (!price(usable, CROWDING_PRICE, true, budget) && !price(usable, 0, true, budget)) {
        return true;
      }
    }
    return false;
  }

  /** Adds paying paths that have room beside a routing, and says whether there was any. */
  boolean addPayingPathsBeside(Routing routing, Budget budget) {
    return price(routing::hasRoom, CROWDING_PRICE, false, budget);
  }

  /**
   * Adds a paying path for each flow. If all paths were open to the search, the prices also give a
   * bound: what the links' capacities cost, plus what each flow could still gain by running its
   * most trains on its cheapest path.
   */
  private boolean price(IntPredicate usable, double surcharge, boolean bounds, Budget budget) {
    double[] prices = new double[load.length];
    double total = 0;
    for (int link = 0; link < prices.length; link++) {
      int capacity = graph.capacity(link);
      double price = linkPrice[link] + (load[link] > capacity - 1 + TOLERANCE ? surcharge : 0);
      prices[link] = usable.test(link) ? price : Graph.BARRED;
      total += price * capacity;
    }
    boolean thorough = bounds && ++rounds % ROUNDS_PER_EXACT_BOUND == 0;
    boolean added = false;
    for (Corridor corridor : corridors) {
      if (budget.over()) {
        return added;
      }
      int flow = corridor.index();
      IntToDoubleFunction cost = link -> corridor.holds(link) ? prices[link] : Graph.BARRED;
      PathSearch.Guide guide = guides.get(flow).at(cost);
      PathSearch search = new PathSearch(graph, corridor, cost, guide);
      double paying = worth(flow) - flowPrice[flow];
      double least = guide.toGo(corridor.flow().from(), 0);
      boolean found = addIfPaying(search.roughly().below(paying, budget), paying);
      added |= found;
      if (!found || thorough) {
        PathSearch.Cheapest cheapest = search.below(paying, budget);
        added |= addIfPaying(cheapest, paying);
        least = Math.max(least, cheapest.cost());
      }
      total += mostTrains[flow] * Math.max(0, worth(flow) - least);
    }
    if (bounds) {
      bound = Math.min(bound, total * topWeight);
    }
    return added;
  }

  private boolean addIfPaying(PathSearch.Cheapest found, double paying) {
    return found.cost() < paying - TOLERANCE / 100 && found.path().map(this::add).orElse(false);
  }

  private void readSolution() {
    solution.clear();
    Arrays.fill(load, 0);
    columns.forEach(
        (path, column) -> {
          double trains = column.solutionValue();
          if (trains > TOLERANCE) {
            solution.put(path, trains);
            path.links().forEach(link -> load[link] += trains);
          }
        });
    linkRows.forEach((link, row) -> linkPrice[link] = Math.max(0, row.dualValue()));
    Arrays.setAll(flowPrice, flow -> Math.max(0, flowRows.get(flow).dualValue()));
  }

  /** Adds a row for the most overloaded link of each path in use, if any is overloaded. */
  private boolean addOverloadedLinks() {
    Map<Integer, MPConstraint> added = new LinkedHashMap<>();
    for (Path path : solution.keySet()) {
      int worst = path.links().get(0);
      for (int link : path.links()) {
        worst = overload(link) > overload(worst) ? link : worst;
      }
      if (overload(worst) > TOLERANCE && !linkRows.containsKey(worst)) {
        added.computeIfAbsent(worst, link -> atMost(graph.capacity(link)));
      }
    }
    if (added.isEmpty()) {
      return false;
    }
    columns.forEach(
        (path, column) -> {
          for (Integer link : path.links()) {
            MPConstraint row = added.get(link);
            if (row != null) {
              row.setCoefficient(column, 1);
            }
          }
        });
    linkRows.putAll(added);
    return true;
  }

  private double overload(int link) {
    return load[link] - graph.capacity(link);
  }

  private MPConstraint atMost(int limit) {
    return solver.makeConstraint(-MPSolver.infinity(), limit);
  }

  /** A flow's weight on a scale where the greatest is 1, so that tolerances mean the same. */
  private double worth(int flow) {
    return corridors.get(flow).flow().weight() / topWeight;
  }
}
