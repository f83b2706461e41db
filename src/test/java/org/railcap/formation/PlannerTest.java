package org.railcap.formation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.railcap.formation.Problems.openYard;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railcap.solver.Budget;
import org.railcap.solver.Status;

class PlannerTest {
  private static final double EXACT = 1e-6;

  private static Problem tiny(int seed) {
    return Problems.random(seed, 2, 4 - seed % 2, 1 + seed % 2);
  }

  private static double least(List<Score> scores, ToDoubleFunction<double[]> measure) {
    return scores.stream().map(Score::losses).mapToDouble(measure).min().orElseThrow();
  }

  private static boolean dominates(Score one, Score other) {
    double[] gains = new double[Objective.COUNT];
    Arrays.setAll(gains, i -> other.losses()[i] - one.losses()[i]);
    return Arrays.stream(gains).allMatch(g -> g > -EXACT) && Arrays.stream(gains).sum() > EXACT;
  }

  @Test
  void provesEachObjectiveOrThatThereIsNoPlan() {
    Set<Boolean> met = new HashSet<>();
    for (int seed = 0; seed < 9; seed++) {
      Problem problem = tiny(seed);
      List<Score> all = Exhaustive.scores(problem);
      met.add(all.isEmpty());
      if (all.isEmpty()) {
        assertThatThrownBy(() -> Planner.best(problem, Objective.PROFIT, Budget.counted(1, 1)))
            .hasMessageStartingWith("No feasible plan");
        continue;
      }
      for (Objective objective : Objective.ALL) {
        Result result = Planner.best(problem, objective, Budget.counted(1, seed));
        assertThat(Checker.faults(problem, result.plan())).isEmpty();
        assertThat(objective.signed(result.value()))
            .as("%s, seed %d", objective, seed)
            .isCloseTo(least(all, z -> z[objective.index()]), within(EXACT));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isEqualTo(result.value());
        assertThat(all).noneMatch(other -> dominates(other, result.score()));
      }
    }
    assertThat(met).containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @EnumSource(Preference.Norm.class)
  void provesTheNearestUndominatedCompromise(Preference.Norm norm) {
    int compared = 0;
    for (int seed = 20; seed < 23; seed++) {
      List<Score> all = Exhaustive.scores(tiny(seed));
      if (!all.isEmpty()) {
        Map<Objective, Double> weights =
            Map.of(Objective.PROFIT, 2.0, Objective.UNUSED, seed % 2.0);
        Preference preference = new Preference(weights, Map.of(), norm, Preference.Scaling.RANGE);
        Result result = Planner.compromise(tiny(seed), preference, Budget.counted(2, seed));
        assertThat(result.value())
            .isCloseTo(least(all, z -> distance(result, norm, z)), within(EXACT));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(all).noneMatch(other -> dominates(other, result.score()));
        compared++;
      }
    }
    assertThat(compared).isPositive();
  }

  /** The Lp metric, from the payoff table alone. */
  private static double distance(Result result, Preference.Norm norm, double[] losses) {
    double[] sums = new double[3];
    for (int i = 0; i < losses.length; i++) {
      int column = i;
      var seen =
          result.payoff().stream()
              .mapToDouble(row -> row.score().losses()[column])
              .summaryStatistics();
      double range = seen.getMax() - seen.getMin();
      double deviation =
          (losses[i] - seen.getMin())
              / (range > EXACT ? range : Math.max(1, Math.abs(seen.getMin())));
      double weight = result.standings().get(i).weight();
      sums[0] += weight * deviation;
      sums[1] += weight * deviation * deviation;
      sums[2] = Math.max(sums[2], weight * deviation);
    }
    return switch (norm) {
      case ONE -> sums[0];
      case TWO -> Math.sqrt(sums[1]);
      case INFINITY -> sums[2];
    };
  }

  @ParameterizedTest
  @EnumSource(names = {"PROFIT", "SHUNTING"})
  void agreesWithThePrintedModelWhereLoopsDoNotPay(Objective objective) {
    int compared = 0;
    for (int seed = 0; seed < 8; seed++) {
      Problem problem = Problems.random(seed, 4, 40, 2);
      Optional<ArcFlow.Answer> printed = ArcFlow.solve(problem, objective, Budget.counted(1, 1));
      if (printed.isPresent()) {
        assertThat(Planner.best(problem, objective, Budget.counted(1, 1)).value())
            .isCloseTo(printed.get().value(), within(EXACT));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(2);
  }

  @Test
  void runsNoTrainsOfWagonsThatNobodyOrdered() {
    List<Train> route = List.of(new Train(List.of(0), 10, 5, 20, 2000));
    Problem shuttle =
        new Problem(
            List.of(openYard("A"), openYard("B")),
            List.of(new Track("A - B", 50)),
            List.of(new Service("AB", 0, 1, 1, route), new Service("BA", 1, 0, 1, route)),
            List.of(new Demand("D", 0, 1, 10, 50, 9, 0, 0)),
            2);
    assertThat(ArcFlow.solve(shuttle, Objective.TRAINS, Budget.counted(1, 1)).orElseThrow().value())
        .isCloseTo(50, within(EXACT));
    assertThat(Planner.best(shuttle, Objective.TRAINS, Budget.counted(1, 1)).value()).isEqualTo(2);
  }

  @Test
  void repeatsItselfUnderACountedBudget() {
    Problem problem =
        IntStream.range(0, 8)
            .mapToObj(seed -> Problems.random(seed, 4, 40, 2))
            .filter(p -> ArcFlow.solve(p, Objective.SHUNTING, Budget.counted(1, 1)).isPresent())
            .findFirst()
            .orElseThrow();
    assertThat(Planner.compromise(problem, Preference.EVEN, Budget.counted(0.1, 5)))
        .isEqualTo(Planner.compromise(problem, Preference.EVEN, Budget.counted(0.1, 5)));
  }
}
