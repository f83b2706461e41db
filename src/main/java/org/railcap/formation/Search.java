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
  /** The itineraries of each demand that annealing chooses from. */
  static final int CANDIDATES = 60;

  private static final long FIRST_MOVES_PER_DEMAND = 1000;
  private static final long MAX_MOVES_PER_DEMAND = 200_000;

  /** In breaking ties, the least step of the criterion outweighs this many grains of profit. */
  private static final double TIE_MARGIN = 30;

  private final Incumbent incumbent;
  private final Problem problem;
  private final Criterion criterion;
  private final Grain grain;
  private final Relaxation relaxation;

  Search(Incumbent incumbent) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    criterion = incumbent.criterion();
    grain = new Grain(problem);
    relaxation = new Relaxation(incumbent);
  }

  /** Searches, and spends about {@code boundShare} of one thread's time on the bound. */
  void run(Budget budget, double boundShare) {
    relaxation.solve(budget.share(0.4));
    if (budget.over()) {
      return;
    }
    List<Itinerary> candidates = new ArrayList<>(relaxation.sketch().itineraries());
    candidates.addAll(relaxation.price(CANDIDATES, budget));
    Optional<Proof> proof = Proof.of(incumbent);
    Annealer.Schedule schedule =
        Annealer.Schedule.of(grain, relaxation.rates().plus(0.02, criterion.rates()));
    Lane lane = new Lane(candidates, relaxation.sketch(), schedule);
    if (!incumbent.isOptimal()) {
      lane.anneal(lane.sketch, schedule, FIRST_MOVES_PER_DEMAND, budget.share(0.15), budget.seed());
    }
    Budget main = budget.share(hasManyTies() ? 0.85 : 1);
    List<Function<Budget, Boolean>> tasks = new ArrayList<>();
    tasks.add(own -> bound(proof, own.share(boundShare)) || lane.improve(own));
    while (tasks.size() < budget.threads()) {
      tasks.add(lane::improve);
    }
    main.parallel(tasks.stream().map(task -> stoppingWhenProved(task, main)).toList());
    if (hasManyTies()) {
      lane.favourProfit(budget.share(incumbent.isOptimal() ? 0.3 : 1));
    }
    if (incumbent.isOptimal()) {
      proof.ifPresent(exact -> exact.breakTies(budget.share(0.3)));
    }
    budget.checkCancelled();
  }

  private static Function<Budget, Boolean> stoppingWhenProved(
      Function<Budget, Boolean> task, Budget all) {
    return own -> {
      boolean proved = task.apply(own);
      if (proved) {
        all.stop();
      }
      return proved;
    };
  }

  /** Whether profit does not count at the best plan, so that many plans are likely to equal it. */
  private boolean hasManyTies() {
    return criterion.slope(incumbent.losses()).of(Objective.PROFIT) == 0;
  }

  private boolean bound(Optional<Proof> proof, Budget budget) {
    relaxation.tighten(proof.isPresent() ? budget.share(0.5) : budget);
    proof.ifPresent(exact -> exact.close(relaxation.cuts(), relaxation.planes(), budget));
    return incumbent.isOptimal();
  }

  /** What the annealing threads share. */
  private final class Lane {
    private final List<Itinerary> candidates;
    private final Plan sketch;
    private final Annealer.Schedule schedule;

    Lane(List<Itinerary> candidates, Plan sketch, Annealer.Schedule schedule) {
      this.candidates = candidates;
      this.sketch = sketch;
      this.schedule = schedule;
    }

    /** Anneals again and again, each time for longer, and tells whether the bound was met. */
    boolean improve(Budget budget) {
      long seed = budget.seed();
      if (!incumbent.isOptimal()) {
        anneal(sketch, schedule, MAX_MOVES_PER_DEMAND, budget.share(0.1), seed++);
      }
      while (!incumbent.isOptimal() && !budget.over()) {
        anneal(sketch, schedule, MAX_MOVES_PER_DEMAND, budget.share(1), seed++);
      }
      return incumbent.isOptimal();
    }

    /** Anneals for profit, too coldly to give up anything of the criterion. */
    void favourProfit(Budget budget) {
      Rates rates = criterion.rates();
      double step =
          Objective.ALL.stream().mapToDouble(rates::of).filter(rate -> rate > 0).min().orElse(1);
      double heat = step / TIE_MARGIN;
      Rates guide = rates.plus(heat / grain.of(Objective.PROFIT), Rates.only(Objective.PROFIT));
      anneal(
          incumbent.best().plan(),
          new Annealer.Schedule(guide, heat / 2, heat / 100, grain.coarse(rates)),
          10 * FIRST_MOVES_PER_DEMAND,
          budget,
          budget.seed());
    }

    void anneal(Plan start, Annealer.Schedule how, long movesPerDemand, Budget budget, long seed) {
      List<Itinerary> itineraries = new ArrayList<>(start.itineraries());
      itineraries.addAll(candidates);
      new Annealer(new Ways(problem, itineraries), criterion, start, how, seed)
          .run(budget, movesPerDemand * problem.demands().size())
          .ifPresent(incumbent::offer);
      budget.report(
          "Best "
              + criterion.describe(incumbent.value())
              + ", bound on "
              + criterion.describe(incumbent.bound()));
    }
  }
}
