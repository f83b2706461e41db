package org.railcap.formation;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/**
 * Bounds a criterion by column generation, with cuts if asked. Each round prices every itinerary of
 * the problem, so its Lagrangian bound holds for the whole problem wherever the work is stopped,
 * and however inexact the linear solver is.
 */
final class Relaxation {
  private static final int COLUMNS_PER_DEMAND = 4;
  private static final int ROUNDS_PER_MODEL = 10;

  private final Incumbent incumbent;
  private final Problem problem;
  private final double unit;
  private final Set<Itinerary> columns = new LinkedHashSet<>();
  private final List<Criterion.Plane> planes = new ArrayList<>();
  private Duals duals;
  private @Nullable Point point;
  private double bound = Double.NEGATIVE_INFINITY;

  Relaxation(Incumbent incumbent) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    planes.addAll(incumbent.criterion().planes(incumbent.losses()));
    duals = Duals.free(planes.get(0));
    unit = new Grain(problem).coarse(incumbent.criterion().rates()) / 100;
  }

  /** Solves the relaxation without cuts, or gets as near as the budget allows. */
  void solve(Budget budget) {
    columns.addAll(price(4, budget));
    run(budget, Integer.MAX_VALUE, false);
  }

  /** Adds cuts for as long as they close a fair part of the gap. Unused cuts are dropped. */
  void tighten(Budget budget) {

    double before;
    do {
      before = bound;
    } while (run(budget, ROUNDS_PER_MODEL, true)
        && bound - before > 0.005 * (incumbent.value() - before));
  }

  /** Runs rounds on a fresh model, and tells whether more would change it. */
  private boolean run(Budget budget, int rounds, boolean cutting) {
    if (budget.over()) {
      return false;
    }
    return OrTools.withLinearSolver(
        "CLP",
        solver -> {
          PathModel model = new PathModel(problem, solver, unit);
          // With the itineraries of a valid plan, the model is never infeasible.
          columns.addAll(incumbent.best().plan().itineraries());
          columns.forEach(model::add);
          planes.forEach(model::add);
          cuts().forEach(model::add);
          for (int round = 0; round < rounds; round++) {
            if (budget.over()
                || incumbent.isOptimal()
                || OrTools.solve(solver, warm(), budget) != MPSolver.ResultStatus.OPTIMAL) {
              return false;
            }
            Point solved = model.point();
            point = solved;
            duals = model.duals();
            boolean grew = addColumns(model, budget);
            grew |= addPlane(model, solved);
            if (cutting && round + 1 < rounds) {
              grew |= addCuts(model, solved, budget);
            }
            if (!grew && round + 1 < rounds) {
              return false;
            }
          }
          prune();
          return true;
        });
  }

  private static MPSolverParameters warm() {
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());

    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.LP_ALGORITHM,
        MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    return parameters;
  }

  /** Forgets the itineraries that are far from worth using. */
  private void prune() {
    Tariff tariff = new Tariff(problem, duals);
    double[] least = new double[problem.demands().size()];
    java.util.Arrays.fill(least, Double.POSITIVE_INFINITY);
    columns.forEach(c -> least[c.demand()] = Math.min(least[c.demand()], tariff.price(c)));
    double margin = 10 * unit;
    columns.removeIf(c -> tariff.price(c) > least[c.demand()] + margin);
  }

  private boolean addColumns(PathModel model, Budget budget) {
    List<Itinerary> cheaper = price(COLUMNS_PER_DEMAND, budget);
    Tariff tariff = new Tariff(problem, duals);
    double[] least = new double[problem.demands().size()];
    for (int k = 0; k < least.length; k++) {
      least[k] =
          model.itineraries(k).stream().mapToDouble(tariff::price).min().orElse(Double.MAX_VALUE);
    }
    boolean grew = false;
    for (Itinerary itinerary : cheaper) {
      if (tariff.price(itinerary) < least[itinerary.demand()] - Problem.TOLERANCE * unit) {
        columns.add(itinerary);
        grew |= model.add(itinerary);
      }
    }
    return grew;
  }

  private boolean addPlane(PathModel model, Point solved) {
    if (incumbent.criterion().value(solved.losses()) <= solved.height() + 0.01 * unit) {
      return false;
    }
    Criterion.Plane plane = incumbent.criterion().tangent(solved.losses());
    planes.add(plane);
    model.add(plane);
    return true;
  }

  private boolean addCuts(PathModel model, Point solved, Budget budget) {
    List<Cut> cuts =
        new CutFinder(problem, solved).find((int) (2 * problem.demands().size()), budget);
    cuts.forEach(model::add);
    return !cuts.isEmpty();
  }

  /** The cheapest itineraries of each demand at the present prices, which also prove a bound. */
  List<Itinerary> price(int wanted, Budget budget) {
    Tariff tariff = new Tariff(problem, duals);
    List<Itinerary> cheapest = new ArrayList<>();
    double total = tariff.constant();
    for (int k = 0; k < problem.demands().size(); k++) {
      if (k % 64 == 63 && budget.over()) {
        return cheapest;
      }
      ItineraryFinder.Found found = ItineraryFinder.find(problem, tariff, k, wanted);
      cheapest.addAll(found.itineraries());
      Demand demand = problem.demand(k);
      int carried = found.floor() < 0 ? demand.wagons() : demand.required();
      total += carried == 0 ? 0 : carried * found.floor();
    }
    bound = Math.max(bound, total);
    incumbent.prove(total);
    return cheapest;
  }

  /** The cuts that shape the last solution. */
  List<Cut> cuts() {
    return duals.cuts().stream().map(Duals.PricedCut::cut).toList();
  }

  List<Criterion.Plane> planes() {
    return List.copyOf(planes);
  }

  /** How the last solution trades the objectives against each other. */
  Rates rates() {
    return duals.plane().rates();
  }

  /** The last solution in whole numbers, or else the best plan. It need not be valid. */
  Plan sketch() {
    return point == null ? incumbent.best().plan() : point.rounded();
  }
}
