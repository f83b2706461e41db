package org.railcap.timetable;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The time that a timetable is rated against.
 *
 * @param wholeTimetable whether every train counts, or only those that enter a section in it
 */
public record Period(double start, double end, boolean wholeTimetable) {
  public static final double DAY = 1440;

  private static final double LONGEST_PEAK = 240;

  public static Period between(double start, double end) {
    return new Period(start, end, false);
  }

  /** One day, or as many whole days as it takes for all these trains to set out. */
  public static Period of(List<Train> trains) {
    DoubleSummaryStatistics entries = trains.stream().mapToDouble(Train::entry).summaryStatistics();
    double days = Math.max(1, Math.ceil((entries.getMax() - entries.getMin()) / DAY));
    boolean fromMidnight = entries.getMax() < days * DAY;
    double start = fromMidnight ? 0 : entries.getMin();
    return new Period(start, start + days * DAY, true);
  }

  public double minutes() {
    return end - start;
  }

  /** Whether it is short enough, at most four hours, for the higher limits of a peak. */
  public boolean isPeak() {
    return minutes() <= LONGEST_PEAK;
  }

  boolean includes(double time) {
    double nudged = time + Signalling.TOLERANCE;
    return wholeTimetable || (nudged >= start && nudged < end);
  }
}
