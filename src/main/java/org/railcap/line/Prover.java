package org.railcap.line;

import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.railcap.solver.Budget;
import org.railcap.solver.OrTools;

/**
 * Lowers the bound: first to the largest mix that the loads allow, then by showing that so many
 * trains do not fit on ever longer parts of the line around its busiest block. A small line is
 * solved outright.
 */
final class Prover {
  /** Runs of a train through a block, in a model that is solved outright and in any model. */
  private static final int FEW_RUNS = 120;

  private static final int MOST_RUNS = 600;
  private static final int COUNTED_SLOWDOWN = 10;
  private static final int NARROWEST_PART = 3;

  private final Grid grid;
  private final Mixes mixes;
  private final Incumbent best;

  /** The trains that a part is known to carry. */
  private final Map<Part, Integer> carried = new HashMap<>();

  private @Nullable CompletableFuture<Void> loading;

  Prover(Grid grid, Mixes mixes, Incumbent best) {
    this.grid = grid;
    this.mixes = mixes;
    this.best = best;
  }

  /**
   * Whether OR-Tools has loaded. That takes a second or more and cannot be interrupted, so it is
   * done aside, where it holds up neither the search nor its end.
   */
  boolean ready(Budget budget) {
    if (loading == null && !budget.isCounted()) {
      loading = CompletableFuture.runAsync(OrTools::load);
    }
    return loading == null || loading.isDone();
  }

  /** Works for about so many seconds, or on a small line for half of the time that is left. */
  void run(double seconds, Budget whole) {
    OrTools.load();
    if (best.suggestion().isEmpty()) {
      new MixModel(grid, mixes).tighten(best, whole.slice(seconds));
    }
    if (runs(Part.whole(grid)) <= FEW_RUNS) {
      lowerBound(Part.whole(grid), whole.share(0.5));
      return;
    }
    List<Part> parts =
        parts().stream()
            .filter(part -> runs(part) <= MOST_RUNS && carried.getOrDefault(part, 0) < best.bound())
            .toList();
    // A counted second of CP-SAT is several times the work of a counted second of search.
    double spell = whole.isCounted() ? seconds / COUNTED_SLOWDOWN : seconds;
    parts.forEach(part -> lowerBound(part, whole.slice(spell / parts.size())));
  }

  private void lowerBound(Part part, Budget budget) {
    while (!best.proved() && !budget.over()) {
      int trains = best.bound();
      IntervalModel model = new IntervalModel(grid, mixes, part, trains);
      CpSolverStatus status = model.solve(budget);
      if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
        carried.put(part, trains);
        if (part.equals(Part.whole(grid))) {
          best.offer(mixes.largestPart(model.paths()));
        }
      }
      if (status != CpSolverStatus.INFEASIBLE) {
        return;
      }
      best.limit(mixes.atMost(trains - 1));
    }
  }

  /** On double track the directions hardly meet, so each is a much smaller problem alone. */
  private List<Part> parts() {
    List<Line.Block> blocks = grid.problem.line().blocks();
    int busiest = busiestBlock();
    List<Part> parts = new ArrayList<>();
    for (int width = NARROWEST_PART; parts.isEmpty() || width < 2 * blocks.size(); width *= 2) {
      int first = Math.max(0, Math.min(busiest - (width - 1) / 2, blocks.size() - width));
      int last = Math.min(first + width, blocks.size()) - 1;
      if (blocks.subList(first, last + 1).stream().allMatch(block -> block.tracks() > 1)) {
        parts.add(0, new Part(first, last, false, true));
        parts.add(0, new Part(first, last, true, false));
      } else {
        parts.add(new Part(first, last, true, true));
      }
    }
    return parts;
  }

  private int busiestBlock() {
    int[] mix = best.suggestion().orElseGet(mixes::most);
    long[] held = new long[grid.tracks];
    for (Flow flow : grid.flows) {
      for (int leg = 0; leg < flow.legs; leg++) {
        held[flow.track[leg]] += (long) mix[flow.index] * (flow.run[leg] + grid.headway);
      }
    }
    return IntStream.range(0, held.length)
            .boxed()
            .max(Comparator.comparingLong(track -> held[track]))
            .orElseThrow()
        / 2;
  }

  private long runs(Part part) {
    int[] most = mixes.mostAmong(best.bound());
    return grid.flows.stream().mapToLong(f -> (long) most[f.index] * part.legs(f).length).sum();
  }
}
