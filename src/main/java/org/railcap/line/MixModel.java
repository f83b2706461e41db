package org.railcap.line;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/** The integer program over the counts of the flows: shares, balance and all loads together. */
final class MixModel {
  /** Shares are rounded down to this many parts, which can only loosen a bound. */
  private static final long PARTS = 1_000_000;

  final CpModel model = OrTools.cpModel();
  final IntVar[] counts;
  final LinearExpr total;

  MixModel(Grid grid, Mixes mixes) {
    counts =
        Arrays.stream(mixes.most())
            .mapToObj(most -> model.newIntVar(0, most, ""))
            .toArray(IntVar[]::new);
    total = LinearExpr.sum(counts);
    for (Load load : mixes.loads) {
      long[] use = Arrays.stream(load.use).asLongStream().toArray();
      model.addLessOrEqual(LinearExpr.weightedSum(counts, use), load.available);
    }
    for (Mixes.Unit unit : mixes.units) {
      if (unit.size() == 2) {
        model.addEquality(counts[unit.flows().get(0).index], counts[unit.flows().get(1).index]);
      }
    }
    for (int type = 0; type < grid.problem.types().size(); type++) {
      LinearExprBuilder surplus = LinearExpr.newBuilder();
      grid.flowsOf(type).forEach(flow -> surplus.addTerm(counts[flow.index], PARTS));
      surplus.addTerm(total, -(long) (grid.problem.types().get(type).minShare() * PARTS));
      model.addGreaterOrEqual(surplus, 0);
    }
  }

  /** Lowers the bound to the largest mix, and tells the search of that mix. */
  void tighten(Incumbent best, Budget budget) {
    model.maximize(total);
    CpSolver solver = new CpSolver();
    CpSolverStatus status = OrTools.solve(solver, model, budget);
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      best.suggest(Arrays.stream(counts).mapToInt(count -> (int) solver.value(count)).toArray());
      best.limit((int) Math.round(solver.bestObjectiveBound()));
    }
  }
}
