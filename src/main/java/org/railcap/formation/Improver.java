package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railcap.solver.Budget;

/** Improves an incumbent's plan by annealing, over the whole network or region by region. */
final class Improver {
  /** The itineraries of each demand that annealing chooses from. */
  static final int CANDIDATES = 60;

  /** The itineraries of each demand that, with those in use, decide who its neighbours are. */
  private static final int FAVOURITES = 3;

  private static final double LEAST_HEAT = 0.3;
  private static final int MEAN_REGION = 14;
  private static final long MOVES_PER_REGION_DEMAND = 1000;

  /** In breaking ties, the least step of the criterion outweighs this many grains of profit. */
  private static final double TIE_MARGIN = 30;

  private final Incumbent incumbent;
  private final Problem problem;
  private final Criterion criterion;
  private final Grain grain;
  private final Annealer.Schedule schedule;
  private final Plan sketch;
  private final List<Itinerary> candidates;
  private final List<Itinerary> favourites = new ArrayList<>();

  /** Takes its starting point, its itineraries and its rates from a relaxation. */
  Improver(Incumbent incumbent, Relaxation relaxation, Budget budget) {
    this.incumbent = incumbent;
    problem = incumbent.problem();
    criterion = incumbent.criterion();
    grain = new Grain(problem);
    schedule = Annealer.Schedule.of(grain, relaxation.rates().plus(0.02, criterion.rates()));
    sketch = relaxation.sketch();
    candidates = relaxation.price(CANDIDATES, budget);
    favourites.addAll(relaxation.price(FAVOURITES, budget));
  }

  /** Anneals the whole plan from the rounded relaxation. */
  void annealAll(long movesPerDemand, Budget budget) {
    if (!incumbent.isOptimal()) {
      anneal(sketch, all(), schedule, movesPerDemand, budget, budget.seed());
    }
  }

  /**
   * Reheats one region of the best plan after another, until the budget ends or the bound is met.
   * That keeps the luck of each region, where a restart of the whole would average it out.
   */
  void annealRegions(Budget budget) {
    SplittableRandom random = new SplittableRandom(budget.seed());
    while (!incumbent.isOptimal() && !budget.over()) {
      Plan best = incumbent.best().plan();
      List<Itinerary> links = new ArrayList<>(best.itineraries());
      links.addAll(favourites);
      Set<Integer> region =
          new Neighbours(problem, links, random)
              .region(MEAN_REGION / 2 + random.nextInt(MEAN_REGION));
      anneal(
          best,
          region,
          schedule.cooler(Math.pow(LEAST_HEAT, random.nextDouble())),
          MOVES_PER_REGION_DEMAND,
          budget,
          random.nextLong());
    }
  }

  /** Anneals for profit, too coldly to give up anything of the criterion. */
  void favourProfit(long movesPerDemand, Budget budget) {
    Rates rates = criterion.rates();
    double step =
        Objective.ALL.stream().mapToDouble(rates::of).filter(rate -> rate > 0).min().orElse(1);
    double heat = step / TIE_MARGIN;
    Rates guide = rates.plus(heat / grain.of(Objective.PROFIT), Rates.only(Objective.PROFIT));
    Annealer.Schedule cold =
        new Annealer.Schedule(guide, heat / 2, heat / 100, grain.coarse(rates));
    anneal(incumbent.best().plan(), all(), cold, movesPerDemand, budget, budget.seed());
  }

  private Set<Integer> all() {
    return IntStream.range(0, problem.demands().size())
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void anneal(
      Plan start,
      Set<Integer> region,
      Annealer.Schedule how,
      long movesPerDemand,
      Budget budget,
      long seed) {
    if (budget.over()) {
      return;
    }
    List<Itinerary> itineraries = new ArrayList<>(start.itineraries());
    candidates.stream().filter(way -> region.contains(way.demand())).forEach(itineraries::add);
    new Annealer(new Ways(problem, itineraries, region), criterion, start, how, seed)
        .run(budget, movesPerDemand * region.size())
        .ifPresent(incumbent::offer);
    budget.report(incumbent.describe());
  }
}
