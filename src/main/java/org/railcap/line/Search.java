package org.railcap.line;

import static java.util.Comparator.comparingDouble;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.railcap.line.Repair.Temper;
import org.railcap.solver.Budget;

/**
 * One thread's search for more trains: it picks a mix larger than the best so far, drafts a
 * timetable for it and repairs the draft. It aims high while that works, and grows more patient as
 * attempts fail.
 */
final class Search {
  private static final int TOTALS_TRIED = 3;
  private static final int MANY_TRIALS = 200;
  private static final int FEW_TRIALS = 12;
  private static final double SMALL_LINE_RUNS = 1000;
  private static final double LEAST_SECONDS = 0.001;

  /** Moves for each train within which the conflicts must shrink, at first and at most. */
  private static final int LEAST_PATIENCE = 60;

  private static final int MOST_PATIENCE = 1000;

  private static final List<Temper> GENTLE =
      List.of(new Temper(0, 64, 128, 3), new Temper(3, 8, 256, 4), new Temper(0, 24, 512, 3));
  private static final List<Temper> FORCEFUL =
      List.of(new Temper(0, 128, 128, 1), new Temper(0, 128, 128, 2));

  /** Where drafts come from. A source goes on while it succeeds; then the least used takes over. */
  private enum Source {
    /** The shortest pattern that can be found, starting from the last that was repaired. */
    BEST_RHYTHM,
    /** A pattern chosen with little care; the shortest is not always the easiest to repair. */
    ANY_RHYTHM,
    /** The best timetable with more trains forced in. */
    INCUMBENT
  }

  private final Grid grid;
  private final Mixes mixes;
  private final Incumbent best;
  private final SplittableRandom random;

  /** The seconds that each source has spent on attempts that failed. */
  private final double[] wasted = new double[Source.values().length];

  private Source source = Source.BEST_RHYTHM;
  private Optional<Pattern> lastRepaired = Optional.empty();

  /** How many trains more than the best the next attempt aims at. */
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
    repair(draft, GENTLE, budget);
  }

  /** Makes one attempt. */
  void step(Budget budget) {
    stride = Math.max(1, Math.min(stride, (best.bound() - best.size()) / 2));
    double start = budget.elapsedSeconds();
    Optional<int[]> mix = nextMix();
    if (mix.isPresent() && attempt(mix.get(), budget)) {
      stride += source == Source.INCUMBENT ? 0 : 2;
      return;
    }
    failures += stride == 1 && source != Source.ANY_RHYTHM ? 1 : 0;
    if (stride <= 2) {
      wasted[source.ordinal()] +=
          weight() * Math.max(LEAST_SECONDS, budget.elapsedSeconds() - start);
      source = Collections.min(List.of(Source.values()), comparingDouble(s -> wasted[s.ordinal()]));
    }
    stride /= 2;
  }

  /** On a small line fresh starts are quick and often lucky, so their time counts for less. */
  private double weight() {
    double runs = (double) best.bound() * grid.problem.line().blocks().size();
    return source == Source.ANY_RHYTHM ? Math.min(1, runs / SMALL_LINE_RUNS) : 1;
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
    if (source == Source.INCUMBENT) {
      List<Path> draft = Insertion.force(grid, best.paths(), mix, random, budget);
      return repair(draft, random.nextInt(3) == 0 ? FORCEFUL : GENTLE, budget);
    }
    Rhythm rhythm = new Rhythm(grid, mix, random, budget);
    boolean careful = source == Source.BEST_RHYTHM;
    Pattern pattern =
        careful ? rhythm.shortest(lastRepaired, MANY_TRIALS) : rhythm.midday(FEW_TRIALS);
    int trials = careful || random.nextInt(3) == 0 ? MANY_TRIALS : 0;
    boolean repaired = repair(rhythm.draft(pattern, trials), careful ? GENTLE : FORCEFUL, budget);
    lastRepaired = repaired ? Optional.of(pattern) : lastRepaired;
    return repaired;
  }

  /** Repairs a draft for as long as its conflicts keep shrinking, and offers the result. */
  private boolean repair(List<Path> draft, List<Temper> tempers, Budget budget) {
    Repair repair = new Repair(grid, draft, tempers.get(random.nextInt(tempers.size())), random);
    long learnt = source == Source.ANY_RHYTHM ? 0 : (long) failures * draft.size() / 2;
    long patience = draft.size() * Math.min(MOST_PATIENCE, LEAST_PATIENCE + learnt);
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
