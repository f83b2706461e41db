package org.railcap.line;

import java.util.ArrayList;
import java.util.List;

/** Takes from a grid the room that fixed trains need. Their times need not lie on the grid. */
final class FixedTrains {
  private static final double ROUNDING = 1e-7;

  private final Grid grid;
  private final Rules rules;

  private FixedTrains(Grid grid) {
    this.grid = grid;
    this.rules = grid.problem.rules();
  }

  static void reserve(Grid grid) {
    FixedTrains fixed = new FixedTrains(grid);
    Line line = grid.problem.line();
    List<List<Train.Call>> callsAt = new ArrayList<>();
    line.points().forEach(point -> callsAt.add(new ArrayList<>()));
    for (Train train : grid.problem.fixed()) {
      train.legs().forEach(leg -> fixed.holdTrack(line.track(leg.block(), leg.forward()), leg));
      train.calls().forEach(call -> callsAt.get(call.point()).add(call));
    }
    for (int point = 1; point < line.blocks().size(); point++) {
      fixed.holdPoint(point, callsAt.get(point));
    }
  }

  private void holdTrack(int track, Train.Leg leg) {
    // An added train keeps its headway in whole steps, so it is the entry that is rounded down.
    int end = rules.stepsUp(leg.exit() + rules.minutes(grid.headway));
    for (int step = rules.stepsDown(leg.entry()); step < end; step++) {
      lower(track, step, 0);
    }
  }

  /** A point is fullest at the start of a step, or when a train arrives within it. */
  private void holdPoint(int point, List<Train.Call> calls) {
    for (Train.Call call : calls) {
      holdAt(point, call.arrive(), calls);
      for (int step = rules.stepsUp(call.arrive());
          step <= rules.stepsDown(call.depart());
          step++) {
        holdAt(point, rules.minutes(step), calls);
      }
    }
  }

  private void holdAt(int point, double time, List<Train.Call> calls) {
    Line line = grid.problem.line();
    int freeSidings = line.points().get(point).sidings();
    int freeTracks = line.tracksAt(point);
    for (Train.Call call : calls) {
      freeSidings -= instants(call.arrive() - ROUNDING, call.depart() - ROUNDING, time);
      freeTracks -= instants(call.arrive() - ROUNDING, call.depart() + ROUNDING, time);
    }
    int step = rules.stepsDown(time);
    lower(grid.sidings(point), step, freeSidings);
    // Between two steps the only added trains at a point are those that wait.
    lower(step == rules.stepsUp(time) ? grid.yard(point) : grid.sidings(point), step, freeTracks);
  }

  /** How often a time falls in a span: once at most, unless the period repeats. */
  private int instants(double from, double to, double time) {
    if (!grid.cyclic) {
      return from <= time && time < to ? 1 : 0;
    }
    return (int)
        (Math.ceil((to - time) / rules.period()) - Math.ceil((from - time) / rules.period()));
  }

  private void lower(int resource, int step, int room) {
    if (grid.cyclic || (step >= 0 && step < grid.cells)) {
      int cell = grid.cell(step);
      grid.room[resource][cell] = Math.max(0, Math.min(grid.room[resource][cell], room));
    }
  }
}
