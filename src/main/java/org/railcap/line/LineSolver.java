package org.railcap.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.railcap.fault.Refusal;
import org.railcap.solver.Budget;

/**
 * Finds as many trains as fit on a line, with a bound on what could. It has a timetable at once,
 * improves it on all threads, and stops when the budget ends or the bound is met. The timetable has
 * passed the {@link TimetableChecker}.
 */
public final class LineSolver {
  /** The search has this long to meet the simple bound before OR-Tools is loaded for a better. */
  private static final double HEAD_START_SECONDS = 1.5;

  private static final double HEAD_START_SHARE = 0.2;
  private static final double PROOF_GROWTH = 5;

  private static final double FLIGHTS_SHARE = 0.2;
  private static final int[] FLIGHTS = {16, 12, 8, 6, 4, 3, 2};

  private final Grid grid;
  private final Mixes mixes;
  private final Incumbent best;

  private LineSolver(LineProblem problem, Budget budget) {
    grid = new Grid(problem);
    mixes = new Mixes(grid);
    best = new Incumbent(mixes.bound(), budget);
  }

  /** Solves a problem, or throws a {@link Refusal} that says why it has no timetable. */
  public static LinePlan solve(LineProblem problem, Budget budget) {
    return solve(problem, List.of(), budget);
  }

  /**
   * Solves a problem from a start.
   *
   * @param hint trains of the problem's types, whose times need not keep the rules
   */
  public static LinePlan solve(LineProblem problem, List<Train> hint, Budget budget) {
    Preconditions.check(problem);
    Budget own = budget.share(1);
    LineSolver solver = new LineSolver(problem, own);
    solver.search(hint, own);
    budget.checkCancelled();
    return solver.checkedPlan();
  }

  private void search(List<Train> hint, Budget budget) {
    mixes.largest(best.bound()).ifPresent(mix -> buildFirst(mix, budget));
    List<Function<Budget, Search>> workers = new ArrayList<>();
    for (int thread = 0; thread < budget.threads(); thread++) {
      List<Path> start = thread == 0 ? grid.paths(hint) : List.of();
      boolean proves = thread == budget.threads() - 1;
      workers.add(own -> work(start, proves, own));
    }
    budget.parallel(workers);
  }

  /** Where trains can follow each other but not cross, flights of one direction may fit more. */
  private void buildFirst(int[] mix, Budget budget) {
    best.offer(mixes.largestPart(Insertion.greedy(grid, mix, Insertion.TRAIN_BY_TRAIN, budget)));
    Line line = grid.problem.line();
    if (IntStream.range(1, line.blocks().size()).anyMatch(point -> line.tracksAt(point) == 1)) {
      Budget spell = budget.share(FLIGHTS_SHARE);
      for (int turns : FLIGHTS) {
        best.offer(mixes.largestPart(Insertion.greedy(grid, mix, turns, spell)));
      }
    }
  }

  /** The thread that proves does so between attempts, in ever longer and rarer spells. */
  private Search work(List<Path> start, boolean proves, Budget budget) {
    Search search = new Search(grid, mixes, best, budget.seed());
    Prover prover = new Prover(grid, mixes, best);
    double nextProof = Math.min(HEAD_START_SECONDS, HEAD_START_SHARE * budget.remainingSeconds());
    search.startFrom(start, budget);
    while (!budget.over()) {
      if (proves && budget.elapsedSeconds() >= nextProof && prover.ready(budget)) {
        prover.run(nextProof, budget);
        nextProof = Math.max(nextProof * PROOF_GROWTH, 2 * budget.elapsedSeconds());
      }
      search.step(budget);
    }
    return search;
  }

  private LinePlan checkedPlan() {
    LineProblem problem = grid.problem;
    List<Train> trains = grid.timetable(Insertion.straighten(grid, best.paths()));
    Optional<TimetableChecker.Violation> broken =
        TimetableChecker.check(problem, trains).stream().findFirst();
    if (broken.isPresent() || trains.size() > best.bound()) {
      throw new IllegalStateException("The timetable or its bound is wrong: " + broken);
    }
    if (trains.isEmpty() && problem.fixed().isEmpty()) {
      throw best.proved()
          ? Refusal.noPlan(
              "the fewest trains that keep the shares and the balance do not fit in the open"
                  + " period. Lower min_share, lengthen the period, or set balanced to false.")
          : Refusal.outOfTime("no timetable that keeps the shares was found. Raise timeLimit.");
    }
    return new LinePlan(trains, best.bound());
  }
}
