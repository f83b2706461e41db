package org.railcap.formation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.railcap.solver.Budget;

/**
 * Looks for {@linkplain Cut cuts} that a fractional point breaks. It tries each demand alone, and
 * bundles drawn at random: a demand or the bundle of a useful cut, with a neighbour more or less.
 */
final class CutFinder {
  private static final int DRAWS_PER_DEMAND = 6;
  private static final int CUTS_PER_DEMAND = 3;

  private static final int MAX_CHANGES = 2;

  private final Problem problem;
  private final Point point;
  private final SplittableRandom random;
  private final Neighbours neighbours;

  CutFinder(Problem problem, Point point, SplittableRandom random) {
    this.problem = problem;
    this.point = point;
    this.random = random;
    neighbours = new Neighbours(problem, point.flows().keySet(), random);
  }

  /** The most violated cuts, at most one for each bundle. */
  List<Cut> find(List<Cut> useful, Budget budget) {
    List<Support.Violated> found = new ArrayList<>();
    int tried = 0;
    for (Set<Integer> bundle : bundles(useful)) {
      if (++tried % 64 == 0 && budget.over()) {
        break;
      }
      List<Itinerary> flows =
          bundle.stream().flatMap(k -> neighbours.itineraries(k).stream()).toList();
      new Support(problem, point, List.copyOf(bundle), flows).mostViolated().ifPresent(found::add);
    }
    found.sort(Comparator.comparingDouble(Support.Violated::depth).reversed());
    return found.stream()
        .limit((long) CUTS_PER_DEMAND * problem.demands().size())
        .map(violated -> violated.cut(problem, point))
        .toList();
  }

  private Set<Set<Integer>> bundles(List<Cut> useful) {
    Set<Set<Integer>> bundles = new LinkedHashSet<>();
    point.flows().keySet().forEach(itinerary -> bundles.add(Set.of(itinerary.demand())));
    List<Set<Integer>> seeds = new ArrayList<>(bundles);
    int draws = DRAWS_PER_DEMAND * seeds.size();
    useful.forEach(cut -> seeds.add(cut.sizes().keySet()));
    for (int i = 0; i < draws; i++) {
      Set<Integer> bundle = new TreeSet<>(seeds.get(random.nextInt(seeds.size())));
      for (int changes = random.nextInt(MAX_CHANGES + 1); changes > 0; changes--) {
        int neighbour = neighbours.draw(bundle);
        if (!bundle.add(neighbour) && bundle.size() > 1) {
          bundle.remove(neighbour);
        }
      }
      bundles.add(bundle);
    }
    return bundles;
  }
}
