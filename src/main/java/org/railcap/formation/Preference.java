package org.railcap.formation;

import java.util.Map;

/**
 * How the four objectives are traded against each other.
 *
 * @param weights an objective that is left out has weight 1
 * @param goals levels that are good enough; an objective that is left out aims at its ideal
 */
public record Preference(
    Map<Objective, Double> weights, Map<Objective, Double> goals, Norm norm, Scaling scaling) {
  /** Equal weights, p = 1 and scaling by ranges. */
  public static final Preference EVEN = new Preference(Map.of(), Map.of(), Norm.ONE, Scaling.RANGE);

  /** The p of the Lp metric. */
  public enum Norm {
    ONE,
    TWO,
    INFINITY
  }

  /** What a deviation is divided by. */
  public enum Scaling {
    /** The range of the objective in the payoff table. */
    RANGE,
    /** The ideal, or a millionth where that is 0, as in the Lp metric of the paper. */
    IDEAL,
    /** Nothing, as in the goal programme of the paper. */
    NONE
  }

  public Preference {
    weights = Map.copyOf(weights);
    goals = Map.copyOf(goals);
  }

  /** The distance that this preference defines, given the best score for each objective. */
  Distance distance(Map<Objective, Score> payoff) {
    double[] targets = new double[Objective.COUNT];
    double[] scales = new double[Objective.COUNT];
    double[] factors = new double[Objective.COUNT];
    payoff.forEach(
        (objective, best) -> {
          double ideal = best.of(objective);
          double range =
              payoff.values().stream()
                  .mapToDouble(other -> Math.abs(other.of(objective) - ideal))
                  .max()
                  .orElseThrow();
          targets[objective.index()] = objective.signed(goals.getOrDefault(objective, ideal));
          scales[objective.index()] = scale(Math.abs(ideal), range);
          factors[objective.index()] = weights.getOrDefault(objective, 1.0);
        });
    return new Distance(targets, scales, factors, norm);
  }

  private double scale(double ideal, double range) {
    return switch (scaling) {
      case RANGE -> range > Problem.TOLERANCE ? range : Math.max(1, ideal);
      case IDEAL -> Math.max(1e-6, ideal);
      case NONE -> 1;
    };
  }
}
