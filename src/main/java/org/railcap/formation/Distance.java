package org.railcap.formation;

import java.util.Arrays;
import java.util.Locale;

/**
 * How far a plan falls short of a target on each objective, as one figure. Shortfalls are divided
 * by their scales; doing better than a target earns nothing. Goal programming is the norm 1.
 */
final class Distance implements Criterion {
  private final double[] targets;
  private final double[] scales;
  private final double[] weights;
  private final Preference.Norm norm;

  /** The arrays are in the order of the objectives, and the targets are losses. */
  Distance(double[] targets, double[] scales, double[] weights, Preference.Norm norm) {
    this.targets = targets.clone();
    this.scales = scales.clone();
    this.weights = weights.clone();
    this.norm = norm;
  }

  private double deviation(double[] losses, int i) {
    return Math.max(0, losses[i] - targets[i]) / scales[i];
  }

  /** How a score stands against the target of one objective. */
  Result.Standing standing(Objective objective, Score score) {
    int i = objective.index();
    return new Result.Standing(
        objective,
        objective.signed(targets[i]),
        scales[i],
        weights[i],
        deviation(score.losses(), i));
  }

  @Override
  public double value(double[] losses) {
    double total = 0;
    for (int i = 0; i < targets.length; i++) {
      double deviation = deviation(losses, i);
      total =
          switch (norm) {
            case ONE -> total + weights[i] * deviation;
            case TWO -> total + weights[i] * deviation * deviation;
            case INFINITY -> Math.max(total, weights[i] * deviation);
          };
    }
    return norm == Preference.Norm.TWO ? Math.sqrt(total) : total;
  }

  @Override
  public Rates slope(double[] losses) {
    double value = value(losses);
    double[] slope = new double[targets.length];
    for (int i = 0; i < targets.length && value > 0; i++) {
      double rate = losses[i] < targets[i] ? 0 : weights[i] / scales[i];
      if (norm != Preference.Norm.INFINITY) {
        slope[i] = norm == Preference.Norm.ONE ? rate : rate * deviation(losses, i) / value;
      } else if (weights[i] * deviation(losses, i) >= value) {
        slope[i] = rate;
        break;
      }
    }
    return new Rates(slope);
  }

  @Override
  public Rates rates() {
    double[] rates = new double[weights.length];
    Arrays.setAll(rates, i -> weights[i] / scales[i]);
    return new Rates(rates);
  }

  @Override
  public double tighten(double bound) {
    return Math.max(0, bound);
  }

  @Override
  public String describe(double value) {
    return String.format(Locale.ROOT, "distance %.4f", value);
  }
}
