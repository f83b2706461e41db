package org.railcap.station;

/**
 * What an element carries today and what it can carry, in one unit.
 *
 * @param limit the capacity before it is rounded
 */
public record Load(double used, double limit) {
  private static final double NOISE = 1e-9;

  /** Rounds down, though not a figure that only floating-point noise keeps below a whole one. */
  static double whole(double amount) {
    return Math.floor(amount + NOISE);
  }

  public double capacity() {
    return whole(limit);
  }

  /** Against the whole capacity, so that it passes 100 just when the residual is negative. */
  public double utilisationPercent() {
    return 100 * (capacity() > 0 ? used / capacity() : strain());
  }

  public double residual() {
    return capacity() - used;
  }

  /** The share in use, unrounded: under even growth the element with the most fills first. */
  double strain() {
    return used == 0 ? 0 : used / limit;
  }
}
