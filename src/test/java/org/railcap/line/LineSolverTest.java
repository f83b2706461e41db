package org.railcap.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.railcap.fault.Refusal;
import org.railcap.solver.Budget;
import org.railcap.solver.Monitor;
import org.railcap.solver.Status;

class LineSolverTest {
  /** Set the system property to try more lines. */
  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("railcap.test.lines", 24));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsAndProvesTheOptimumOfTheTimeSpaceModel(long seed) {
    LineProblem problem = Lines.tiny(seed);
    TimeSpaceModel.Result reference = TimeSpaceModel.solve(problem, Budget.counted(5, 1));
    assertThat(reference.optimal()).isTrue();

    if (reference.trains() == 0 && problem.fixed().isEmpty()) {
      assertThatThrownBy(() -> LineSolver.solve(problem, Budget.counted(1, seed)))
          .hasMessageStartingWith("No feasible plan");
    } else {
      LinePlan plan = LineSolver.solve(problem, Budget.counted(1, seed));
      assertThat(plan.capacity()).isEqualTo(reference.trains());
      assertThat(plan.bound()).isEqualTo(reference.trains());
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 70", "5, 68"})
  void provesTheScenariosOfThePaperOptimal(int scenario, int trains) {
    LinePlan plan = LineSolver.solve(Lines.paper(scenario), Budget.counted(4, 1));

    assertThat(plan.capacity()).isEqualTo(trains);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void runsOneDirectionAfterTheOtherWhereTrainsCannotCross() {
    Line line = Lines.line(new double[] {0, 10, 20, 30}, new int[4], new int[] {1, 1, 1}, 60);
    List<TrainType> types = List.of(new TrainType("any", 0, 3, 0, false));
    Rules rules = new Rules(600, 0, 1, 0, true, false);

    LinePlan plan = LineSolver.solve(new LineProblem(line, types, rules, List.of()), counted());

    // Each flight takes 30 minutes for its first train and 10 for each of the others.
    assertThat(plan.capacity()).isEqualTo(56);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void keepsClearOfFixedTrainsThatAreOffTheTimeGrid() {
    Line line = Lines.line(new double[] {0, 10}, new int[2], new int[] {1}, 60);
    Train fixed =
        new Train(
            "any-1", "x", List.of(new Train.Call(1, 19.5, 19.5), new Train.Call(0, 30.5, 30.5)));
    List<TrainType> types = List.of(new TrainType("any", 0, 1, 0, true));
    Rules rules = new Rules(60, 0, 1, 0, true, false);

    LinePlan plan =
        LineSolver.solve(new LineProblem(line, types, rules, List.of(fixed)), counted());

    assertThat(plan.trains()).extracting(Train::name).containsExactly("any-2", "any-3", "any-4");
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void runsFlightsBetweenFixedTrainsWhereTrainsCannotCross() {
    int[] single = {1, 1, 1, 1};
    Line line = Lines.line(new double[] {0, 5, 10, 15, 20}, new int[5], single, 60);
    Train fixed =
        new Train("x", "x", List.of(new Train.Call(0, 300, 300), new Train.Call(1, 305, 305)));
    List<TrainType> types = List.of(new TrainType("any", 0, 4, 0, false));
    Rules rules = new Rules(600, 0, 1, 0, true, false);

    LinePlan plan =
        LineSolver.solve(new LineProblem(line, types, rules, List.of(fixed)), Budget.counted(1, 1));

    // Trains that took turns one by one would be 30.
    assertThat(plan.capacity()).isGreaterThan(90);
  }

  @Test
  void startsFromAHint() {
    LinePlan known = LineSolver.solve(Lines.paper(4), Budget.counted(0.3, 1));

    LinePlan cold = LineSolver.solve(Lines.paper(4), Budget.counted(0.01, 1));
    LinePlan warm = LineSolver.solve(Lines.paper(4), known.trains(), Budget.counted(0.01, 1));

    assertThat(warm.capacity()).isEqualTo(known.capacity()).isGreaterThan(cold.capacity());
  }

  @Test
  void timetablesALongLine() {
    LinePlan plan = LineSolver.solve(Lines.synthetic(50, 4), Budget.counted(0.3, 1));

    assertThat(plan.capacity()).isBetween(plan.bound() * 2 / 3, plan.bound());
  }

  @Test
  void reportsProgressAndStopsWhenCancelled() {
    List<String> messages = new ArrayList<>();
    AtomicInteger polls = new AtomicInteger();
    Monitor monitor = Lines.monitor(() -> polls.incrementAndGet() > 300, messages);

    assertThatThrownBy(() -> LineSolver.solve(Lines.paper(3), Budget.counted(1000, 1, monitor)))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("Cancelled");
    assertThat(polls.get()).isLessThan(320);
    assertThat(messages).hasSizeGreaterThan(1).allMatch(text -> text.contains("at most 100"));
  }

  private static Budget counted() {
    return Budget.counted(2, 1);
  }
}
