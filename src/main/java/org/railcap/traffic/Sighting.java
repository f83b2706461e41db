package org.railcap.traffic;

import java.util.Objects;

/**
 * One movement record: a train at a station of the network. It has an actual time, and a day either
 * in that time or in {@code date}.
 *
 * @param row its place among the records
 * @param date the day of the record or of the start of its run; may be {@link Stamp#NONE}
 * @param cause of a delay; may be empty
 */
public record Sighting(
    int row, String station, int date, Times actual, Times planned, Consist consist, String cause) {

  Stamp first() {
    return Objects.requireNonNull(actual.first());
  }

  Stamp last() {
    return Objects.requireNonNull(actual.last());
  }

  boolean arrives() {
    return actual.arrive() != null;
  }

  boolean departs() {
    return actual.depart() != null;
  }

  /** The day from which clock times count. */
  int day() {
    return date == Stamp.NONE ? first().day() : date;
  }

  /** Roughly how long the train stood; 0 if it seems to have left before it came. */
  long secondsStanding() {
    return Math.max(0, first().secondsTo(last()));
  }

  /** This arrival and the departure that was recorded apart from it, as one. */
  Sighting with(Sighting departure) {
    return new Sighting(
        row,
        station,
        date,
        actual.or(departure.actual),
        planned.or(departure.planned),
        departure.consist.or(consist),
        cause.isEmpty() ? departure.cause : cause);
  }

  /** The end of a run that turns back here. */
  Sighting arrival() {
    return new Sighting(row, station, date, new Times(first(), null), planned, consist, cause);
  }

  /** The start of the run back, which is on a later day if the train stood past midnight. */
  Sighting departure() {
    int day = date == Stamp.NONE && last().hasDay() ? Stamp.NONE : day() + midnightsStanding();
    return new Sighting(row, station, day, new Times(null, last()), planned, consist, cause);
  }

  private int midnightsStanding() {
    if (first().hasDay() && last().hasDay()) {
      return last().day() - first().day();
    }
    return last().second() < first().second() && secondsStanding() > 0 ? 1 : 0;
  }
}
