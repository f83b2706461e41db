package org.railcap.line;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.railcap.solver.Budget;

/**
 * One thread's search for more trains: it picks a mix larger than the best so far, drafts a
 * timetable for it and repairs the draft. It aims high while that works, and grows more patient as
 * attempts fail.
 */
final class Search {
  private static final int TOTALS_TRIED = 3;
  private static final int PATTERNS_TRIED = 150;

  /** Moves for each train within which the conflicts must shrink, at first and at most. */
  private static final int LEAST_PATIENCE = 30;

  private static final int MOST_PATIENCE = 600;
  private static final List<Repair.Temper> TEMPERS =
      List.of(
          new Repair.Temper(25, 0, 16, 4),
          new Repair.Temper(25, 0, 10, 6),
          new Repair.Temper(0, 32, 128, 4));

  private final Grid grid;
  private final Mixes mixes;
  private final Incumbent best;
  private final SplittableRandom random;
  private int stride = Integer.MAX_VALUE;
  private int failures;

  Search(Grid grid, Mixes mixes, Incumbent best, long seed) {
    this.grid = grid;
    this.mixes = mixes;
    this.best = best;
    random = new SplittableRandom(seed);
  }

  /** Repairs a draft that came from elsewhere. */
  void startFrom(List<Path> draft, Budget budget) {
    if (draft.size() > best.size()) {
      repair(draft, budget);
    }
  }

  /** Searches until the budget is over; a later call goes on from there. */
  void run(Budget budget) {
    while (!budget.over()) {
      stride = Math.max(1, Math.min(stride, (best.bound() - best.size()) / 2));
      Optional<int[]> mix = nextMix();
      if (mix.isPresent() && attempt(mix.get(), budget)) {
        failures /= 2;
      } else {
        failures += stride == 1 ? 1 : 0;
        stride /= 2;
      }
    }
  }

  private Optional<int[]> nextMix() {
    double whim = failures > 0 && random.nextInt(3) == 0 ? random.nextDouble() : 0;
    return IntStream.rangeClosed(best.size() + stride, best.bound())
        .filter(mixes::mayHold)
        .limit(TOTALS_TRIED)
        .mapToObj(total -> mixes.light(total, whim, random))
        .flatMap(Optional::stream)
        .findFirst()
        .or(best::suggestion);
  }

  private boolean attempt(int[] mix, Budget budget) {
    boolean afresh = stride > 2 || random.nextBoolean();
    return repair(
        afresh
            ? Rhythm.draft(grid, mix, PATTERNS_TRIED, random, budget)
            : Insertion.force(grid, best.paths(), mix, random, budget),
        budget);
  }

  /** Repairs a draft for as long as its conflicts keep shrinking, and offers the result. */
  private boolean repair(List<Path> draft, Budget budget) {
    Repair repair = new Repair(grid, draft, TEMPERS.get(random.nextInt(TEMPERS.size())), random);
    long patience = draft.size() * Math.min(MOST_PATIENCE, LEAST_PATIENCE * (1L + failures));
    int before = Integer.MAX_VALUE;
    while (repair.leastExcess() < before && draft.size() > best.size()) {
      before = repair.leastExcess();
      if (repair.run(patience, budget)) {
        best.offer(mixes.largestPart(repair.paths()));
        return true;
      }
    }
    return false;
  }
}
