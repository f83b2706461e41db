package org.railcap.flow;

import com.google.ortools.linearsolver.MPSolver;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.railcap.flow.FlowPlan.Route;
import org.railcap.limits.Limit;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;
import org.railcap.solver.Status;

/**
 * Finds the most valuable whole trains for a {@link FlowProblem}, with a bound.
 *
 * <p>It works in stages, and stops as soon as a plan meets the bound: a maximum flow for each flow
 * alone; a {@link Negotiation} between the flows; the linear program over paths, then rounded; and
 * CP-SAT on the paths found, or on all paths where they are few.
 */
public final class FlowSearch {
  private static final double ROUNDING = 1e-9;

  /** The rest of the time is kept for ending the last stage and checking the plan. */
  private static final double SEARCH_SHARE = 0.9;

  /** Links times flows, beyond which the linear program gets only the time that is left over. */
  private static final int LARGEST_PROGRAM = 100_000;

  private static final int STEPS_TO_LIST_ALL_PATHS = 40_000;

  private final Reduction reduction;
  private final Graph graph;
  private final Budget budget;
  private final List<Corridor> corridors = new ArrayList<>();
  private final List<MaxFlow> alone = new ArrayList<>();
  private final Set<Path> known = new LinkedHashSet<>();
  private final double grain;
  private List<Integer> priced = List.of();
  private Routing best;
  private double bound = Double.POSITIVE_INFINITY;

  private FlowSearch(FlowProblem problem, Budget budget) {
    this.budget = budget;
    reduction = new Reduction(problem);
    FlowProblem reduced = reduction.problem();
    Limit.MODEL_SIZE.check(
        (long) reduced.links().size() * reduced.flows().size(),
        "flows times stretches between junctions");
    graph = new Graph(reduced.stations(), reduced.links());
    for (FlowProblem.Flow flow : reduced.flows()) {
      budget.checkCancelled();
      corridors.add(new Corridor(graph, corridors.size(), flow));
    }
    grain = grain(problem);
    best = new Routing(graph, corridors);
  }

  /** Returns a plan that has passed the {@link FlowChecker}. */
  public static FlowPlan solve(FlowProblem problem, Budget budget) {
    FlowSearch search = new FlowSearch(problem, budget.share(SEARCH_SHARE));
    search.run();
    budget.checkCancelled();
    FlowPlan plan = search.plan();
    FlowChecker.require(problem, plan);
    return plan;
  }

  private void run() {
    routeEachAlone(budget.share(0.4));
    boolean large = (long) graph.linkCount() * corridors.size() > LARGEST_PROGRAM;
    if (!proved() && corridors.size() > 1) {
      negotiate(budget.share(large ? 0.8 : 0.3));
    }
    if (!large || budget.remainingSeconds() > budget.elapsedSeconds()) {
      if (!proved() && !budget.over()) {
        Budget stage = budget.share(0.7);
        offer(OrTools.withLinearSolver("GLOP", solver -> relaxAndRound(solver, stage)));
      }
      if (!proved() && !budget.over()) {
        selectPaths();
      }
    }
    best.shorten(budget.share(0.5));
  }

  private void routeEachAlone(Budget stage) {
    Routing merged = new Routing(graph, corridors);
    double sum = 0;
    stage.parallel(maxFlowTasks(stage.threads())).forEach(alone::addAll);
    for (Corridor corridor : corridors) {
      MaxFlow most = alone.get(corridor.index());
      sum += corridor.flow().weight() * most.bound();
      most.paths().keySet().removeIf(path -> !corridor.allows(graph.km(path.links())));
      most.paths().forEach(merged::add);
      known.addAll(most.paths().keySet());
    }
    tighten(sum);
    merged.fill(stage);
    offer(merged);
  }

  /** The flows in order, in one batch for each thread. */
  private List<Function<Budget, List<MaxFlow>>> maxFlowTasks(int threads) {
    List<Function<Budget, List<MaxFlow>>> tasks = new ArrayList<>();
    int size = (corridors.size() + threads - 1) / threads;
    for (int first = 0; first < corridors.size(); first += size) {
      List<Corridor> batch = corridors.subList(first, Math.min(corridors.size(), first + size));
      tasks.add(share -> batch.stream().map(one -> new MaxFlow(graph, one, share)).toList());
    }
    return tasks;
  }

  private int[] mostTrains() {
    return alone.stream().mapToInt(MaxFlow::bound).toArray();
  }

  private void negotiate(Budget stage) {
    Negotiation negotiation = new Negotiation(graph, corridors, mostTrains(), stage);
    while (!proved() && negotiation.advance()) {
      Routing routing = negotiation.routing();
      routing.fill(budget.share(0.5));
      offer(routing);
      tighten(negotiation.bound(budget));
    }
    priced = linksWhere(negotiation::isPriced);
  }

  private List<Integer> linksWhere(IntPredicate test) {
    return IntStream.range(0, graph.linkCount()).filter(test).boxed().toList();
  }

  private Routing relaxAndRound(MPSolver solver, Budget stage) {
    PathProgram program = new PathProgram(solver, graph, corridors, mostTrains());
    known.forEach(program::add);
    if (program.relax(stage.share(0.6)) || priced.isEmpty()) {
      priced = linksWhere(program::isPriced);
    }
    tighten(program.bound());
    Routing rounded = new Routing(graph, corridors);
    if (!proved()) {
      Rounding.fix(program, rounded, stage);
      rounded.fill(budget);
    }
    known.addAll(program.paths());
    return rounded;
  }

  private void selectPaths() {
    boolean complete = true;
    for (int flow = 0; complete && flow < corridors.size(); flow++) {
      Optional<List<Path>> all =
          corridors.get(flow).allPaths(STEPS_TO_LIST_ALL_PATHS / corridors.size());
      all.ifPresent(known::addAll);
      complete = all.isPresent();
    }
    Budget stage = budget.share(complete ? 0.9 : 0.25);
    PathSelection selection = PathSelection.best(graph, corridors, List.copyOf(known), best, stage);
    selection.routing().fill(budget);
    offer(selection.routing());
    if (complete && selection.proved()) {
      bound = best.value();
    }
  }

  private void offer(Routing routing) {
    known.addAll(routing.paths().keySet());
    if (routing.value() > best.value()) {
      best = routing;
      budget.report(String.format(Locale.ROOT, "%.1f weighted trains so far", best.value()));
    }
  }

  /** Lowers the bound, rounding it down to a value that whole trains can have. */
  private void tighten(double newBound) {
    bound = Math.min(bound, Math.floor(newBound / grain * (1 + ROUNDING)) * grain);
  }

  private boolean proved() {
    return best.value() * (1 + 2 * ROUNDING) >= bound;
  }

  /** The greatest number of which every weight is a whole multiple. */
  private static double grain(FlowProblem problem) {
    List<BigDecimal> weights =
        problem.flows().stream().map(flow -> BigDecimal.valueOf(flow.weight())).toList();
    int scale = weights.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger divisor =
        weights.stream()
            .map(weight -> weight.setScale(scale).unscaledValue())
            .reduce(BigInteger::gcd)
            .orElse(BigInteger.ONE);
    return new BigDecimal(divisor, scale).doubleValue();
  }

  private FlowPlan plan() {
    List<Route> routes = new ArrayList<>();
    best.paths()
        .forEach(
            (path, trains) ->
                routes.add(
                    new Route(
                        path.flow(), reduction.expand(path), graph.km(path.links()), trains)));
    routes.sort(Comparator.comparingInt(Route::flow).thenComparingDouble(Route::km));
    List<Double> shortest = corridors.stream().map(Corridor::shortestKm).toList();
    double value = best.value();
    return new FlowPlan(
        routes, value, proved() ? value : bound, Status.of(proved()), shortest, binding());
  }

  /** Full links that have a price, cut a flow off, or lie on the direct way of one left empty. */
  private Set<Integer> binding() {
    Set<Integer> suspects = new TreeSet<>(priced);
    for (Corridor corridor : corridors) {
      int trains = best.trainsOf(corridor.index());
      MaxFlow most = alone.get(corridor.index());
      if (trains == most.bound()) {
        suspects.addAll(most.cut());
      }
      if (trains == 0 && corridor.flow().maxTrains() > 0) {
        corridor.shortest(corridor::holds).ifPresent(path -> suspects.addAll(path.links()));
      }
    }
    Set<Integer> binding = new TreeSet<>();
    suspects.stream()
        .filter(link -> !best.hasRoom(link))
        .flatMap(reduction::narrowest)
        .forEach(binding::add);
    return binding;
  }
}
