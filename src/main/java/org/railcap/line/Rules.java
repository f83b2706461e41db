package org.railcap.line;

/**
 * How the line is worked. Times are minutes.
 *
 * @param closedMinutes the end of the period, in which no train runs
 * @param timeStep trains move at multiples of this; running times and headway are rounded up to it
 * @param headway how long a block stays held after a train has left it
 * @param balanced whether a two-way type runs as many trains each way
 * @param cyclic whether the period repeats, so that a train may run on into the next
 */
public record Rules(
    double period,
    double closedMinutes,
    double timeStep,
    double headway,
    boolean balanced,
    boolean cyclic) {
  private static final double ROUNDING = 1e-7;
  private static final double SAME_MINUTE = 1e-6;

  /** Kilometres have six decimals, and the last must not cost a whole step. */
  private static final double LENGTH_NOISE = 1e-6;

  public double openMinutes() {
    return period - closedMinutes;
  }

  /** Whether a run through a block lies wholly in the open time of a period. */
  public boolean isOpenFor(Train.Leg leg) {
    double repeats = cyclic ? Math.floor((leg.entry() + SAME_MINUTE) / period) : 0;
    return leg.entry() >= 0
        && ((cyclic && closedMinutes == 0)
            || leg.exit() - repeats * period <= openMinutes() + SAME_MINUTE);
  }

  /** The fewest whole steps that cover a time. */
  public int stepsUp(double minutes) {
    return (int) Math.ceil(minutes / timeStep - ROUNDING);
  }

  /** The most whole steps within a time. */
  public int stepsDown(double minutes) {
    return (int) Math.floor(minutes / timeStep + ROUNDING);
  }

  /** The steps that a run takes: its time rounded up, and at least one. */
  public int runSteps(double minutes) {
    return Math.max(1, stepsUp(minutes * (1 - LENGTH_NOISE)));
  }

  /** Steps as minutes, without the noise of binary fractions. */
  public double minutes(long steps) {
    return Math.round(steps * timeStep * 1e9) / 1e9;
  }
}
