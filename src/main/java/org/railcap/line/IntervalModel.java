package org.railcap.line;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/**
 * Asks CP-SAT whether some number of trains can keep the rules on a {@link Part} of the line. If
 * not, they cannot on the whole line either. On the whole line the model is exact: trains of a flow
 * keep their order, which loses nothing, since two that overtake could swap names instead.
 */
final class IntervalModel {
  /** A train that may run. In a cycle its entries are counted from the start of their period. */
  private record Candidate(Flow flow, BoolVar runs, IntVar[] entry) {}

  private final Grid grid;
  private final Part part;
  private final CpModel model;
  private final CpSolver solver = new CpSolver();
  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<Integer, List<IntervalVar>> claims = new TreeMap<>();

  IntervalModel(Grid grid, Mixes mixes, Part part, int trains) {
    this.grid = grid;
    this.part = part;
    MixModel mix = new MixModel(grid, mixes);
    model = mix.model;
    model.addEquality(mix.total, trains);
    int[] most = mixes.mostAmong(trains);
    for (Flow flow : grid.flows) {
      if (part.legs(flow).length > 0) {
        addFlow(flow, most[flow.index], mix.counts[flow.index]);
      }
    }
    claims.forEach(this::limit);
  }

  CpSolverStatus solve(Budget budget) {
    return OrTools.solve(solver, model, budget);
  }

  /** The timetable found for the whole line. */
  List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (Candidate train : candidates) {
      if (solver.booleanValue(train.runs())) {
        int[] entry = Arrays.stream(train.entry()).mapToInt(t -> (int) solver.value(t)).toArray();
        for (int leg = 1; grid.cyclic && leg < entry.length; leg++) {
          int arrival = entry[leg - 1] + train.flow().run[leg - 1];
          entry[leg] = arrival + grid.cell(entry[leg] - arrival);
        }
        paths.add(new Path(train.flow(), entry));
      }
    }
    return paths;
  }

  private void addFlow(Flow flow, int most, IntVar count) {
    BoolVar[] running = new BoolVar[most];
    int[] legs = part.legs(flow);
    for (int i = 0; i < most; i++) {
      Candidate train = addTrain(flow, legs);
      running[i] = train.runs();
      if (i > 0) {
        Candidate ahead = candidates.get(candidates.size() - 1);
        model.addImplication(train.runs(), ahead.runs());
        for (int k = 0; k < (grid.cyclic ? 1 : legs.length); k++) {
          LinearExpr cleared = plus(ahead.entry()[k], flow.run[legs[k]] + grid.headway);
          model.addGreaterOrEqual(train.entry()[k], cleared).onlyEnforceIf(train.runs());
        }
      }
      candidates.add(train);
    }
    model.addEquality(LinearExpr.sum(running), count);
  }

  private Candidate addTrain(Flow flow, int[] legs) {
    BoolVar runs = model.newBoolVar("");
    IntVar[] entry = new IntVar[legs.length];
    for (int k = 0; k < legs.length; k++) {
      int leg = legs[k];
      entry[k] =
          grid.cyclic
              ? model.newIntVar(0, grid.cells - 1, "")
              : model.newIntVar(flow.head[leg], grid.latestEntry(flow, leg), "");
      claim(flow.track[leg], entry[k], flow.run[leg] + grid.headway, runs);
      if (k > 0) {
        stay(flow.point(leg), plus(entry[k - 1], flow.run[leg - 1]), entry[k], runs);
      } else if (leg == 0) {
        claim(grid.yard(flow.point(0)), entry[k], 1, runs);
      }
      if (leg == flow.legs - 1) {
        claim(grid.yard(flow.point(flow.legs)), plus(entry[k], flow.run[leg]), 1, runs);
      }
    }
    return new Candidate(flow, runs, entry);
  }

  /** A wait of a whole cycle or more is never needed. */
  private void stay(int point, LinearExpr reached, IntVar departure, BoolVar runs) {
    IntVar wait = model.newIntVar(0, grid.cells - 1, "");
    LinearExpr arrival = reached;
    if (grid.cyclic) {
      IntVar inCycle = model.newIntVar(-grid.cells, grid.cells - 1, "");
      IntVar cycles = model.newIntVar(0, 2, "");
      model.addEquality(LinearExpr.newBuilder().add(inCycle).addTerm(cycles, grid.cells), reached);
      arrival = inCycle.build();
    }
    for (int shift : shifts()) {
      LinearExpr from = plus(arrival, shift);
      claimsOn(grid.sidings(point))
          .add(model.newOptionalIntervalVar(from, wait, plus(departure, shift), runs, ""));
      claimsOn(grid.yard(point))
          .add(
              model.newOptionalIntervalVar(
                  from, plus(wait, 1), plus(departure, shift + 1), runs, ""));
    }
  }

  private void claim(int resource, LinearArgument start, int steps, BoolVar runs) {
    for (int shift : shifts()) {
      claimsOn(resource)
          .add(model.newOptionalFixedSizeIntervalVar(plus(start, shift), steps, runs, ""));
    }
  }

  /** In a cycle every claim is made twice, so that those across its end meet the others. */
  private int[] shifts() {
    return grid.cyclic ? new int[] {0, grid.cells} : new int[] {0};
  }

  private List<IntervalVar> claimsOn(int resource) {
    return claims.computeIfAbsent(resource, key -> new ArrayList<>());
  }

  /** Limits a resource to its room; closures and fixed trains are claims that cannot move. */
  private void limit(int resource, List<IntervalVar> intervals) {
    int[] room = grid.room[resource];
    int most = Arrays.stream(room).max().orElseThrow();
    if (most == Grid.UNLIMITED) {
      return;
    }
    CumulativeConstraint limit = model.addCumulative(most);
    intervals.forEach(interval -> limit.addDemand(interval, 1));
    int from = 0;
    for (int to = 1; to <= room.length; to++) {
      if (to == room.length || room[to] != room[from]) {
        for (int shift : room[from] < most ? shifts() : new int[0]) {
          limit.addDemand(model.newFixedInterval(from + shift, to - from, ""), most - room[from]);
        }
        from = to;
      }
    }
  }

  private static LinearExpr plus(LinearArgument value, int steps) {
    return LinearExpr.affine(value, 1, steps);
  }
}
