package org.railcap.block;

/**
 * Scott's formula for the capacity of a block, after Moradi Solooshi and others (2019).
 *
 * @param serviceEpsilon whether service trains count with epsilon too, as the paper's equation has
 *     it and its results do not
 * @param daysPerYear days on which freight runs
 */
public record Scott(boolean serviceEpsilon, double daysPerYear) {
  public static final double DAY_MINUTES = 1440;

  /**
   * What differs between the two directions of a block.
   *
   * @param epsilon the freight paths that one passenger train takes up
   * @param freight today's freight trains a day
   */
  public record Direction(double runMinutes, double epsilon, double freight) {}

  /**
   * How a block is worked. Trains are counted in pairs a day, one each way.
   *
   * @param netTonnes the net load of a freight train; NaN if unknown
   */
  public record Working(
      boolean singleTrack,
      Direction forward,
      Direction back,
      double operatingMinutes,
      double closedMinutes,
      double gain,
      double passenger,
      double service,
      double netTonnes) {}

  /** Rates a block. On single track a path takes both running times, since a pair must clear it. */
  public Rating rate(Working block) {
    return new Rating(rate(block, block.forward()), rate(block, block.back()));
  }

  private Rating.Way rate(Working block, Direction direction) {
    double running =
        block.singleTrack()
            ? block.forward().runMinutes() + block.back().runMinutes()
            : direction.runMinutes();
    double total =
        block.gain() * (DAY_MINUTES - block.closedMinutes()) / (running + block.operatingMinutes());
    double reserved =
        direction.epsilon() * block.passenger()
            + (serviceEpsilon ? direction.epsilon() : 1) * block.service();
    double capacity = Math.max(0, total - reserved);
    return new Rating.Way(
        total,
        capacity,
        100 * (direction.freight() + reserved) / total,
        direction.freight() == 0 ? 0 : 100 * direction.freight() / capacity,
        capacity - direction.freight(),
        capacity * block.netTonnes() * daysPerYear);
  }
}
