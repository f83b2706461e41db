package org.railcap.flow;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/**
 * Whole trains on given paths, chosen by CP-SAT.
 *
 * @param proved whether no routing on those paths is better
 */
record PathSelection(Routing routing, boolean proved) {

  /** Searches from a routing whose paths are among those given. */
  static PathSelection best(
      Graph graph, List<Corridor> corridors, List<Path> paths, Routing start, Budget budget) {
    CpModel model = OrTools.cpModel();
    IntVar[] trains = new IntVar[paths.size()];
    double[] weights = new double[paths.size()];
    Map<Integer, LinearExprBuilder> byLink = new TreeMap<>();
    Map<Integer, LinearExprBuilder> byFlow = new TreeMap<>();
    for (int i = 0; i < trains.length; i++) {
      Path path = paths.get(i);
      int room = path.links().stream().mapToInt(l -> graph.capacity(l)).min().orElseThrow();
      trains[i] = model.newIntVar(0, room, "");
      weights[i] = corridors.get(path.flow()).flow().weight();
      model.addHint(trains[i], start.trainsOn(path));
      byFlow.computeIfAbsent(path.flow(), flow -> LinearExpr.newBuilder()).add(trains[i]);
      for (int link : path.links()) {
        byLink.computeIfAbsent(link, key -> LinearExpr.newBuilder()).add(trains[i]);
      }
    }
    byLink.forEach((link, sum) -> model.addLessOrEqual(sum, graph.capacity(link)));
    byFlow.forEach((k, sum) -> model.addLessOrEqual(sum, corridors.get(k).flow().maxTrains()));
    model.maximize(DoubleLinearExpr.weightedSum(trains, weights));

    CpSolver solver = new CpSolver();
    solver.getParameters().setAbsoluteGapLimit(0);
    CpSolverStatus status = OrTools.solve(solver, model, budget);
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return new PathSelection(start, false);
    }
    Routing routing = new Routing(graph, corridors);
    for (int i = 0; i < trains.length; i++) {
      routing.add(paths.get(i), (int) solver.value(trains[i]));
    }
    return new PathSelection(routing, status == CpSolverStatus.OPTIMAL);
  }
}
