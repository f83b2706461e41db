package org.railcap.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A job that is started from inside another stands for one that arrives while that runs. */
class SolverPoolTest {
  private final SolverPool pool = new SolverPool();

  @BeforeEach
  void threeThreadsAndTwoEach() {
    System.setProperty("railcap.solverThreads", "3");
    System.setProperty("railcap.threadsPerSolve", "2");
  }

  @AfterEach
  void restore() {
    List.of("solverThreads", "threadsPerSolve", "maxQueueLength")
        .forEach(key -> System.clearProperty("railcap." + key));
  }

  @Test
  void jobsTogetherGetNoMoreThanTheCap() {
    List<Integer> threads =
        pool.run(
            Monitor.SILENT, first -> pool.run(Monitor.SILENT, second -> List.of(first, second)));
    assertThat(threads).containsExactly(2, 1);
  }

  @Test
  void aFullQueueRefusesAndThreadsComeBackAfterAFailure() {
    System.setProperty("railcap.maxQueueLength", "0");
    assertThatThrownBy(() -> third(Monitor.SILENT)).hasMessageContaining("raise maxQueueLength");
    assertThat(pool.<Integer>run(Monitor.SILENT, threads -> threads)).isEqualTo(2);
  }

  @Test
  void aWaitingJobSaysSoAndCanBeCancelled() {
    List<String> heard = new ArrayList<>();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return !heard.isEmpty();
          }

          @Override
          public void progress(double fraction, String message) {
            heard.add(message);
          }
        };
    assertThatThrownBy(() -> third(impatient)).hasMessageStartingWith("Cancelled");
    assertThat(heard).containsExactly("Waiting for a free solver");
  }

  private void third(Monitor monitor) {
    pool.run(Monitor.SILENT, a -> pool.run(Monitor.SILENT, b -> pool.run(monitor, c -> c)));
  }
}
