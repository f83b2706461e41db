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
  public Plane opening() {
    double share =
        switch (norm) {
          case ONE -> 1;
          case TWO -> 1 / Math.sqrt(Arrays.stream(weights).sum());
          case INFINITY -> 1.0 / Arrays.stream(weights).filter(weight -> weight > 0).count();
        };
    double[] slopes = new double[weights.length];
    Arrays.setAll(slopes, i -> share * weights[i] / scales[i]);
    Rates rates = new Rates(slopes);
    return new Plane(-rates.weigh(targets), rates);
  }

  @Override
  public double tighten(double bound) {
    return Math.max(0, bound);
  }

  @Override
  public String format(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  @Override
  public String name() {
    return "distance";
  }
}
