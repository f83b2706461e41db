package org.railcap.line;

import java.util.List;
import java.util.Optional;
import org.railcap.solver.Budget;

/** The best timetable and bound that any thread has found. It stops the search when they meet. */
final class Incumbent {
  private final Budget budget;
  private List<Path> paths = List.of();
  private Optional<int[]> suggestion = Optional.empty();
  private int bound;

  Incumbent(int bound, Budget budget) {
    this.bound = bound;
    this.budget = budget;
    changed();
  }

  synchronized List<Path> paths() {
    return paths;
  }

  synchronized int size() {
    return paths.size();
  }

  synchronized int bound() {
    return bound;
  }

  synchronized boolean proved() {
    return paths.size() >= bound;
  }

  synchronized void offer(List<Path> timetable) {
    if (timetable.size() > paths.size()) {
      paths = List.copyOf(timetable);
      changed();
    }
  }

  synchronized void limit(int trains) {
    if (trains < bound) {
      bound = trains;
      changed();
    }
  }

  /** Keeps a mix that reaches the bound, for when the search finds none so large. */
  synchronized void suggest(int[] mix) {
    suggestion = Optional.of(mix);
  }

  synchronized Optional<int[]> suggestion() {
    return suggestion;
  }

  private void changed() {
    budget.report(paths.size() + " trains timetabled, at most " + bound + " possible");
    if (paths.size() >= bound) {
      budget.stop();
    }
  }
}
