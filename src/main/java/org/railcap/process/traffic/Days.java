package org.railcap.process.traffic;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.railcap.frame.Call;
import org.railcap.frame.Param;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.traffic.Stamp;

/** The date range, and the days in it by which counts of trains are divided. */
final class Days {
  static final Param<Written> START =
      Param.optional("startDate", Written.DATE, "Runs that began before this day are not used.");
  static final Param<Written> END =
      Param.optional("endDate", Written.DATE, "Runs that began after this day are not used.");
  static final Param<Boolean> COUNT_EMPTY =
      Param.of(
          "countEmptyDays",
          Kind.FLAG,
          false,
          "Whether a day with no records is a day with no trains, and not a gap in the data.");
  private static final int WEEK = 7;

  private final Call call;
  private final Optional<LocalDate> start;
  private final Optional<LocalDate> end;
  private final NavigableMap<LocalDate, Integer> runs = new TreeMap<>();

  Days(Call call, Optional<DateOrder> order) {
    this.call = call;
    start = call.find(START).map(date -> day(call, START, date, order));
    end = call.find(END).map(date -> day(call, END, date, order));
    if (start.isPresent() && end.isPresent() && end.get().isBefore(start.get())) {
      call.fault(END, "the range ends before it starts. Give a day on or after startDate.");
    }
  }

  /** Counts a run that began on this day, if that is in the range. */
  boolean admit(LocalDate day) {
    boolean inRange = !day.isBefore(start.orElse(day)) && !day.isAfter(end.orElse(day));
    if (inRange) {
      runs.merge(day, 1, Integer::sum);
    }
    return inRange;
  }

  /** The days to divide by, with a warning for whatever makes the mean day doubtful. */
  int count(Layer records) {
    LocalDate first = start.orElse(runs.firstKey());
    LocalDate last = end.orElse(runs.lastKey());
    int span = (int) ChronoUnit.DAYS.between(first, last) + 1;
    if (span > runs.size()) {
      records.warn(
          "No run began on "
              + (span - runs.size())
              + " of the "
              + span
              + " days from "
              + first
              + " to "
              + last
              + (call.get(COUNT_EMPTY)
                  ? ". They count as days with no trains."
                  : ". They are taken as gaps in the data and left out of the means. Set"
                      + " countEmptyDays if no trains ran."));
    }
    warnOfThinDays(records);
    int days = call.get(COUNT_EMPTY) ? span : runs.size();
    if (days < WEEK) {
      records.warn("The records cover less than a week, so epsilon may miss the busiest day.");
    }
    return days;
  }

  private void warnOfThinDays(Layer records) {
    int median = runs.values().stream().sorted().toList().get(runs.size() / 2);
    List<LocalDate> thin =
        runs.keySet().stream().filter(day -> 3 * runs.getOrDefault(day, 0) < median).toList();
    thin.forEach(
        day ->
            records.warn(
                "Some days, first "
                    + thin.get(0)
                    + ", have less than a third of the usual trains. If their records are"
                    + " incomplete they lower the means: narrow startDate and endDate."));
  }

  private static LocalDate day(
      Call call, Param<Written> input, Written date, Optional<DateOrder> order) {
    if (date.isAmbiguous() && order.isEmpty()) {
      call.fault(input, DateOrder.AMBIGUOUS);
    }
    boolean monthsFirst =
        date.isAmbiguous()
            ? order.equals(Optional.of(DateOrder.MDY))
            : date.dayFirst() == Stamp.NONE;
    return LocalDate.ofEpochDay(date.stamp(monthsFirst).day());
  }
}
