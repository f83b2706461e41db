package org.railcap.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A scenario beside the first one, with the indices of Yaghini, Nikoo and Tamannaei. A cost that is
 * not known, and an index that is not defined, are NaN.
 */
public record Score(String scenario, int capacity, int baseCapacity, double cost) {
  private static final double SAME = 1e-9;

  /** A measure by which scenarios are ranked. */
  public enum Index {
    /** Added trains in per cent of the base capacity; more is better. */
    GAIN_PCT(1, s -> s.baseCapacity > 0 ? 100.0 * s.added() / s.baseCapacity : Double.NaN),
    /** Cost for each added train; less is better. */
    TRAIN_COST(-1, s -> s.added() > 0 ? s.cost / s.added() : Double.NaN),
    /** Capacity for each unit of cost; more is better. */
    CAP_COST(1, s -> s.cost > 0 ? s.capacity / s.cost : Double.NaN);

    private final int sense;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ToDoubleFunction<Score> formula;

    Index(int sense, ToDoubleFunction<Score> formula) {
      this.sense = sense;
      this.formula = formula;
    }

    public double of(Score score) {
      return formula.applyAsDouble(score);
    }

    /** One more than the number of better scenarios, so that equals share a rank. */
    public Optional<Integer> rank(Score score, List<Score> all) {
      double own = of(score);
      long better = all.stream().filter(s -> sense * (of(s) - own) > SAME * Math.abs(own)).count();
      return Double.isNaN(own) ? Optional.empty() : Optional.of(1 + (int) better);
    }

    /** The first in rank; of several, the cheapest. */
    public Optional<Score> best(List<Score> all) {
      return all.stream()
          .filter(score -> rank(score, all).equals(Optional.of(1)))
          .min(Comparator.comparingDouble(Score::cost));
    }
  }

  public int added() {
    return capacity - baseCapacity;
  }
}
