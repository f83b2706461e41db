package org.railcap.line;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/**
 * The integer program of Yaghini, Nikoo and Tamannaei, with our limit on the trains at a point:
 * trains flow over arcs between nodes that are a point at a step. It is the plain reference for
 * {@link LineSolver}, with which it shares no logic. Fixed trains must be on the time grid.
 */
final class TimeSpaceModel {
  /** The most trains found, and whether that is proved to be the most. */
  record Result(int trains, int bound, boolean optimal) {}

  private enum Resource {
    TRACK,
    SIDINGS,
    POINT
  }

  private record Cell(Resource resource, int place, int step) {}

  private record Node(int point, int step) {}

  private final CpModel model = OrTools.cpModel();
  private final Map<Cell, LinearExprBuilder> usage = new LinkedHashMap<>();
  private final Map<Cell, Integer> taken = new HashMap<>();
  private final LinearExprBuilder total = LinearExpr.newBuilder();
  private final Line line;
  private final Rules rules;
  private final int open;
  private final int steps;
  private final int headway;

  private TimeSpaceModel(LineProblem problem) {
    line = problem.line();
    rules = problem.rules();
    open = rules.stepsDown(rules.openMinutes());
    steps = rules.cyclic() ? rules.stepsDown(rules.period()) : open + 1;
    headway = rules.stepsUp(rules.headway());
    problem.fixed().forEach(this::addFixed);
    List<LinearExpr> counts = new ArrayList<>();
    for (TrainType type : problem.types()) {
      counts.add(addType(counts.size(), type));
    }
    for (int type = 0; type < counts.size(); type++) {
      long thousandths = Math.round(1000 * problem.types().get(type).minShare());
      model.addGreaterOrEqual(
          LinearExpr.term(counts.get(type), 1000), LinearExpr.term(total, thousandths));
    }
    usage.forEach(
        (cell, sum) -> model.addLessOrEqual(sum, room(cell) - taken.getOrDefault(cell, 0)));
    model.maximize(total);
  }

  static Result solve(LineProblem problem, Budget budget) {
    TimeSpaceModel reference = new TimeSpaceModel(problem);
    CpSolver solver = new CpSolver();
    solver.getParameters().setLinearizationLevel(2);
    CpSolverStatus status = OrTools.solve(solver, reference.model, budget);
    boolean optimal = status == CpSolverStatus.OPTIMAL;
    return optimal || status == CpSolverStatus.FEASIBLE
        ? new Result(
            (int) Math.round(solver.objectiveValue()),
            (int) Math.round(solver.bestObjectiveBound()),
            optimal)
        : new Result(0, Integer.MAX_VALUE, false);
  }

  private LinearExpr addType(int index, TrainType type) {
    LinearExpr out = addDirection(index, type.origin(), type.destination());
    if (type.oneWay()) {
      return out;
    }
    LinearExpr back = addDirection(index, type.destination(), type.origin());
    if (rules.balanced()) {
      model.addEquality(out, back);
    }
    return LinearExpr.newBuilder().add(out).add(back).build();
  }

  /** Adds the arcs of one type and direction, and returns its number of trains. */
  private LinearExpr addDirection(int type, int origin, int destination) {
    int direction = Integer.signum(destination - origin);
    Map<Node, LinearExprBuilder> balance = new LinkedHashMap<>();
    LinearExprBuilder trains = LinearExpr.newBuilder();
    for (int point = origin; point != destination; point += direction) {
      int block = Math.min(point, point + direction);
      int run = rules.runSteps(line.blocks().get(block).minutes(type, direction > 0));
      for (int step = 0; step < steps; step++) {
        if (step + run <= open || (rules.cyclic() && open == steps)) {
          BoolVar arc = model.newBoolVar("");
          for (int held = step; held < step + run + headway; held++) {
            use(Resource.TRACK, line.track(block, direction > 0), held, arc);
          }
          use(Resource.POINT, point + direction, step + run, arc);
          connect(balance, arc, new Node(point, step), new Node(point + direction, step + run));
          if (point == origin) {
            use(Resource.POINT, point, step, arc);
            trains.add(arc);
          }
        }
        if (point != origin) {
          IntVar wait = model.newIntVar(0, line.points().get(point).sidings(), "");
          use(Resource.SIDINGS, point, step, wait);
          use(Resource.POINT, point, step + 1, wait);
          connect(balance, wait, new Node(point, step), new Node(point, step + 1));
        }
      }
    }
    balance.keySet().removeIf(node -> node.point() == origin || node.point() == destination);
    balance.values().forEach(sum -> model.addEquality(sum, 0));
    total.add(trains);
    return trains.build();
  }

  private void connect(Map<Node, LinearExprBuilder> balance, IntVar arc, Node from, Node to) {
    Node head = new Node(to.point(), wrap(to.step()));
    balance.computeIfAbsent(from, node -> LinearExpr.newBuilder()).addTerm(arc, -1);
    balance.computeIfAbsent(head, node -> LinearExpr.newBuilder()).add(arc);
  }

  private void use(Resource resource, int place, int step, IntVar arc) {
    if (resource == Resource.TRACK || !line.isEnd(place)) {
      Cell cell = new Cell(resource, place, wrap(step));
      usage.computeIfAbsent(cell, key -> LinearExpr.newBuilder()).add(arc);
    }
  }

  private void addFixed(Train train) {
    for (Train.Leg leg : train.legs()) {
      int track = line.track(leg.block(), leg.forward());
      take(Resource.TRACK, track, leg.entry(), rules.stepsUp(leg.exit()) + headway);
    }
    for (Train.Call call : train.calls()) {
      take(Resource.SIDINGS, call.point(), call.arrive(), rules.stepsUp(call.depart()));
      take(Resource.POINT, call.point(), call.arrive(), rules.stepsUp(call.depart()) + 1);
    }
  }

  private void take(Resource resource, int place, double fromMinute, int toStep) {
    for (int step = rules.stepsDown(fromMinute); step < toStep; step++) {
      taken.merge(new Cell(resource, place, wrap(step)), 1, Integer::sum);
    }
  }

  private int room(Cell cell) {
    return switch (cell.resource()) {
      case TRACK -> 1;
      case SIDINGS -> line.points().get(cell.place()).sidings();
      case POINT -> line.tracksAt(cell.place());
    };
  }

  private int wrap(int step) {
    return rules.cyclic() ? step % steps : step;
  }
}
