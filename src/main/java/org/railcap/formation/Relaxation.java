package org.railcap.formation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.railcap.solver.Budget;

/**
 * Bounds a criterion by column generation, with cuts if asked. Each round prices every itinerary of
 * the problem, so its Lagrangian bound holds for the whole problem wherever the work is stopped,
 * and however rough the prices are.
 */
final class Relaxation {
  private static final int COLUMNS_PER_DEMAND = 10;
  private static final int RESTARTS_PER_ROUND = 3;
  private static final int OPENING_ROUNDS = 12;
  private static final int ROUNDS_PER_SPELL = 10;

  private static final double CUTTING_SHARE = 0.85;
  private static final double GRAINS_PER_TRAIN = 4;

  /** The share of the gap that a spell of rounds must close for another to follow. */
  private static final double MIN_PROGRESS = 0.001;

  /** An unused itinerary stays while it costs no more than this many grains above the best. */
  private static final double KEEP_WITHIN = 0.05;

  private final Incumbent incumbent;
  private final Problem problem;
  private final double grain;
  private final PrimalDual solver;
  private final Set<Itinerary> columns = new LinkedHashSet<>();
  private final Set<Cut> cuts = new LinkedHashSet<>();
  private Criterion.Plane plane;
  private Duals duals;
  private @Nullable Point point;
  private double bound = Double.NEGATIVE_INFINITY;
  private int turns;

  Relaxation(Incumbent incumbent) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    plane = incumbent.criterion().opening();
    duals = Duals.free(plane);
    grain = new Grain(problem).coarse(plane.rates());
    solver = new PrimalDual(GRAINS_PER_TRAIN * grain);
  }

  /** Roughly solves the relaxation without cuts. */
  void open(Budget budget) {
    columns.addAll(price(COLUMNS_PER_DEMAND, budget));
    for (int i = 0; i < OPENING_ROUNDS && isWorthGoingOn(budget); i++) {
      turnPlane(round(RESTARTS_PER_ROUND, budget));
    }
  }

  /** Adds cuts for as long as they close a fair part of the gap, then lets the prices settle. */
  void tighten(Budget budget) {
    SplittableRandom random = new SplittableRandom(budget.seed());
    Budget cutting = budget.share(CUTTING_SHARE);
    repeat(
        cutting,
        () -> {
          Point reached = round(RESTARTS_PER_ROUND, cutting);
          cuts.addAll(new CutFinder(problem, reached, random).find(cuts(), cutting));
          turnPlane(reached);
        });
    repeat(budget, () -> round(2 * RESTARTS_PER_ROUND, budget));
  }

  /** Repeats a step for as long as it makes progress. */
  private void repeat(Budget budget, Runnable step) {
    double before;
    do {
      before = level();
      for (int i = 0; i < ROUNDS_PER_SPELL && isWorthGoingOn(budget); i++) {
        step.run();
      }
    } while (level() - before > MIN_PROGRESS * (incumbent.value() - bound)
        && isWorthGoingOn(budget));
  }

  /** The bound lags while cuts come in, so progress is judged by the solution too. */
  private double level() {
    return Math.max(bound, point == null ? bound : (bound + plane.at(point.losses())) / 2);
  }

  private boolean isWorthGoingOn(Budget budget) {
    return !budget.over() && !incumbent.isOptimal();
  }

  /** Moves towards the solution, proves a bound, and renews the itineraries and the cuts. */
  private Point round(int restarts, Budget budget) {
    // With the itineraries of a valid plan, the model is never infeasible.
    columns.addAll(incumbent.best().plan().itineraries());
    PathModel model = new PathModel(problem, columns, cuts);
    PrimalDual.Solution solution =
        solver.solve(model.programme(), model.costs(plane.rates()), restarts, budget);
    Point reached = model.point(solution.values());
    point = reached;
    duals = model.duals(plane, solution.prices());
    cuts.retainAll(new HashSet<>(cuts()));
    List<Itinerary> cheapest = price(COLUMNS_PER_DEMAND, budget);
    columns.addAll(cheapest);
    dropDear(reached);
    return reached;
  }

  /** Forgets the unused itineraries that cost clearly more than the best of their demand. */
  private void dropDear(Point reached) {
    Tariff tariff = new Tariff(problem, duals);
    double[] least = new double[problem.demands().size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    columns.forEach(c -> least[c.demand()] = Math.min(least[c.demand()], tariff.price(c)));
    double margin = KEEP_WITHIN * grain;
    columns.removeIf(
        c -> !reached.flows().containsKey(c) && tariff.price(c) > least[c.demand()] + margin);
  }

  /** A mean of tangents is below the criterion too, and tends to the one with the best bound. */
  private void turnPlane(Point reached) {
    plane = plane.towards(incumbent.criterion().tangent(reached.losses()), 1.0 / (turns++ + 4));
  }

  /** The cheapest itineraries of each demand at the present prices, which also prove a bound. */
  List<Itinerary> price(int wanted, Budget budget) {
    Tariff tariff = new Tariff(problem, duals);
    List<Itinerary> cheapest = new ArrayList<>();
    double total = tariff.constant();
    for (int k = 0; k < problem.demands().size(); k++) {
      if (k % 128 == 127 && budget.over()) {
        return cheapest;
      }
      ItineraryFinder.Found found = ItineraryFinder.find(problem, tariff, k, wanted);
      cheapest.addAll(found.itineraries());
      Demand demand = problem.demand(k);
      int carried = found.floor() < 0 ? demand.wagons() : demand.required();
      total += carried == 0 ? 0 : carried * found.floor();
    }
    bound = total > bound ? total : bound;
    incumbent.prove(total);
    return cheapest;
  }

  /** The cuts that shape the last solution. */
  List<Cut> cuts() {
    return duals.cuts().stream().map(Duals.PricedCut::cut).toList();
  }

  /** How the last solution trades the objectives against each other. */
  Rates rates() {
    return plane.rates();
  }

  /**
   * A plan to anneal from, which need not be valid: the last solution in whole numbers. Where the
   * bound is only the trivial one, that solution is one of very many, and the best plan is better.
   */
  Plan sketch() {
    Criterion criterion = incumbent.criterion();
    boolean trivial = criterion.tighten(bound) == criterion.tighten(Double.NEGATIVE_INFINITY);
    return (point == null || trivial) ? incumbent.best().plan() : point.rounded();
  }
}
