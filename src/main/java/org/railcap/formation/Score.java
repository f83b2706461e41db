package org.railcap.formation;

import java.util.Arrays;

/** What a plan achieves on the four objectives. */
public record Score(double profit, long trains, long shunted, double unusedTonnes) {
  public double of(Objective objective) {
    return switch (objective) {
      case PROFIT -> profit;
      case TRAINS -> trains;
      case SHUNTING -> shunted;
      case UNUSED -> unusedTonnes;
    };
  }

  /** The objectives in their order, each signed so that less is better. */
  double[] losses() {
    return Arrays.stream(Objective.values()).mapToDouble(o -> o.signed(of(o))).toArray();
  }
}
