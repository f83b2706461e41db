package org.railcap.timetable;

/**
 * A kind of line, with the occupancy in per cent up to which its timetable is held to be stable.
 */
public enum LineType {
  SUBURBAN(85, 70),
  MIXED(75, 60),
  HIGH_SPEED(75, 60);

  private final double peakLimit;
  private final double dayLimit;

  LineType(double peakLimit, double dayLimit) {
    this.peakLimit = peakLimit;
    this.dayLimit = dayLimit;
  }

  public double limit(Period period) {
    return period.isPeak() ? peakLimit : dayLimit;
  }
}
