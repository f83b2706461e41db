package org.railcap.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.railcap.fault.Refusal;
import org.railcap.line.LinePlan;
import org.railcap.line.LineProblem;
import org.railcap.line.LineSolver;
import org.railcap.line.Train;
import org.railcap.solver.Budget;
import org.railcap.solver.Status;

/**
 * The capacity of one version of a line. A version never scores below one that it only adds to: its
 * search starts from the timetable of that one, and falls back on it.
 *
 * @param inherited whether it fell back, so that trains keep the running times of the other version
 *     and pass the new points between time steps
 */
public record Outcome(LineProblem problem, LinePlan plan, boolean inherited) {
  /** Solves named versions of one line, each for an equal share of the budget at most. */
  public static List<Outcome> ofAll(List<String> names, List<LineProblem> problems, Budget budget) {
    double seconds = budget.remainingSeconds() / Math.max(1, problems.size());
    List<Integer> order = new ArrayList<>();
    List<Long> lesser = new ArrayList<>();
    for (LineProblem problem : problems) {
      order.add(order.size());
      lesser.add(problems.stream().filter(other -> onlyAdds(other, problem)).count());
    }
    order.sort(Comparator.comparing(lesser::get));
    Outcome[] outcomes = new Outcome[problems.size()];
    List<Outcome> earlier = new ArrayList<>();
    for (int i : order) {
      budget.report("Scenario " + names.get(i));
      try {
        outcomes[i] = of(problems.get(i), earlier, budget.slice(seconds));
      } catch (Refusal e) {
        throw new Refusal(e.reason(), "in the scenario " + names.get(i) + ", " + e.detail());
      }
      earlier.add(outcomes[i]);
    }
    return List.of(outcomes);
  }

  /** Solves a version of a line, given others that have been solved. */
  static Outcome of(LineProblem problem, List<Outcome> earlier, Budget budget) {
    Optional<Outcome> same = earlier.stream().filter(o -> o.problem.equals(problem)).findFirst();
    if (same.isPresent()) {
      return same.get();
    }
    Optional<Outcome> lesser =
        earlier.stream()
            .filter(other -> onlyAdds(other.problem, problem))
            .max(Comparator.comparingInt(Outcome::capacity));
    List<Train> start =
        lesser
            .map(o -> new Transfer(o.problem.line(), problem.line()).trains(o.plan.trains()))
            .orElse(List.of());
    LinePlan plan = LineSolver.solve(problem, start, budget);
    if (plan.capacity() >= start.size()) {
      return new Outcome(problem, plan, false);
    }
    int bound = Math.max(plan.bound(), lesser.orElseThrow().plan.bound());
    return new Outcome(problem, new LinePlan(start, bound), true);
  }

  /** This outcome after more search, if it can be bettered. */
  Outcome improved(Budget budget) {
    if (plan.status() == Status.OPTIMAL || inherited || budget.over()) {
      return this;
    }
    LinePlan next = LineSolver.solve(problem, plan.trains(), budget);
    int bound = Math.min(plan.bound(), next.bound());
    return new Outcome(problem, new LinePlan(next.trains(), bound), false);
  }

  private static boolean onlyAdds(LineProblem before, LineProblem after) {
    return new Transfer(before.line(), after.line()).onlyAdds();
  }

  public int capacity() {
    return plan.capacity();
  }
}
