package org.railcap.line;

import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.railcap.solver.Budget;

/**
 * Lowers the bound: first to the largest mix that the loads allow, then by showing that so many
 * trains do not fit on ever longer parts of the line around its busiest block. A small line is
 * solved outright.
 */
final class Prover {
  /** Runs of a train through a block, in a model that is solved outright and in any model. */
  private static final int FEW_RUNS = 120;

  private static final int MOST_RUNS = 1500;

  private final Grid grid;
  private final Mixes mixes;
  private final Incumbent best;

  Prover(Grid grid, Mixes mixes, Incumbent best) {
    this.grid = grid;
    this.mixes = mixes;
    this.best = best;
  }

  void run(Budget budget) {
    if (budget.over()) {
      return;
    }
    new MixModel(grid, mixes).tighten(best, budget);
    Part whole = Part.whole(grid);
    List<Part> parts = runs(whole) <= FEW_RUNS ? List.of(whole) : parts();
    for (Part part : parts) {
      if (runs(part) <= MOST_RUNS) {
        lowerBound(part, part.equals(whole) ? budget : budget.share(0.3));
      }
    }
  }

  private void lowerBound(Part part, Budget budget) {
    while (!best.proved() && !budget.over()) {
      int trains = best.bound();
      IntervalModel model = new IntervalModel(grid, mixes, part, trains);
      CpSolverStatus status = model.solve(budget);
      if (status != CpSolverStatus.INFEASIBLE) {
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        if (found && part.equals(Part.whole(grid))) {
          best.offer(mixes.largestPart(model.paths()));
        }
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
    for (int width = 2; width < 2 * blocks.size(); width *= 2) {
      int first = Math.max(0, Math.min(busiest - (width - 1) / 2, blocks.size() - width));
      int last = Math.min(first + width, blocks.size()) - 1;
      if (blocks.subList(first, last + 1).stream().allMatch(block -> block.tracks() > 1)) {
        parts.add(new Part(first, last, true, false));
        parts.add(new Part(first, last, false, true));
      }
      parts.add(new Part(first, last, true, true));
    }
    parts.sort(Comparator.comparing(part -> part.forward() && part.back()));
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
