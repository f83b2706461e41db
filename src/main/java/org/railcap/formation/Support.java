package org.railcap.formation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The flows of a bundle of demands at a fractional point, and the search among the services that
 * they ride for the cut that the point breaks most. Sets of flows are bits, so 64 flows count.
 */
final class Support {
  private static final double MIN_VIOLATION = 0.1;
  private static final double MIN_TRAINS = 0.3;
  private static final double NEAR = 3;

  /** A broken cut; the deeper, the more it is likely to help. */
  record Violated(Rounding rounding, List<Integer> services, double depth) {
    Cut cut(Problem problem, Point point) {
      Map<Integer, List<Double>> credits = new TreeMap<>();
      services.forEach(s -> credits.put(s, rounding.credits(problem.service(s), point.trains(s))));
      return new Cut(rounding.bundle().sizes(), credits, rounding.allowance());
    }
  }

  private final Problem problem;
  private final Point point;
  private final List<Integer> demands;
  private final List<Itinerary> flows;
  private final int[] services;
  private final double[][] trains;
  private final long[] riders;
  private final double[] amounts;
  private final double[] credits;

  Support(Problem problem, Point point, List<Integer> demands, List<Itinerary> used) {
    this.problem = problem;
    this.point = point;
    this.demands = demands;
    flows =
        used.size() <= Long.SIZE
            ? used
            : used.stream()
                .sorted(Comparator.comparingDouble(point::wagons).reversed())
                .limit(Long.SIZE)
                .toList();
    Map<Integer, Long> ridden = new TreeMap<>();
    for (int i = 0; i < flows.size(); i++) {
      for (int service : flows.get(i).services()) {
        ridden.merge(service, 1L << i, (a, b) -> a | b);
      }
    }
    services = ridden.keySet().stream().mapToInt(s -> s).toArray();
    trains = ridden.keySet().stream().map(point::trains).toArray(double[][]::new);
    riders = ridden.values().stream().mapToLong(set -> set).toArray();
    amounts = new double[flows.size()];
    credits = new double[services.length];
  }

  Optional<Violated> mostViolated() {
    List<Violated> found = new ArrayList<>();
    for (boolean byWeight : demands.size() == 1 ? List.of(false) : List.of(false, true)) {
      Rounding.Bundle bundle = Rounding.Bundle.of(problem, demands, byWeight);
      Arrays.setAll(amounts, i -> point.wagons(flows.get(i)) * bundle.size(flows.get(i).demand()));
      for (double load : loads(bundle)) {
        separate(new Rounding(bundle, load)).ifPresent(found::add);
      }
    }
    return found.stream().max(Comparator.comparingDouble(Violated::depth));
  }

  /** The train loads worth rounding to: those of the trains that the bundle rides. */
  private Set<Double> loads(Rounding.Bundle bundle) {
    Set<Double> loads = new TreeSet<>(Set.of(bundle.total()));
    for (int i = 0; i < services.length; i++) {
      for (int r = 0; r < trains[i].length; r++) {
        if (trains[i][r] > MIN_TRAINS) {
          Train train = problem.service(services[i]).routes().get(r);
          loads.add(bundle.room(train, bundle.isHeavyFor(train)));
        }
      }
    }
    return loads;
  }

  /** Chooses services greedily. If that comes near a cut, it tries doing without each in turn. */
  private Optional<Violated> separate(Rounding rounding) {
    Arrays.setAll(credits, i -> rounding.credit(problem.service(services[i]), trains[i]));
    BitSet best = complete(new BitSet(), -1);
    double most = gain(best);
    for (int i = 0; i < services.length && most - rounding.allowance() > -NEAR; i++) {
      if (best.get(i)) {
        BitSet other = complete((BitSet) best.clone(), i);
        double gain = gain(other);
        best = gain > most ? other : best;
        most = Math.max(most, gain);
      }
    }
    double violation = most - rounding.allowance();
    if (violation < MIN_VIOLATION) {
      return Optional.empty();
    }
    List<Integer> chosen = best.stream().mapToObj(i -> services[i]).toList();
    return Optional.of(new Violated(rounding, chosen, violation / Math.sqrt(chosen.size())));
  }

  /** Adds services, but for one, for as long as one of them catches more than it earns. */
  private BitSet complete(BitSet chosen, int banned) {
    if (banned >= 0) {
      chosen.clear(banned);
    }
    long caught = caught(chosen);
    while (true) {
      int best = -1;
      double bestGain = Problem.TOLERANCE;
      for (int i = 0; i < services.length; i++) {
        double gain = amount(riders[i] & ~caught) - credits[i];
        if (gain > bestGain && i != banned) {
          best = i;
          bestGain = gain;
        }
      }
      if (best < 0) {
        return chosen;
      }
      chosen.set(best);
      caught |= riders[best];
    }
  }

  /** The amount that rides some services, less their credits. */
  private double gain(BitSet chosen) {
    double gain = amount(caught(chosen));
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      gain -= credits[i];
    }
    return gain;
  }

  private long caught(BitSet chosen) {
    long caught = 0;
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      caught |= riders[i];
    }
    return caught;
  }

  private double amount(long set) {
    double sum = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      sum += amounts[Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }
}
