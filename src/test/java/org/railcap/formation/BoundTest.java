package org.railcap.formation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railcap.solver.Budget;

/** The parts that a bound rests on, each against a plain enumeration. */
class BoundTest {
  private static Duals randomPrices(Problem problem, Random random, List<Cut> cuts) {
    Map<Integer, Double> caps = new HashMap<>();
    IntStream.range(0, problem.capCount())
        .forEach(c -> caps.put(c, random.nextInt(4) == 0 ? random.nextDouble() : 0));
    Map<Integer, Duals.Pooled> pools = new HashMap<>();
    for (int s = 0; s < problem.services().size(); s++) {
      pools.put(s, new Duals.Pooled(random.nextInt(30), random.nextInt(30), random.nextDouble()));
    }
    return new Duals(
        new Criterion.Plane(0, new Rates(new double[] {1, random.nextInt(200), 1, 0.1})),
        caps,
        pools,
        cuts.stream().map(cut -> new Duals.PricedCut(cut, 20 * random.nextDouble())).toList());
  }

  private static Optional<Incumbent> incumbent(Problem problem, Objective objective) {
    return Exhaustive.plans(problem).stream()
        .findFirst()
        .flatMap(plan -> Incumbent.Checked.of(problem, plan))
        .map(first -> new Incumbent(problem, new Criterion.Single(objective, problem), first));
  }

  /** The cuts against a point that spreads wagons over all itineraries, on slivers of trains. */
  private static List<Cut> cuts(Problem problem, Random random) {
    Map<Itinerary, Double> flows = new LinkedHashMap<>();
    for (int k = 0; k < problem.demands().size(); k++) {
      Problems.itineraries(problem, k).forEach(way -> flows.put(way, 3 * random.nextDouble()));
    }
    Map<Integer, double[]> trains = new HashMap<>();
    for (Service service : problem.services()) {
      trains.put(trains.size(), random.doubles(service.routes().size(), 0, 0.8).toArray());
    }
    return new CutFinder(problem, new Point(flows, trains, new double[0]), new SplittableRandom(1))
        .find(List.of(), Budget.counted(1, 1));
  }

  private static double excess(Cut cut, Plan plan) {
    double sum = -cut.allowance();
    for (Plan.Flow flow : plan.flows()) {
      double size = cut.sizes().getOrDefault(flow.itinerary().demand(), 0.0);
      sum += cut.catches(flow.itinerary()) ? size * flow.wagons() : 0;
    }
    for (Plan.Run run : plan.runs()) {
      List<Double> credits = cut.credits().get(run.service());
      sum -= credits == null ? 0 : run.trains() * credits.get(run.route());
    }
    return sum;
  }

  @Test
  void noValidPlanBreaksACut() {
    int checked = 0;
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = Problems.random(seed, 2, 4, 1);
      List<Plan> plans = Exhaustive.plans(problem);
      Random random = new Random(seed);
      for (Cut cut :
          Stream.generate(() -> cuts(problem, random)).limit(10).flatMap(List::stream).toList()) {
        assertThat(plans).allMatch(plan -> excess(cut, plan) < 1e-9);
        checked += plans.size();
      }
    }
    assertThat(checked).isGreaterThan(1000);
  }

  @Test
  void theFinderReturnsTheCheapestItinerariesUnderNegativeFaresAndTolls() {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = Problems.random(seed, 3, 8, seed % 4);
      Random random = new Random(seed);
      Tariff tariff = new Tariff(problem, randomPrices(problem, random, cuts(problem, random)));
      double[] plain =
          Problems.itineraries(problem, 0).stream().mapToDouble(tariff::price).sorted().toArray();
      ItineraryFinder.Found found = ItineraryFinder.find(problem, tariff, 0, 3);
      assertThat(found.cheapest().stream().mapToDouble(ItineraryFinder.Priced::price).toArray())
          .containsExactly(Arrays.copyOf(plain, Math.min(3, plain.length)), within(1e-9));
      assertThat(found.all()).isEqualTo(plain.length < 3);
    }
  }

  @Test
  void anyPricesValueAValidPlanAtNoMoreThanItsLoss() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = Problems.random(seed, 2, 4, 1);
      Random random = new Random(seed);
      Duals duals = randomPrices(problem, random, cuts(problem, random));
      Tariff tariff = new Tariff(problem, duals);
      for (Plan plan : Exhaustive.plans(problem)) {
        double fares =
            plan.flows().stream().mapToDouble(f -> f.wagons() * tariff.price(f.itinerary())).sum();
        assertThat(tariff.constant() + fares)
            .isLessThan(duals.plane().at(new Tally(problem, plan).score().losses()) + 1e-6);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theRelaxationNeverPassesTheOptimum(Objective objective) {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = Problems.random(seed, 2, 4, 1);
      for (Incumbent incumbent : incumbent(problem, objective).stream().toList()) {
        Relaxation relaxation = new Relaxation(incumbent);
        relaxation.open(Budget.counted(1, 1));
        relaxation.tighten(Budget.counted(1, 1));
        assertThat(Exhaustive.scores(problem))
            .allMatch(score -> objective.signed(score.of(objective)) > incumbent.bound() - 1e-6);
      }
    }
  }
}
