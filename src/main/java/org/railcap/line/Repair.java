package org.railcap.line;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.railcap.solver.Budget;

/**
 * Removes the conflicts from a draft timetable by negotiation. In each round every overbooked cell
 * gets dearer, and the trains in such cells take their cheapest paths nearby. A conflict so moves
 * from train to train until a gap absorbs it.
 */
final class Repair {
  /** About a millisecond of work. */
  private static final int CELLS_PER_POLL = 80_000;

  /**
   * How hard a repair pushes. No one setting suits every line.
   *
   * @param percent by which a weight rises in a round
   * @param step by which it rises besides
   * @param roundsPerFade the more, the longer conflicts are remembered
   * @param reach how far a train may move at once, in longest running times
   */
  record Temper(int percent, int step, int roundsPerFade, int reach) {
    int raise(int weight) {
      return weight + (int) ((long) weight * percent / 100) + step;
    }
  }

  private final Grid grid;
  private final Temper temper;
  private final Occupancy occupancy;
  private final Router router;
  private final SplittableRandom random;
  private final Path[] paths;
  private final boolean[] queued;
  private final int[] queue;
  private final int longestRun;
  private int queueLength;
  private int leastExcess;
  private long rounds;
  private long moves;
  private long work;

  Repair(Grid grid, List<Path> draft, Temper temper, SplittableRandom random) {
    this.temper = temper;
    this.grid = grid;
    this.random = random;
    occupancy = new Occupancy(grid);
    router = new Router(grid, occupancy);
    paths = draft.toArray(Path[]::new);
    queued = new boolean[paths.length];
    queue = new int[paths.length];
    draft.forEach(occupancy::add);
    leastExcess = occupancy.excess();
    longestRun =
        grid.headway + draft.stream().flatMapToInt(p -> Arrays.stream(p.flow.run)).max().orElse(1);
  }

  List<Path> paths() {
    return List.of(paths);
  }

  /** The least overbooking seen so far. */
  int leastExcess() {
    return leastExcess;
  }

  /** Reroutes about {@code effort} trains at most, and tells whether no conflict is left. */
  boolean run(long effort, Budget budget) {
    for (long end = moves + effort; moves < end && occupancy.excess() > 0; ) {
      if (++rounds % temper.roundsPerFade() == 0) {
        occupancy.fadeWeights();
      }
      occupancy.penalise(temper::raise, this::queueTrainsIn);
      while (queueLength > 0 && occupancy.excess() > 0) {
        work += reroute(nextInQueue());
        if (work > CELLS_PER_POLL) {
          work = 0;
          if (budget.over()) {
            return occupancy.excess() == 0;
          }
        }
      }
    }
    return occupancy.excess() == 0;
  }

  /** Moves a train, and returns roughly the number of cells that were looked at. */
  private long reroute(int train) {
    int reach = 1 + random.nextInt(longestRun * temper.reach());
    occupancy.remove(paths[train]);
    paths[train] = router.near(paths[train], reach, random.nextBoolean());
    occupancy.add(paths[train]);
    leastExcess = Math.min(leastExcess, occupancy.excess());
    moves++;
    return (2L * reach + longestRun) * paths[train].flow.legs;
  }

  private int nextInQueue() {
    int position = random.nextInt(queueLength);
    int train = queue[position];
    queue[position] = queue[--queueLength];
    queued[train] = false;
    return train;
  }

  private void queueTrainsIn(int resource, int cell) {
    for (int train = 0; train < paths.length; train++) {
      if (!queued[train] && takes(paths[train], resource, cell)) {
        queued[train] = true;
        queue[queueLength++] = train;
      }
    }
  }

  private boolean takes(Path path, int resource, int cell) {
    Flow flow = path.flow;
    if (resource < grid.tracks) {
      int leg = flow.legOver(resource / 2);
      return leg >= 0
          && flow.track[leg] == resource
          && within(cell, path.entry[leg], path.arrival(leg + 1) + grid.headway - 1);
    }
    int k = ((resource - grid.tracks) / 2 - flow.point(0)) * (flow.forward ? 1 : -1);
    return k >= 0 && k <= flow.legs && within(cell, path.arrival(k), path.departure(k));
  }

  private boolean within(int cell, int first, int last) {
    return grid.cyclic ? grid.cell(cell - first) <= last - first : cell >= first && cell <= last;
  }
}
