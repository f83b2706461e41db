package org.railcap.formation;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/** Branch and bound over every itinerary, for problems that have few enough of them. */
final class Proof {
  private static final int MAX_ITINERARIES = 3000;

  /** Beyond this ratio between the objectives, the solver's tolerances would void a proof. */
  private static final double MAX_SPREAD = 1e7;

  private static final int NODES_PER_COUNTED_SECOND = 2000;

  private final Incumbent incumbent;
  private final Problem problem;
  private final Grain grain;
  private final List<Itinerary> itineraries;

  private Proof(Incumbent incumbent, List<Itinerary> itineraries) {
    this.incumbent = incumbent;
    this.itineraries = itineraries;
    problem = incumbent.problem();
    grain = new Grain(problem);
  }

  /** A proof for the incumbent's criterion, unless the problem is too large. */
  static Optional<Proof> of(Incumbent incumbent) {
    Problem problem = incumbent.problem();
    Tariff tariff = Tariff.plain(problem);
    List<Itinerary> all = new ArrayList<>();
    for (int k = 0; k < problem.demands().size(); k++) {
      ItineraryFinder.Found found =
          ItineraryFinder.find(problem, tariff, k, MAX_ITINERARIES + 1 - all.size());
      if (!found.all()) {
        return Optional.empty();
      }
      all.addAll(found.itineraries());
    }
    return Optional.of(new Proof(incumbent, all));
  }

  /** Solves a model of whole numbers to a gap of zero, or for as long as the budget lasts. */
  static MPSolver.ResultStatus solve(MPSolver solver, Budget budget) {
    if (budget.over()) {
      return MPSolver.ResultStatus.NOT_SOLVED;
    }
    if (budget.isCounted()) {
      long nodes = 1 + (long) (budget.remainingSeconds() * NODES_PER_COUNTED_SECOND);
      solver.setSolverSpecificParametersAsString("limits/totalnodes = " + nodes);
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    return OrTools.solve(solver, parameters, budget);
  }

  static boolean hasPlan(MPSolver.ResultStatus status) {
    return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
  }

  /**
   * Improves the plan and the bound until they meet. A curved criterion gets one more plane, and
   * another search, each time that the planes prove too low at the best plan.
   */
  void close(List<Cut> cuts, List<Criterion.Plane> known, Budget budget) {
    Criterion criterion = incumbent.criterion();
    boolean trusted = grain.coarse(criterion.rates()) < MAX_SPREAD * grain.fine(criterion.rates());
    List<Criterion.Plane> planes = new ArrayList<>(known);
    planes.add(criterion.tangent(incumbent.losses()));
    while (!incumbent.isOptimal()) {
      Optional<Answer> answer = search(criterion, planes, m -> cuts.forEach(m::add), budget);
      if (answer.isEmpty() || !trusted) {
        return;
      }
      Point point = answer.get().point();
      double slack = answer.get().slack();
      boolean exact = criterion.value(point.losses()) <= point.height() + slack;
      boolean met = answer.get().complete() && incumbent.value() <= point.height() + 2 * slack;
      incumbent.prove(met ? incumbent.value() : answer.get().bound() - slack);
      if (exact || !answer.get().complete()) {
        return;
      }
      planes.add(criterion.tangent(point.losses()));
    }
  }

  /**
   * Makes each objective in turn as good as it can be without loss to the criterion or to the
   * objectives before it. If every search completes, no plan dominates the result.
   */
  void breakTies(Budget budget) {
    Rates counted = incumbent.criterion().rates();
    for (Objective next : Objective.ALL) {
      double[] losses = incumbent.losses();
      Consumer<PathModel> keep =
          model ->
              Objective.ALL.stream()
                  .filter(o -> counted.of(o) > 0 || o.index() <= next.index())
                  .forEach(o -> model.limit(o, losses[o.index()]));
      Criterion alone = new Criterion.Single(next, problem);
      if (!alone.equals(incumbent.criterion())) {
        search(alone, alone.planes(losses), keep, budget.share(0.6));
      }
    }
  }

  /** The best point of a search, its bound, and by how much the solver may err in both. */
  private record Answer(Point point, double bound, double slack, boolean complete) {}

  private Optional<Answer> search(
      Criterion criterion,
      List<Criterion.Plane> planes,
      Consumer<PathModel> extend,
      Budget budget) {
    double unit = grain.coarse(criterion.rates()) / 100;
    return OrTools.withLinearSolver(
        "SCIP",
        solver -> {
          PathModel model = new PathModel(problem, solver, unit);
          itineraries.forEach(model::add);
          planes.forEach(model::add);
          extend.accept(model);
          model.hint(incumbent.best().plan());
          MPSolver.ResultStatus status = solve(solver, budget);
          if (!hasPlan(status)) {
            return Optional.empty();
          }
          Point point = model.point();
          incumbent.offer(point.rounded());
          double slack = 1e-4 * unit + 1e-8 * Math.abs(point.height());
          return Optional.of(
              new Answer(point, model.bound(), slack, status == MPSolver.ResultStatus.OPTIMAL));
        });
  }
}
