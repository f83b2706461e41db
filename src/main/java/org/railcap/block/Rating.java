package org.railcap.block;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.railcap.network.Block;
import org.railcap.network.Route;

/** The capacity of a block or a route, by direction. */
public record Rating(Way forward, Way back) {
  private static final double NOISE = 1e-9;

  /**
   * The figures of one direction, in trains a day.
   *
   * @param total all paths
   * @param capacity the paths that are open to freight
   * @param freightPercent infinite where freight runs and no path is open to it
   * @param yearlyTonnes net tonnes at capacity; NaN if the load of a train is unknown
   */
  public record Way(
      double total,
      double capacity,
      double utilisationPercent,
      double freightPercent,
      double residual,
      double yearlyTonnes) {

    /** The worse of two, figure by figure. */
    Way worst(Way other) {
      return new Way(
          Math.min(total, other.total),
          Math.min(capacity, other.capacity),
          Math.max(utilisationPercent, other.utilisationPercent),
          Math.max(freightPercent, other.freightPercent),
          Math.min(residual, other.residual),
          Math.min(yearlyTonnes, other.yearlyTonnes));
    }
  }

  /** A route is as good as its worst block, in each direction of travel. */
  public static Rating of(Route route, Function<Block, Rating> blocks) {
    return route.steps().stream()
        .map(
            step ->
                step.forward() ? blocks.apply(step.block()) : blocks.apply(step.block()).reversed())
        .reduce((a, b) -> new Rating(a.forward.worst(b.forward), a.back.worst(b.back)))
        .orElseThrow();
  }

  /**
   * The blocks with the least capacity, in the order given. Where several have none, those that the
   * other trains overload most.
   */
  public static List<Block> critical(List<Block> among, Function<Block, Rating> blocks) {
    ToDoubleFunction<Block> room =
        block -> {
          Way pairs = blocks.apply(block).pairs();
          return pairs.capacity() > 0 ? pairs.capacity() : -pairs.utilisationPercent();
        };
    double least = among.stream().mapToDouble(room).min().orElseThrow();
    return among.stream().filter(block -> room.applyAsDouble(block) <= least + NOISE).toList();
  }

  /** The figures in pairs: those of the worse direction. */
  public Way pairs() {
    return forward.worst(back);
  }

  /** Net tonnes a year in both directions together, with as many trains back as forth. */
  public double yearlyTonnes() {
    return 2 * pairs().yearlyTonnes();
  }

  public boolean overloaded() {
    return pairs().utilisationPercent() > 100 + NOISE;
  }

  private Rating reversed() {
    return new Rating(back, forward);
  }
}
