package org.railcap.traffic;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns recorded times into instants, in seconds. Without a zone, the clocks are taken never to
 * change. Not for several threads.
 */
public final class Clock {
  private final Optional<ZoneId> zone;
  private final Map<Long, Integer> steadyOffsets = new HashMap<>();

  public Clock(Optional<ZoneId> zone) {
    this.zone = zone;
  }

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
    int known = stamp.hasOffset() ? stamp.offset() : steadyOffset(local);
    if (known != Stamp.NONE) {
      return local - known;
    }
    List<ZoneOffset> offsets = rules().getValidOffsets(dateTime(local));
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
    int steady = steadyOffset(local);
    return steady == Stamp.NONE ? rules().getOffset(dateTime(local)).getTotalSeconds() : steady;
  }

  /** The offset of the whole day, kept because the rules are slow; none near a clock change. */
  private int steadyOffset(long local) {
    return steadyOffsets.computeIfAbsent(
        Math.floorDiv(local, Stamp.DAY),
        day -> {
          ZoneOffset before = rules().getOffset(dateTime((day - 1) * Stamp.DAY));
          ZoneOffset after = rules().getOffset(dateTime((day + 2) * Stamp.DAY));
          return before.equals(after) ? before.getTotalSeconds() : Stamp.NONE;
        });
  }

  private ZoneRules rules() {
    return zone.orElse(ZoneOffset.UTC).getRules();
  }

  private static long local(Stamp stamp, int day) {
    return (long) (stamp.hasDay() ? stamp.day() : day) * Stamp.DAY + stamp.second();
  }

  private static LocalDateTime dateTime(long local) {
    return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
  }
}
