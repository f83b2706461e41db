package org.railcap.formation;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/**
 * Equations 1 to 14 of Alikhani-Kooshkak and others, as printed: the plain reference for tests and
 * the benchmark. It limits neither transfers nor loops, so wagons that nobody ordered may circle.
 */
public final class ArcFlow {
  private static final double FREE = Double.POSITIVE_INFINITY;

  /** The best value that SCIP found, and its bound. */
  public record Answer(double value, double bound) {}

  private final Problem problem;
  private final Objective objective;
  private final MPSolver solver;
  private final List<MPConstraint> caps = new ArrayList<>();
  private final MPConstraint[][] balances;

  private ArcFlow(Problem problem, Objective objective, MPSolver solver) {
    this.problem = problem;
    this.objective = objective;
    this.solver = solver;
    for (int c = 0; c < problem.capCount(); c++) {
      caps.add(solver.makeConstraint(-FREE, problem.cap(c).most()));
    }
    balances = problem.demands().stream().map(this::addDemand).toArray(MPConstraint[][]::new);
    problem.services().forEach(this::addService);
    solver.objective().setOptimizationDirection(objective.signed(1) < 0);
  }

  /** Solves for one objective; empty if there is no plan, or none was found in time. */
  public static Optional<Answer> solve(Problem problem, Objective objective, Budget budget) {
    return OrTools.withLinearSolver(
        "SCIP",
        solver -> {
          new ArcFlow(problem, objective, solver);
          MPSolverParameters exact = new MPSolverParameters();
          exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
          return switch (OrTools.solve(solver, exact, budget)) {
            case OPTIMAL, FEASIBLE ->
                Optional.of(new Answer(solver.objective().value(), solver.objective().bestBound()));
            default -> Optional.empty();
          };
        });
  }

  private MPConstraint[] addDemand(Demand demand) {
    MPConstraint[] balance = new MPConstraint[problem.yards().size()];
    MPVariable refused =
        variable(demand.maxRefused(), -demand.revenue() - demand.lostCost(), 0, 0, 0);
    for (int yard = 0; yard < balance.length; yard++) {
      int sign = yard == demand.from() ? 1 : yard == demand.to() ? -1 : 0;
      balance[yard] = solver.makeConstraint(sign * demand.wagons(), sign * demand.wagons());
      balance[yard].setCoefficient(refused, sign);
    }
    if (objective == Objective.PROFIT) {
      solver
          .objective()
          .setOffset(solver.objective().offset() + demand.revenue() * demand.wagons());
    }
    return balance;
  }

  private void addService(Service service) {
    MPConstraint most = solver.makeConstraint(-FREE, 0);
    MPConstraint least = solver.makeConstraint(0, FREE);
    MPConstraint tonnes = solver.makeConstraint(-FREE, 0);
    for (Train train : service.routes()) {
      MPVariable trains = variable(FREE, -train.trainCost(), 1, 0, train.maxTonnes());
      most.setCoefficient(trains, -train.maxWagons());
      least.setCoefficient(trains, -train.minWagons());
      tonnes.setCoefficient(trains, -train.maxTonnes());
      caps.get(problem.formingCap(service.from())).setCoefficient(trains, 1);
      train.tracks().forEach(track -> caps.get(problem.trackCap(track)).setCoefficient(trains, 1));
    }
    for (int k = 0; k < balances.length; k++) {
      double weight = problem.demand(k).wagonTonnes();
      int shunted = service.to() == problem.demand(k).to() ? 0 : 1;
      MPVariable wagons = variable(FREE, -service.wagonCost(), 0, shunted, -weight);
      balances[k][service.from()].setCoefficient(wagons, 1);
      balances[k][service.to()].setCoefficient(wagons, -1);
      most.setCoefficient(wagons, 1);
      least.setCoefficient(wagons, 1);
      tonnes.setCoefficient(wagons, weight);
      caps.get(problem.shuntCap(service.to())).setCoefficient(wagons, shunted);
      caps.get(problem.shuntTonnesCap(service.to())).setCoefficient(wagons, shunted * weight);
    }
  }

  /** A whole variable, with what a unit of it adds to each of the four objectives. */
  private MPVariable variable(double most, double... effects) {
    MPVariable variable = solver.makeIntVar(0, most, "");
    solver.objective().setCoefficient(variable, effects[objective.index()]);
    return variable;
  }
}
