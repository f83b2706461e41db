package org.railcap.flow;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.railcap.solver.Budget;

/**
 * Makes whole trains of a fractional solution. It fixes the whole parts and rounds up the largest
 * fractions, lets the program mend the rest, and repeats until no fraction is left.
 */
final class Rounding {
  private static final int PRICING_ROUNDS = 3;
  private static final int FRACTIONS_PER_ROUNDED = 20;

  private Rounding() {}

  /** Adds the trains to an empty routing, and stops early if time runs out. */
  static void fix(PathProgram program, Routing fixed, Budget budget) {
    boolean solved = true;
    while (fixMore(program.solution(), fixed) && solved) {
      program.require(fixed);
      solved = program.solve(budget);
      int round = 0;
      while (solved && round++ < PRICING_ROUNDS && program.addPayingPathsBeside(fixed, budget)) {
        solved = program.solve(budget);
      }
    }
  }

  /** Says whether any fraction was rounded up. */
  private static boolean fixMore(Map<Path, Double> solution, Routing fixed) {
    ToDoubleFunction<Path> loose = path -> solution.getOrDefault(path, 0.0) - fixed.trainsOn(path);
    for (Path path : solution.keySet()) {
      fixed.add(path, (int) (loose.applyAsDouble(path) + PathProgram.TOLERANCE));
    }
    List<Path> fractional =
        solution.keySet().stream()
            .filter(path -> loose.applyAsDouble(path) > PathProgram.TOLERANCE)
            .sorted(Comparator.comparingDouble(loose).reversed())
            .toList();
    int added = 0;
    for (Path path : fractional) {
      if (added <= fractional.size() / FRACTIONS_PER_ROUNDED) {
        added += fixed.add(path, 1);
      }
    }
    return added > 0;
  }
}
