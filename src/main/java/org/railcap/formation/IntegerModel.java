package org.railcap.formation;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/** A {@link PathModel} in whole numbers, solved by SCIP. */
final class IntegerModel {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final int NODES_PER_COUNTED_SECOND = 2000;

  /**
   * The best point that the solver found.
   *
   * @param value its objective value, as the solver sees it
   * @param bound no point of the model is better
   * @param complete whether the search ran to its end
   */
  record Answer(Point point, double value, double bound, boolean complete) {}

  private final PathModel model;
  private final MPSolver solver;
  private final MPVariable[] variables;
  private final List<MPConstraint> rows;

  private IntegerModel(PathModel model, MPSolver solver) {
    this.model = model;
    this.solver = solver;
    Programme programme = model.programme();
    variables =
        programme.variables().stream()
            .map(variable -> solver.makeIntVar(0, variable.most(), ""))
            .toArray(MPVariable[]::new);
    rows = programme.rows().stream().map(r -> solver.makeConstraint(r.least(), r.most())).toList();
    for (Programme.Term term : programme.terms()) {
      rows.get(term.row()).setCoefficient(variables[term.variable()], term.factor());
    }
  }

  /** Solves a model to a gap of zero, or for as long as the budget lasts, once it is set up. */
  static Optional<Answer> solve(PathModel model, Consumer<IntegerModel> setUp, Budget budget) {
    if (budget.over()) {
      return Optional.empty();
    }
    return OrTools.withLinearSolver(
        "SCIP",
        solver -> {
          IntegerModel whole = new IntegerModel(model, solver);
          setUp.accept(whole);
          return whole.solve(budget);
        });
  }

  private Optional<Answer> solve(Budget budget) {
    if (budget.isCounted()) {
      long nodes = 1 + (long) (budget.remainingSeconds() * NODES_PER_COUNTED_SECOND);
      solver.setSolverSpecificParametersAsString("limits/totalnodes = " + nodes);
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    MPSolver.ResultStatus status = OrTools.solve(solver, parameters, budget);
    boolean complete = status == MPSolver.ResultStatus.OPTIMAL;
    if (!complete && status != MPSolver.ResultStatus.FEASIBLE) {
      return Optional.empty();
    }
    Point point =
        model.point(Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray());
    return Optional.of(
        new Answer(point, solver.objective().value(), solver.objective().bestBound(), complete));
  }

  /** Minimises the highest of some planes, in multiples of {@code unit}, starting from a plan. */
  void minimise(List<Criterion.Plane> planes, double unit, Incumbent.Checked start) {
    if (planes.size() == 1) {
      minimise(planes.get(0), unit);
      solver.setHint(variables, model.values(start.plan()));
      return;
    }
    MPVariable height = solver.makeNumVar(-FREE, FREE, "");
    solver.objective().setCoefficient(height, 1);
    double highest = -FREE;
    for (Criterion.Plane plane : planes) {
      atMost(Rates.none().plus(1 / unit, plane.rates()), -plane.constant() / unit)
          .setCoefficient(height, -1);
      highest = Math.max(highest, plane.at(start.score().losses()) / unit);
    }
    double[] values = Arrays.copyOf(model.values(start.plan()), variables.length + 1);
    values[variables.length] = highest;
    solver.setHint(solver.variables(), values);
  }

  /** A plain objective lets the solver see that its values come in steps. */
  private void minimise(Criterion.Plane plane, double unit) {
    double[] costs = model.costs(plane.rates());
    for (int j = 0; j < costs.length; j++) {
      solver.objective().setCoefficient(variables[j], costs[j] / unit);
    }
    double base = plane.rates().weigh(o -> o.base(model.problem()));
    solver.objective().setOffset((plane.constant() + base) / unit);
  }

  /** Rules out plans whose losses, at some rates, are above {@code most}. */
  MPConstraint atMost(Rates rates, double most) {
    MPConstraint row =
        solver.makeConstraint(-FREE, most - rates.weigh(o -> o.base(model.problem())));
    double[] costs = model.costs(rates);
    for (int j = 0; j < costs.length; j++) {
      row.setCoefficient(variables[j], costs[j]);
    }
    return row;
  }

  /** Lets caps be exceeded, and minimises that. */
  void stretchCaps() {
    model
        .capRows()
        .forEach(
            (cap, row) -> {
              MPVariable excess = solver.makeNumVar(0, FREE, "");
              rows.get(row).setCoefficient(excess, -1);
              solver.objective().setCoefficient(excess, model.problem().wagonsPerUnit(cap));
            });
  }
}
