package org.railcap.formation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.railcap.solver.Budget;

/**
 * Looks for {@linkplain Cut cuts} that a fractional point breaks. It tries each demand alone, and
 * bundles of demands that share a service or a yard; for each it picks the services greedily.
 */
final class CutFinder {
  private static final double MIN_VIOLATION = 0.05;
  private static final double[] IDLE = {};

  private record Violated(Rounding rounding, List<Integer> services, double depth) {}

  private final Problem problem;
  private final Point point;

  private final List<List<Map.Entry<Itinerary, Double>>> flows = new ArrayList<>();

  CutFinder(Problem problem, Point point) {
    this.problem = problem;
    this.point = point;

    problem.demands().forEach(demand -> flows.add(new ArrayList<>()));
    point.flows().entrySet().forEach(flow -> flows.get(flow.getKey().demand()).add(flow));
  }

  /** The most violated cuts, at most one for each bundle. */
  List<Cut> find(int wanted, Budget budget) {
    List<Violated> found = new ArrayList<>();
    int tried = 0;
    for (List<Integer> demands : bundles()) {
      if (++tried % 64 == 0 && budget.over()) {
        break;
      }
      Violated best = new Support(demands).mostViolated();
      if (best != null) {
        found.add(best);
      }
    }
    found.sort(Comparator.comparingDouble(Violated::depth).reversed());
    return found.stream().limit(wanted).map(this::cut).toList();
  }

  private Set<List<Integer>> bundles() {
    Map<Integer, Set<Integer>> byService = new TreeMap<>();
    Map<Integer, Set<Integer>> byOrigin = new TreeMap<>();
    Map<Integer, Set<Integer>> byDestination = new TreeMap<>();
    Set<List<Integer>> bundles = new LinkedHashSet<>();
    for (Itinerary itinerary : point.flows().keySet()) {
      int k = itinerary.demand();
      bundles.add(List.of(k));
      itinerary.services().forEach(s -> byService.computeIfAbsent(s, x -> new TreeSet<>()).add(k));
      byOrigin.computeIfAbsent(problem.demand(k).from(), x -> new TreeSet<>()).add(k);
      byDestination.computeIfAbsent(problem.demand(k).to(), x -> new TreeSet<>()).add(k);
    }
    for (Map<Integer, Set<Integer>> groups : List.of(byService, byOrigin, byDestination)) {
      groups.values().forEach(group -> addSubsets(List.copyOf(group), bundles));
    }
    return bundles;
  }

  private static void addSubsets(List<Integer> group, Set<List<Integer>> bundles) {
    bundles.add(group);
    int n = group.size() <= 8 ? group.size() : 0;
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        bundles.add(List.of(group.get(a), group.get(b)));
        for (int c = b + 1; c < n && n <= 5; c++) {
          bundles.add(List.of(group.get(a), group.get(b), group.get(c)));
        }
      }
    }
  }

  private Cut cut(Violated violated) {
    Rounding rounding = violated.rounding();
    Map<Integer, List<Double>> credits = new TreeMap<>();
    violated
        .services()
        .forEach(s -> credits.put(s, rounding.credits(problem.service(s), trains(s))));
    return new Cut(rounding.bundle().sizes(), credits, rounding.allowance());
  }

  private double[] trains(int service) {
    return point.trains().getOrDefault(service, IDLE);
  }

  /** The flows of a bundle, at most 64, and the services that they ride as sets of those flows. */
  private final class Support {
    private final List<Integer> demands;
    private final List<Map.Entry<Itinerary, Double>> members;
    private final int[] services;
    private final long[] riders;

    Support(List<Integer> demands) {
      this.demands = demands;
      members = demands.stream().flatMap(k -> flows.get(k).stream()).limit(Long.SIZE).toList();
      Map<Integer, Long> ridden = new TreeMap<>();
      for (int i = 0; i < members.size(); i++) {
        for (int service : members.get(i).getKey().services()) {
          ridden.merge(service, 1L << i, (a, b) -> a | b);
        }
      }
      services = ridden.keySet().stream().mapToInt(s -> s).toArray();
      riders = ridden.values().stream().mapToLong(set -> set).toArray();
    }

    @Nullable Violated mostViolated() {
      Violated best = null;
      for (boolean byWeight : demands.size() == 1 ? List.of(false) : List.of(false, true)) {
        Rounding.Bundle bundle = Rounding.Bundle.of(problem, demands, byWeight);
        double[] amounts =
            members.stream()
                .mapToDouble(
                    f -> f.getValue() * bundle.sizes().getOrDefault(f.getKey().demand(), 0.0))
                .toArray();
        for (double load : loads(bundle)) {
          Violated violated = choose(new Rounding(bundle, load), amounts);
          if (violated != null && (best == null || violated.depth() > best.depth())) {
            best = violated;
          }
        }
      }
      return best;
    }

    /** The train loads worth rounding to: those of the trains that the bundle rides. */
    private Set<Double> loads(Rounding.Bundle bundle) {
      Set<Double> loads = new TreeSet<>(Set.of(bundle.total()));
      for (int service : services) {
        double[] trains = trains(service);
        for (int r = 0; r < trains.length; r++) {
          if (trains[r] > 0.05) {
            Train route = problem.service(service).routes().get(r);
            loads.add(bundle.room(route, bundle.isHeavyFor(route)));
          }
        }
      }
      return loads;
    }

    /** Takes services for as long as one of them catches more flow than it earns credit. */
    private @Nullable Violated choose(Rounding rounding, double[] amounts) {
      double[] credits = new double[services.length];
      for (int i = 0; i < services.length; i++) {
        credits[i] = rounding.credit(problem.service(services[i]), trains(services[i]));
      }
      List<Integer> chosen = new ArrayList<>();
      double violation = -rounding.allowance();
      long caught = 0;
      while (true) {
        int best = -1;
        double bestGain = Problem.TOLERANCE;
        for (int i = 0; i < services.length; i++) {
          double gain = sum(amounts, riders[i] & ~caught) - credits[i];
          if (gain > bestGain) {
            best = i;
            bestGain = gain;
          }
        }
        if (best < 0) {
          double depth = violation / demands.size();
          return violation > MIN_VIOLATION ? new Violated(rounding, chosen, depth) : null;
        }
        chosen.add(services[best]);
        caught |= riders[best];
        violation += bestGain;
      }
    }
  }

  private static double sum(double[] amounts, long set) {
    double sum = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      sum += amounts[Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }
}
