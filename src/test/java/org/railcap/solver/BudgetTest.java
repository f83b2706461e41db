package org.railcap.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static int pollsLeft(Budget budget) {
    int polls = 1;
    while (!budget.over()) {
      polls++;
    }
    return polls;
  }

  @Test
  void aSliceEndsWithinItsParent() {
    Budget budget = Budget.counted(1, 1);
    assertThat(pollsLeft(budget.share(0.25))).isEqualTo(250);
    assertThat(pollsLeft(budget.slice(5))).isEqualTo(750);
  }

  @Test
  void stoppingEndsSlicesAndNotTheParent() {
    Budget budget = Budget.counted(1, 1);
    Budget stage = budget.share(1);
    Budget inner = stage.share(1);
    stage.stop();
    assertThat(List.of(budget.over(), inner.over())).containsExactly(false, true);
  }

  @Test
  void tasksThatTakeTurnsShareTheTime() {
    Function<Budget, Integer> task = BudgetTest::pollsLeft;
    assertThat(Budget.counted(1, 1).parallel(List.of(task, task))).containsExactly(500, 500);
  }

  @Test
  void aFailingTaskStopsTheOthers() {
    Function<Budget, Integer> failing =
        budget -> {
          throw new IllegalStateException("broken");
        };
    assertThatThrownBy(
            () ->
                Budget.timed(1e6, 2, 1, Monitor.SILENT)
                    .parallel(List.of(BudgetTest::pollsLeft, failing)))
        .hasMessage("broken");
  }
}
