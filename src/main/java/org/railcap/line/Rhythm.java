package org.railcap.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.railcap.solver.Budget;

/**
 * Drafts a regular timetable for a mix: trains of one type follow each other, and the directions
 * take turns in each block. The pattern fixes only the order of trains. They are timed as early as
 * that order allows, and the result is squeezed into the period, which leaves many small overlaps
 * for {@link Repair}.
 */
final class Rhythm {
  private static final int ORDER_BITS = 24;
  private static final double BEAT = 1024;
  private static final double ONE_WAY_AT_A_TIME = 1e7;

  /**
   * The shape of a draft.
   *
   * @param centre for each flow, where in the day its trains gather, from 0 to 1
   * @param spread for each flow, how much of the day they take
   * @param pace the beats between trains of one direction that the longest block takes
   * @param offset the beats by which one direction starts before the other
   */
  private record Pattern(double[] centre, double[] spread, double pace, double offset) {}

  private record Draft(Pattern pattern, List<Path> paths, int span) {}

  private final Grid grid;
  private final int[] mix;

  /** How many trains of one direction may stand at a point that has the sidings for them. */
  private final int queue;

  private final SplittableRandom random;

  /** For each block, its running time over that of the longest. */
  private final double[] length;

  private Rhythm(Grid grid, int[] mix, SplittableRandom random) {
    this.grid = grid;
    this.mix = mix;
    this.random = random;
    queue = random.nextInt(4) == 0 ? 2 : 1;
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

  /** The shortest draft that a climb of so many trials finds, squeezed into the period. */
  static List<Path> draft(
      Grid grid, int[] mix, int trials, SplittableRandom random, Budget budget) {
    Rhythm rhythm = new Rhythm(grid, mix, random);
    Draft best = rhythm.time(rhythm.anyPattern());
    for (int trial = 1; trial < trials && best.span() > grid.horizon && !budget.over(); trial++) {
      Draft next =
          rhythm.time(3 * trial < trials ? rhythm.anyPattern() : rhythm.vary(best.pattern()));
      best = next.span() <= best.span() ? next : best;
    }
    return rhythm.squeeze(best);
  }

  private Pattern anyPattern() {
    double[] centre = new double[mix.length];
    double[] spread = new double[mix.length];
    // What suits one direction suits the other backwards in time, unless they hinder each other.
    boolean mirrored = random.nextInt(3) == 0;
    for (int type = 0; type < grid.problem.types().size(); type++) {
      boolean allDay = random.nextBoolean();
      double at = allDay ? 0.5 : 1.2 * random.nextDouble() - 0.1;
      for (Flow flow : grid.flowsOf(type)) {
        centre[flow.index] = mirrored && flow.forward ? 1 - at : at;
        spread[flow.index] = allDay ? 1 : 0;
      }
    }
    double offset = random.nextInt(8) > 0 ? 2 * random.nextDouble() - 1 : ONE_WAY_AT_A_TIME;
    double pace = random.nextBoolean() ? 0.5 : 0.3 + 0.4 * random.nextDouble();
    return new Pattern(centre, spread, pace, offset);
  }

  private Pattern vary(Pattern pattern) {
    double[] centre = pattern.centre().clone();
    double pace = pattern.pace();
    double offset = pattern.offset();
    double change = (random.nextDouble() - 0.5) * random.nextDouble();
    Flow chosen = grid.flows.get(random.nextInt(mix.length));
    switch (random.nextInt(4)) {
      case 0 -> pace = Math.max(0.1, Math.min(1, pace + change / 2));
      case 1 -> offset += 4 * change;
      case 2 -> centre[chosen.index] += change / 4;
      default -> grid.flowsOf(chosen.type).forEach(flow -> centre[flow.index] += change);
    }
    return new Pattern(centre, pattern.spread(), pace, offset);
  }

  /** The flows of the trains of one direction, in their order. */
  private List<Flow> lineUp(Pattern pattern, boolean forward) {
    record Place(Flow flow, double at) {}
    List<Place> places = new ArrayList<>();
    for (Flow flow : grid.flows) {
      for (int i = 0; flow.forward == forward && i < mix[flow.index]; i++) {
        double within = (i + 0.5) / mix[flow.index] - 0.5;
        places.add(
            new Place(flow, pattern.centre()[flow.index] + within * pattern.spread()[flow.index]));
      }
    }
    return places.stream().sorted(Comparator.comparingDouble(Place::at)).map(Place::flow).toList();
  }

  /** Gives every run through a block a beat, and times the runs in the order of their beats. */
  private Draft time(Pattern pattern) {
    List<Flow> out = lineUp(pattern, true);
    List<Flow> back = lineUp(pattern, false);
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
    return new Draft(pattern, paths, schedule(paths, runs));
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
  private int schedule(List<Path> paths, long[] runs) {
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
      boolean roomForTwo = queue > 1 && grid.problem.line().points().get(next).sidings() > 1;
      int entry = Math.max(free[track], (roomForTwo ? before : left)[next] - flow.run[leg]);
      path.entry[leg] = Math.max(entry, leg == 0 ? 0 : path.arrival(leg));
      before[flow.point(leg)] = left[flow.point(leg)];
      left[flow.point(leg)] = path.entry[leg];
      free[track] = path.arrival(leg + 1) + grid.headway;
      opened[track] = opened[track] < 0 ? path.entry[leg] : opened[track];
      span = Math.max(span, grid.cyclic ? free[track] - opened[track] : path.arrival(leg + 1));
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
