package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.railcap.solver.Budget;

/**
 * Improves an incumbent's plan and bound until they meet or the budget ends. The relaxation picks
 * the itineraries worth trying and a starting point. Then one thread works on the bound while the
 * others anneal, and last of all ties are broken.
 */
final class Search {
  private static final long QUICK_MOVES_PER_DEMAND = 1000;
  private static final long LONG_MOVES_PER_DEMAND = 100_000;

  private static final double PROOF_SHARE = 0.8;

  private final Incumbent incumbent;
  private final Relaxation relaxation;

  Search(Incumbent incumbent) {
    this.incumbent = incumbent;
    relaxation = new Relaxation(incumbent);
  }

  /**
   * Searches. The bound gets {@code boundShare} of one thread's time, or more if a proof is near.
   */
  void run(Budget budget, double boundShare) {
    if (budget.over()) {
      return;
    }
    relaxation.open(budget.share(0.25));
    Improver improver = new Improver(incumbent, relaxation, budget);
    Optional<Proof> proof = Proof.of(incumbent);
    improver.annealAll(QUICK_MOVES_PER_DEMAND, budget.share(0.15));
    Budget main = budget.share(hasManyTies() ? 0.9 : 1);
    List<Function<Budget, Boolean>> tasks = new ArrayList<>();
    tasks.add(
        own -> {
          bound(
              proof, own.share(proof.isPresent() ? Math.max(PROOF_SHARE, boundShare) : boundShare));
          return improve(improver, own, main);
        });
    while (tasks.size() < budget.threads()) {
      tasks.add(own -> improve(improver, own, main));
    }
    main.parallel(tasks);
    if (hasManyTies()) {
      improver.favourProfit(
          5 * QUICK_MOVES_PER_DEMAND, budget.share(incumbent.isOptimal() ? 0.3 : 1));
    }
    if (incumbent.isOptimal()) {
      proof.ifPresent(exact -> exact.breakTies(budget.share(0.3)));
    }
  }

  /** Anneals in one thread, and tells whether the bound was met. That ends all threads. */
  private boolean improve(Improver improver, Budget own, Budget all) {
    improver.annealAll(LONG_MOVES_PER_DEMAND, own.share(0.8));
    improver.annealRegions(own);
    boolean proved = incumbent.isOptimal();
    if (proved) {
      all.stop();
    }
    return proved;
  }

  /** Whether profit does not count at the best plan, so that many plans are likely to equal it. */
  private boolean hasManyTies() {
    return incumbent.criterion().slope(incumbent.losses()).of(Objective.PROFIT) == 0;
  }

  private void bound(Optional<Proof> proof, Budget budget) {
    relaxation.tighten(proof.isPresent() ? budget.share(0.3) : budget);
    proof.ifPresent(exact -> exact.close(relaxation.cuts(), budget));
  }
}
