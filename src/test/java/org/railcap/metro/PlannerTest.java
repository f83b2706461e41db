package org.railcap.metro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railcap.fault.Refusal;
import org.railcap.solver.Budget;
import org.railcap.solver.Monitor;

/** The searches against plain references, on small seeded lines. */
class PlannerTest {
  private static final double TOLERANCE = 1e-4;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("seeds", 15));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void lookaheadIsAsGoodAsEveryPlanWithoutHolds(long seed) {
    Recovery recovery = RandomLines.of(seed, 5, 3, 6);
    Outcome outcome = Planner.plan(recovery, Request.lookahead(0.3), budget());
    double limit = outcome.allStop().travelSeconds() + TOLERANCE;
    double least =
        new Exhaustive(recovery)
            .allPlans().stream()
                .filter(plan -> plan.travelSeconds() <= limit)
                .mapToDouble(plan -> plan.crowding().left())
                .min()
                .orElseThrow();

    assertThat(outcome.chosen().travelSeconds()).isLessThanOrEqualTo(limit);
    assertThat(outcome.chosen().crowding().left())
        .isBetween(outcome.bound() - TOLERANCE, least + TOLERANCE);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void sequentialPicksWhatTryingEveryPatternPicks(long seed) {
    Recovery recovery = RandomLines.of(seed, 8, 5, 10);
    for (double slack : List.of(0.0, 70.0, 115.0, 500.0)) {
      Replayed expected = new Exhaustive(recovery).sequential(slack);
      Replayed actual = Planner.plan(recovery, Request.sequential(slack), budget()).chosen();

      assertThat(actual.crowding().left()).isCloseTo(expected.crowding().left(), within(TOLERANCE));
      assertThat(actual.travelSeconds()).isCloseTo(expected.travelSeconds(), within(TOLERANCE));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSweepFindsTheBestOfAllSlacks(long seed) {
    Courses courses = new Courses(RandomLines.of(seed * 3 + 1, 8, 6, 14));
    Plan allStop = Plan.allStop(courses);
    Plan rival = new Plan(allStop.source(), allStop.orders(), 2 * allStop.left(), allStop.travel());
    Sequential sequential = new Sequential(courses, budget());
    double least = rival.left();
    for (int slack = 0; slack <= 210; slack++) {
      Plan plan = sequential.plan(slack);
      least = plan.travel() <= allStop.travel() ? Math.min(least, plan.left()) : least;
    }
    double[] floor = LowerBound.fromEachTrip(courses);

    Plan best = sequential.bestOfAllSlacks(rival, allStop.travel(), floor, Integer.MAX_VALUE);

    assertThat(best.left()).isCloseTo(least, within(TOLERANCE));
    assertThat(sequential.complete()).isTrue();
  }

  @Test
  void aSweepThatIsCutShortSaysSo() {
    Courses courses = new Courses(RandomLines.of(1, 8, 6, 14));
    Plan allStop = Plan.allStop(courses);
    Sequential sequential = new Sequential(courses, budget());

    sequential.bestOfAllSlacks(allStop, allStop.travel(), new double[courses.size() + 1], 1);

    assertThat(sequential.complete()).isFalse();
  }

  @Test
  void withoutTimeTheAnswerIsAllStop() {
    Outcome outcome =
        Planner.plan(RandomLines.of(1, 8, 6, 14), Request.lookahead(1), Budget.counted(0, 1));

    assertThat(outcome.chosen()).isEqualTo(outcome.allStop());
    assertThat(outcome.complete()).isFalse();
  }

  @Test
  void aSeedGivesTheSamePlanOnOneThreadOrTwo() {
    Recovery recovery = RandomLines.of(2, 8, 6, 14);
    Budget twoThreads = Budget.timed(1e6, 2, 1, Monitor.SILENT);

    assertThat(Planner.plan(recovery, Request.lookahead(0.1), twoThreads))
        .isEqualTo(Planner.plan(recovery, Request.lookahead(0.1), budget()));
  }

  @Test
  void aJobPastTheModelLimitIsRefused() {
    Recovery recovery = RandomLines.of(1, 101, 10, 1000);

    assertThatThrownBy(() -> Planner.plan(recovery, Request.lookahead(1), budget()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("trips times pairs of stations");
  }

  private static Budget budget() {
    return Budget.counted(1e6, 1);
  }
}
