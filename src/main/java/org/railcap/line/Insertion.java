package org.railcap.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.railcap.solver.Budget;

/** Builds timetables and drafts by adding trains one by one, each on its cheapest path. */
final class Insertion {
  /** So many turns that each has one train of a flow at most. */
  static final int TRAIN_BY_TRAIN = Integer.MAX_VALUE;

  private final Occupancy occupancy;
  private final Router router;
  private final List<Path> paths = new ArrayList<>();
  private final Map<Flow, Path> latest = new HashMap<>();

  private Insertion(Grid grid) {
    occupancy = new Occupancy(grid);
    router = new Router(grid, occupancy);
  }

  /**
   * As many trains of a mix as fit without conflict when the flows take turns in proportion, each
   * train arriving as early as it can. The result need not keep the shares.
   *
   * @param turns how often each direction gets a turn; the fewer, the longer its flights
   */
  static List<Path> greedy(Grid grid, int[] mix, int turns, Budget budget) {
    Insertion insertion = new Insertion(grid);
    boolean[] full = new boolean[mix.length];
    for (Flow flow : inTurns(grid, mix, turns)) {
      if (budget.over()) {
        break;
      }
      full[flow.index] = full[flow.index] || !insertion.addEarliest(flow);
    }
    return insertion.paths;
  }

  /** A draft of a mix, made from a timetable by dropping trains and forcing others in. */
  static List<Path> force(
      Grid grid, List<Path> timetable, int[] mix, SplittableRandom random, Budget budget) {
    Insertion insertion = new Insertion(grid);
    int[] missing = mix.clone();
    int skip = random.nextInt(timetable.size() + 1);
    for (int i = 0; i < timetable.size(); i++) {
      Path path = timetable.get((i + skip) % timetable.size());
      if (missing[path.flow.index] > 0) {
        missing[path.flow.index]--;
        insertion.add(path);
      }
    }
    for (Flow flow : inTurns(grid, missing, TRAIN_BY_TRAIN)) {
      if (!budget.over()) {
        insertion.add(insertion.router.earliest(flow));
      }
    }
    return insertion.paths;
  }

  /** The same trains, each moved once to wait as little as the others let it. */
  static List<Path> straighten(Grid grid, List<Path> timetable) {
    Insertion insertion = new Insertion(grid);
    timetable.forEach(insertion.occupancy::add);
    for (Path path : timetable) {
      int waiting = path.end() - path.start() - path.flow.journey();
      insertion.occupancy.remove(path);
      if (waiting == 0 || !insertion.addIfFree(insertion.router.near(path, waiting, false))) {
        insertion.add(path);
      }
    }
    return insertion.paths;
  }

  private static List<Flow> inTurns(Grid grid, int[] mix, int count) {
    record Turn(Flow flow, long at) {}
    List<Turn> turns = new ArrayList<>();
    for (Flow flow : grid.flows) {
      for (int i = 0; i < mix[flow.index]; i++) {
        turns.add(new Turn(flow, (long) i * count / mix[flow.index]));
      }
    }
    turns.sort(Comparator.comparingLong(Turn::at).thenComparing(turn -> !turn.flow().forward));
    return turns.stream().map(Turn::flow).toList();
  }

  /** Looks just behind the last train of the flow first, which spares a search of the period. */
  private boolean addEarliest(Flow flow) {
    Path ahead = latest.get(flow);
    return (ahead != null && addIfFree(router.following(ahead)))
        || addIfFree(router.earliest(flow));
  }

  private boolean addIfFree(Path path) {
    add(path);
    if (occupancy.excess() == 0) {
      return true;
    }
    occupancy.remove(paths.remove(paths.size() - 1));
    return false;
  }

  private void add(Path path) {
    occupancy.add(path);
    paths.add(path);
    latest.put(path.flow, path);
  }
}
