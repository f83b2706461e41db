package org.railcap.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A problem in whole time steps. Every rule is a limit on a cell, which is one resource during one
 * step. The resources are the tracks of the blocks, and for each point its sidings, which waiting
 * trains take, and its yard, which every train takes from arrival to departure inclusive.
 */
final class Grid {
  /** The room in a cell that no rule limits. */
  static final int UNLIMITED = 1 << 20;

  final LineProblem problem;
  final List<Flow> flows = new ArrayList<>();
  final boolean cyclic;

  /** The last step at which a train may arrive, if the period does not repeat. */
  final int horizon;

  final int headway;
  final int cells;
  final int tracks;

  /** Trains that each cell has room for beside the fixed ones, by resource and step. */
  final int[][] room;

  Grid(LineProblem problem) {
    this.problem = problem;
    Rules rules = problem.rules();
    cyclic = rules.cyclic();
    horizon = rules.stepsDown(rules.openMinutes());
    headway = rules.stepsUp(rules.headway());
    cells = cyclic ? rules.stepsDown(rules.period()) : horizon + headway + 1;
    tracks = 2 * problem.line().blocks().size();
    for (int i = 0; i < problem.types().size(); i++) {
      TrainType type = problem.types().get(i);
      flows.add(new Flow(problem, flows.size(), i, type.origin(), type.destination()));
      if (!type.oneWay()) {
        flows.add(new Flow(problem, flows.size(), i, type.destination(), type.origin()));
      }
    }
    room = new int[tracks + 2 * problem.line().points().size()][cells];
    openLine();
    FixedTrains.reserve(this);
  }

  private void openLine() {
    Line line = problem.line();
    for (int track = 0; track < tracks; track++) {
      Arrays.fill(room[track], 0, Math.min(cells, horizon + headway), 1);
    }
    for (int point = 0; point < line.points().size(); point++) {
      boolean end = line.isEnd(point);
      Arrays.fill(room[sidings(point)], end ? UNLIMITED : line.points().get(point).sidings());
      Arrays.fill(room[yard(point)], end ? UNLIMITED : line.tracksAt(point));
    }
  }

  int sidings(int point) {
    return tracks + 2 * point;
  }

  int yard(int point) {
    return tracks + 2 * point + 1;
  }

  /** The cell that a step falls in. */
  int cell(int step) {
    return step >= 0 && step < cells ? step : Math.floorMod(step, cells);
  }

  /** Whether one train of the flow fits in the period. */
  boolean fits(Flow flow) {
    return cyclic
        ? Arrays.stream(flow.run).allMatch(run -> run <= horizon && run + headway <= cells)
        : flow.journey() <= horizon;
  }

  List<Flow> flowsOf(int type) {
    return flows.stream().filter(flow -> flow.type == type).toList();
  }

  /** The path that enters its legs at these steps, moved to start in the first period. */
  Path path(Flow flow, int[] entry) {
    int shift = cyclic ? cell(entry[0]) - entry[0] : 0;
    return new Path(flow, shift == 0 ? entry : Arrays.stream(entry).map(t -> t + shift).toArray());
  }

  /** A path close to these entries that keeps its running times and the period. */
  Path nearestPath(Flow flow, int[] wanted) {
    int[] entry = new int[flow.legs];
    for (int leg = 0; leg < flow.legs; leg++) {
      int earliest = leg == 0 ? 0 : entry[leg - 1] + flow.run[leg - 1];
      entry[leg] = Math.min(Math.max(wanted[leg], earliest), latestEntry(flow, leg));
    }
    return path(flow, entry);
  }

  /** The last step at which a train may enter a leg and still arrive in time. */
  int latestEntry(Flow flow, int leg) {
    return cyclic ? Integer.MAX_VALUE : horizon - flow.journey() + flow.head[leg];
  }

  /** The paths nearest to some trains, leaving out those of flows that do not fit. */
  List<Path> paths(List<Train> trains) {
    List<Path> paths = new ArrayList<>();
    for (Train train : trains) {
      int[] entry =
          train.legs().stream().mapToInt(leg -> problem.rules().stepsDown(leg.entry())).toArray();
      flowsOf(problem.typeIndex(train.type())).stream()
          .filter(flow -> flow.forward == train.forward() && fits(flow))
          .forEach(flow -> paths.add(nearestPath(flow, entry)));
    }
    return paths;
  }

  /** The paths as trains in order of departure, named by type and number. */
  List<Train> timetable(List<Path> paths) {
    Set<String> taken = problem.fixed().stream().map(Train::name).collect(Collectors.toSet());
    int[] numbers = new int[problem.types().size()];
    List<Train> trains = new ArrayList<>();
    Comparator<Path> order = Comparator.comparingInt(Path::start);
    for (Path path : paths.stream().sorted(order.thenComparingInt(p -> p.flow.index)).toList()) {
      String type = problem.types().get(path.flow.type).name();
      String name;
      do {
        name = type + "-" + ++numbers[path.flow.type];
      } while (taken.contains(name));
      trains.add(new Train(name, type, calls(path)));
    }
    return trains;
  }

  private List<Train.Call> calls(Path path) {
    Rules rules = problem.rules();
    return IntStream.rangeClosed(0, path.flow.legs)
        .mapToObj(
            k ->
                new Train.Call(
                    path.flow.point(k),
                    rules.minutes(path.arrival(k)),
                    rules.minutes(path.departure(k))))
        .toList();
  }
}
