package org.railcap.traffic;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns recorded times into instants, in seconds. Without a zone, the clocks are taken never to
 * change.
 */
public record Clock(Optional<ZoneId> zone) {
  /** An instant good enough to sort by: it may be an hour out when the clocks change. */
  long roughly(Stamp stamp, int day) {
    long local = local(stamp, day);
    return local - (stamp.hasOffset() ? stamp.offset() : offsetNear(local));
  }

  /**
   * The instant of a time that follows another. A clock time moves on by whole days to do so, and
   * one that the clocks show twice is the first showing that is not too early.
   *
   * @param previous NaN if there is none
   * @return NaN if the clocks never show that time
   */
  double following(Stamp stamp, int day, double previous) {
    if (!stamp.hasTime()) {
      return Double.NaN;
    }
    double behind = previous - Stamp.MOST_BACKWARD - roughly(stamp, day);
    int days = !stamp.hasDay() && behind > 0 ? (int) Math.ceil(behind / Stamp.DAY) : 0;
    long local = local(stamp, day + days);
    if (stamp.hasOffset() || zone.isEmpty()) {
      return local - (stamp.hasOffset() ? stamp.offset() : 0);
    }
    List<ZoneOffset> offsets = zone.get().getRules().getValidOffsets(dateTime(local));
    double instant = Double.NaN;
    for (ZoneOffset offset : offsets) {
      if (Double.isNaN(instant) || instant < previous) {
        instant = local - offset.getTotalSeconds();
      }
    }
    return instant;
  }

  /** Minutes behind a planned time, negative if early; NaN if either is unknown. */
  double lateness(double actual, @Nullable Stamp planned) {
    if (planned == null || !planned.hasTime() || Double.isNaN(actual)) {
      return Double.NaN;
    }
    long latest = (long) actual + Stamp.MOST_BACKWARD;
    int day = (int) Math.floorDiv(latest - roughly(planned, 0), Stamp.DAY);
    Stamp dated = planned.hasDay() ? planned : new Stamp(day, planned.second(), planned.offset());
    return (actual - following(dated, day, actual - Stamp.HOUR / 2.0)) / 60;
  }

  /** The local day of a time that has a day. */
  LocalDate day(Stamp stamp) {
    return stamp.hasOffset() && zone.isPresent()
        ? LocalDate.ofInstant(Instant.ofEpochSecond(roughly(stamp, 0)), zone.get())
        : LocalDate.ofEpochDay(stamp.day());
  }

  /** An instant in ISO 8601, in the zone or else as the given time was written; empty for NaN. */
  String text(double instant, Stamp like) {
    if (Double.isNaN(instant)) {
      return "";
    }
    ZoneId shown = zone.orElse(ZoneOffset.ofTotalSeconds(like.hasOffset() ? like.offset() : 0));
    DateTimeFormatter format =
        zone.isPresent() || like.hasOffset()
            ? DateTimeFormatter.ISO_OFFSET_DATE_TIME
            : DateTimeFormatter.ISO_LOCAL_DATE_TIME;
    return format.format(Instant.ofEpochSecond((long) instant).atZone(shown));
  }

  private int offsetNear(long local) {
    return zone.isEmpty() ? 0 : zone.get().getRules().getOffset(dateTime(local)).getTotalSeconds();
  }

  private static long local(Stamp stamp, int day) {
    return (long) (stamp.hasDay() ? stamp.day() : day) * Stamp.DAY + stamp.second();
  }

  private static LocalDateTime dateTime(long local) {
    return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
  }
}
