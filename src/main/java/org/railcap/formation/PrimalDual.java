package org.railcap.formation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railcap.solver.Budget;

/**
 * Approaches the solution of a linear programme by the primal-dual hybrid gradient method, with
 * diagonal steps (Pock and Chambolle) and restarted Halpern iterations (Lu and Yang). It resumes
 * from its last solution when the programme changes, which the first-order solver of OR-Tools
 * cannot do from Java, and it stays quick on the degenerate programmes that stall the simplex
 * method. Its answers are approximate.
 */
final class PrimalDual {
  private static final int STEPS_PER_RESTART = 100;

  /** Values of the variables, and prices of the rows: positive where the upper bound presses. */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double[] values, double[] prices) {}

  private final Map<Object, Double> lastValues = new HashMap<>();
  private final Map<Object, Double> lastPrices = new HashMap<>();
  private final double weight;

  /** A solver for programmes in which a typical value of a variable costs about {@code weight}. */
  PrimalDual(double weight) {
    this.weight = weight;
  }

  /** Minimises the costs for so many restarts, or until the budget ends. */
  Solution solve(Programme programme, double[] costs, int restarts, Budget budget) {
    Run run = new Run(programme, costs);
    for (int i = 0; i < restarts && !budget.over(); i++) {
      run.cycle();
    }
    lastValues.clear();
    lastPrices.clear();
    for (int j = 0; j < run.x.length; j++) {
      lastValues.put(programme.variables().get(j).key(), run.x[j]);
    }
    for (int i = 0; i < run.y.length; i++) {
      lastPrices.put(programme.rows().get(i).key(), run.y[i]);
    }
    return new Solution(run.x, run.y);
  }

  /** One programme, with its matrix stored by columns. */
  private final class Run {
    private final double[] costs;
    private final double[] tops;
    private final double[] least;
    private final double[] most;
    private final int[] starts;
    private final int[] rows;
    private final double[] factors;
    private final double[] primalSteps;
    private final double[] dualSteps;
    private final double[] x;
    private final double[] y;

    Run(Programme programme, double[] costs) {
      this.costs = costs;
      List<Programme.Variable> variables = programme.variables();
      tops = variables.stream().mapToDouble(Programme.Variable::most).toArray();
      least = programme.rows().stream().mapToDouble(Programme.Row::least).toArray();
      most = programme.rows().stream().mapToDouble(Programme.Row::most).toArray();
      x = variables.stream().mapToDouble(v -> lastValues.getOrDefault(v.key(), 0.0)).toArray();
      y =
          programme.rows().stream()
              .mapToDouble(r -> lastPrices.getOrDefault(r.key(), 0.0))
              .toArray();
      List<Programme.Term> terms = programme.terms();
      starts = new int[x.length + 1];
      terms.forEach(term -> starts[term.variable() + 1]++);
      for (int j = 0; j < x.length; j++) {
        starts[j + 1] += starts[j];
      }
      rows = new int[terms.size()];
      factors = new double[terms.size()];
      int[] next = starts.clone();
      for (Programme.Term term : terms) {
        rows[next[term.variable()]] = term.row();
        factors[next[term.variable()]++] = term.factor();
      }
      primalSteps = new double[x.length];
      dualSteps = new double[y.length];
      chooseSteps(programme);
    }

    /** The steps that converge once variables are in their sizes and rows in their largest term. */
    private void chooseSteps(Programme programme) {
      double[] sizes =
          programme.variables().stream().mapToDouble(Programme.Variable::size).toArray();
      double[] largest = new double[y.length];
      for (Programme.Term term : programme.terms()) {
        double amount = Math.abs(term.factor()) * sizes[term.variable()];
        largest[term.row()] = Math.max(largest[term.row()], amount);
        dualSteps[term.row()] += amount;
      }
      for (Programme.Term term : programme.terms()) {
        primalSteps[term.variable()] += Math.abs(term.factor()) / largest[term.row()];
      }
      Arrays.setAll(primalSteps, j -> sizes[j] / (weight * primalSteps[j]));
      Arrays.setAll(dualSteps, i -> largest[i] == 0 ? 1 : weight / (largest[i] * dualSteps[i]));
    }

    /** Reflected steps, each drawn back towards the start; the last is a plain one. */
    void cycle() {
      double[] startX = x.clone();
      double[] startY = y.clone();
      double[] sums = new double[y.length];
      for (int step = 1; step <= STEPS_PER_RESTART; step++) {
        boolean last = step == STEPS_PER_RESTART;
        double pull = 1.0 / (step + 1);
        for (int j = 0; j < x.length; j++) {
          double moved = primalStep(j);
          double reflected = 2 * moved - x[j];
          for (int t = starts[j]; reflected != 0 && t < starts[j + 1]; t++) {
            sums[rows[t]] += factors[t] * reflected;
          }
          x[j] = last ? moved : reflected + pull * (startX[j] - reflected);
        }
        for (int i = 0; i < y.length; i++) {
          double moved = dualStep(i, sums[i]);
          double reflected = 2 * moved - y[i];
          y[i] = last ? moved : reflected + pull * (startY[i] - reflected);
          sums[i] = 0;
        }
      }
    }

    private double primalStep(int j) {
      double slope = costs[j];
      for (int t = starts[j]; t < starts[j + 1]; t++) {
        slope += factors[t] * y[rows[t]];
      }
      double moved = x[j] - primalSteps[j] * slope;
      return moved < 0 ? 0 : moved > tops[j] ? tops[j] : moved;
    }

    private double dualStep(int i, double sum) {
      double above = y[i] + dualSteps[i] * (sum - most[i]);
      if (above > 0) {
        return above;
      }
      double below = y[i] + dualSteps[i] * (sum - least[i]);
      return below < 0 ? below : 0;
    }
  }
}
