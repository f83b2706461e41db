package org.railcap.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.railcap.solver.Budget;

/**
 * Drafts a regular timetable for a mix: trains of one type follow each other, and the directions
 * take turns in each block. A {@link Pattern} fixes only the order of trains. They are timed as
 * early as that order allows, and the result is squeezed into the period, which leaves many small
 * overlaps for {@link Repair}.
 */
final class Rhythm {
  private static final int TRIALS_PER_POLL = 8;
  private static final int ORDER_BITS = 24;
  private static final double BEAT = 1024;

  /** How close to the ends of the day a flight may be centred: even beyond them, or far within. */
  private static final double ANY_TIME = -0.1;

  private static final double MIDDAY = 0.25;

  private record Draft(Pattern pattern, List<Path> paths, int span) {}

  private final Grid grid;
  private final int[] mix;

  private final SplittableRandom random;
  private final Budget budget;

  /** Whether trains run on into the next period. Across a closure that is seldom easy to repair. */
  private final boolean wraps;

  /** For each block, its running time over that of the longest. */
  private final double[] length;

  Rhythm(Grid grid, int[] mix, SplittableRandom random, Budget budget) {
    this.budget = budget;
    this.grid = grid;
    this.mix = mix;
    wraps = grid.cyclic && (grid.horizon == grid.cells || random.nextInt(4) == 0);
    this.random = random;
    length = new double[grid.tracks / 2];
    double[] trains = new double[length.length];
    double longest = 1;
    for (Flow flow : grid.flows) {
      for (int leg = 0; leg < flow.legs; leg++) {
        length[flow.block(leg)] += (double) mix[flow.index] * (flow.run[leg] + grid.headway);
        trains[flow.block(leg)] += mix[flow.index];
      }
    }
    for (int block = 0; block < length.length; block++) {
      length[block] /= Math.max(1, trains[block]);
      longest = Math.max(longest, length[block] / grid.problem.line().blocks().get(block).tracks());
    }
    for (int block = 0; block < length.length; block++) {
      length[block] /= longest;
    }
  }

  /** The pattern with the shortest draft among some random ones and then some near the best. */
  Pattern shortest(Optional<Pattern> known, int trials) {
    Draft best = time(known.orElseGet(() -> Pattern.any(grid, ANY_TIME, random)));
    best = improve(best, trials / 2, pattern -> Pattern.any(grid, ANY_TIME, random));
    return improve(best, trials / 2, pattern -> pattern.varied(grid, random)).pattern();
  }

  /** The best of some random patterns whose flights keep away from the ends of the day. */
  Pattern midday(int trials) {
    Draft first = time(Pattern.any(grid, MIDDAY, random));
    return improve(first, trials, pattern -> Pattern.any(grid, MIDDAY, random)).pattern();
  }

  private Draft improve(Draft start, int trials, UnaryOperator<Pattern> change) {
    Draft best = start;
    for (int trial = 0; goesOn(best, trial, trials); trial++) {
      Draft next = time(change.apply(best.pattern()));
      best = next.span() <= best.span() ? next : best;
    }
    return best;
  }

  /** The draft of a pattern, after some tries at shortening it by moving one train in the order. */
  List<Path> draft(Pattern pattern, int trials) {
    List<Flow> out = pattern.lineUp(grid, mix, true);
    List<Flow> back = pattern.lineUp(grid, mix, false);
    Draft best = time(pattern, out, back);
    for (int trial = 0; goesOn(best, trial, trials); trial++) {
      List<Flow> trains = random.nextInt(out.size() + back.size()) < out.size() ? out : back;
      int from = random.nextInt(trains.size());
      int to = random.nextInt(trains.size());
      trains.add(to, trains.remove(from));
      Draft next = time(pattern, out, back);
      if (next.span() <= best.span()) {
        best = next;
      } else {
        trains.add(from, trains.remove(to));
      }
    }
    return squeeze(best);
  }

  private boolean goesOn(Draft best, int trial, int trials) {
    return trial < trials
        && best.span() > grid.horizon
        && (trial % TRIALS_PER_POLL > 0 || !budget.over());
  }

  private Draft time(Pattern pattern) {
    return time(pattern, pattern.lineUp(grid, mix, true), pattern.lineUp(grid, mix, false));
  }

  /** Gives every run through a block a beat, and times the runs in the order of their beats. */
  private Draft time(Pattern pattern, List<Flow> out, List<Flow> back) {
    List<Path> paths = new ArrayList<>();
    long[] runs = new long[grid.flows.stream().mapToInt(flow -> flow.legs * mix[flow.index]).sum()];
    double[] phase = phases(pattern);
    int count = 0;
    for (List<Flow> trains : List.of(out, back)) {
      for (int i = 0; i < trains.size(); i++) {
        Flow flow = trains.get(i);
        long beat = (long) i * Math.max(out.size(), back.size()) / trains.size();
        for (int leg = 0; leg < flow.legs; leg++) {
          double at = phase[flow.block(leg)];
          at = flow.forward ? at : phase[phase.length - 1] - at + pattern.offset();
          runs[count++] = ((long) ((beat + at) * BEAT) << ORDER_BITS) + paths.size();
        }
        paths.add(new Path(flow, new int[flow.legs]));
      }
    }
    Arrays.sort(runs);
    return new Draft(pattern, paths, schedule(paths, runs, pattern.pairs()));
  }

  /** The beat at which a forward train takes each block. Opposing trains meet between beats. */
  private double[] phases(Pattern pattern) {
    double[] phase = new double[length.length];
    for (int block = 1; block < phase.length; block++) {
      boolean loop = grid.problem.line().points().get(block).sidings() > 0;
      double beats = Math.min(0.5, pattern.pace() * (length[block - 1] + length[block]) / 2);
      phase[block] = phase[block - 1] + (loop ? beats : 0);
    }
    return phase;
  }

  /** Sets the entries of the paths, and returns the length of period that they need. */
  private int schedule(List<Path> paths, long[] runs, boolean pairs) {
    int[] nextLeg = new int[paths.size()];
    int[] opened = new int[grid.tracks];
    int[] free = new int[grid.tracks];
    int[][] lastLeft = new int[2][grid.tracks / 2 + 1];
    int[][] leftBefore = new int[2][grid.tracks / 2 + 1];
    Arrays.fill(opened, -1);
    int span = 0;
    for (long run : runs) {
      int train = (int) (run & ((1 << ORDER_BITS) - 1));
      Path path = paths.get(train);
      Flow flow = path.flow;
      int leg = nextLeg[train]++;
      int track = flow.track[leg];
      int[] left = lastLeft[flow.forward ? 0 : 1];
      // A train does not reach a point before the one ahead of it has left.
      int[] before = leftBefore[flow.forward ? 0 : 1];
      int next = flow.point(leg + 1);
      boolean roomForTwo = pairs && grid.problem.line().points().get(next).sidings() > 1;
      int entry = Math.max(free[track], (roomForTwo ? before : left)[next] - flow.run[leg]);
      path.entry[leg] = Math.max(entry, leg == 0 ? 0 : path.arrival(leg));
      before[flow.point(leg)] = left[flow.point(leg)];
      left[flow.point(leg)] = path.entry[leg];
      free[track] = path.arrival(leg + 1) + grid.headway;
      opened[track] = opened[track] < 0 ? path.entry[leg] : opened[track];
      span = Math.max(span, wraps ? free[track] - opened[track] : path.arrival(leg + 1));
    }
    return span;
  }

  /** In a cycle, what runs past the open time goes on after the closure. */
  private List<Path> squeeze(Draft draft) {
    int span = Math.max(grid.horizon, draft.span());
    List<Path> squeezed = new ArrayList<>();
    for (Path path : draft.paths()) {
      int[] entry = new int[path.flow.legs];
      for (int leg = 0; leg < entry.length; leg++) {
        int open = (int) ((long) path.entry[leg] * grid.horizon / span);
        entry[leg] = grid.cyclic ? open + open / grid.horizon * (grid.cells - grid.horizon) : open;
      }
      squeezed.add(grid.nearestPath(path.flow, entry));
    }
    return squeezed;
  }
}
