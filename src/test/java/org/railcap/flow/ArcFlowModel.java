package org.railcap.flow;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.flow.FlowProblem.Link;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/**
 * The textbook integer program, with a variable for each flow, link and direction, solved by SCIP.
 * It cannot express a detour limit.
 *
 * @param value that of the best plan found, or 0
 */
record ArcFlowModel(double value, boolean proved) {
  static ArcFlowModel solve(FlowProblem problem, Budget budget) {
    return OrTools.withLinearSolver(
        "SCIP",
        solver -> {
          MPConstraint[] room =
              problem.links().stream()
                  .map(link -> solver.makeConstraint(0, link.capacity()))
                  .toArray(MPConstraint[]::new);
          problem.flows().forEach(flow -> addFlow(solver, problem, flow, room));
          solver.objective().setMaximization();
          MPSolver.ResultStatus status = OrTools.solve(solver, budget);
          boolean proved = status == MPSolver.ResultStatus.OPTIMAL;
          boolean found = proved || status == MPSolver.ResultStatus.FEASIBLE;
          return new ArcFlowModel(found ? solver.objective().value() : 0, proved);
        });
  }

  private static void addFlow(
      MPSolver solver, FlowProblem problem, Flow flow, MPConstraint[] room) {
    MPConstraint[] balance = new MPConstraint[problem.stations()];
    Arrays.setAll(balance, station -> solver.makeConstraint(0, 0));
    MPVariable trains = solver.makeIntVar(0, flow.maxTrains(), "");
    solver.objective().setCoefficient(trains, flow.weight());
    balance[flow.from()].setCoefficient(trains, 1);
    balance[flow.to()].setCoefficient(trains, -1);
    for (int index = 0; index < room.length; index++) {
      Link link = problem.links().get(index);
      for (int sign : new int[] {1, -1}) {
        MPVariable arc = solver.makeIntVar(0, link.capacity(), "");
        room[index].setCoefficient(arc, 1);
        balance[link.from()].setCoefficient(arc, -sign);
        balance[link.to()].setCoefficient(arc, sign);
      }
    }
  }
}
