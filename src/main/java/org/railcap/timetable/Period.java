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

  /** The minutes by which the departures of one service day may overlap those of the next. */
  private static final double NIGHT_OVERRUN = 240;

  public static Period between(double start, double end) {
    return new Period(start, end, false);
  }

  /** One day for all these trains, however late the last sets out. */
  public static Period dayOf(List<Train> trains) {
    return ofDays(entries(trains), 1);
  }

  /**
   * As many whole days as it takes for these trains to set out; the last may run into the night.
   */
  public static Period daysOf(List<Train> trains) {
    double days = Math.ceil((spread(trains) - NIGHT_OVERRUN) / DAY);
    return ofDays(entries(trains), Math.max(1, days));
  }

  /** The minutes from the first train that sets out to the last. */
  public static double spread(List<Train> trains) {
    DoubleSummaryStatistics entries = entries(trains);
    return entries.getMax() - entries.getMin();
  }

  private static Period ofDays(DoubleSummaryStatistics entries, double days) {
    boolean fromMidnight = entries.getMax() < days * DAY;
    double start = fromMidnight ? 0 : entries.getMin();
    return new Period(start, start + days * DAY, true);
  }

  private static DoubleSummaryStatistics entries(List<Train> trains) {
    return trains.stream().mapToDouble(Train::entry).summaryStatistics();
  }

  public double minutes() {
    return end - start;
  }

  /** Whether it is short enough, at most four hours, for the higher limits of a peak. */
  public boolean isPeak() {
    return minutes() <= LONGEST_PEAK;
  }

  /** Whether a time is outside the period only because it is on the day before or after. */
  public boolean missesByADay(double time) {
    return !includes(time) && (includes(time - DAY) || includes(time + DAY));
  }

  boolean includes(double time) {
    double nudged = time + Signalling.TOLERANCE;
    return wholeTimetable || (nudged >= start && nudged < end);
  }
}
