package org.railcap.traffic;

/**
 * A time as it was recorded. Any part may be {@link #NONE}.
 *
 * @param day days after 1 January 1970
 * @param second seconds after midnight, which may pass 24 hours; none if no clock can show it
 * @param offset seconds ahead of UTC
 */
public record Stamp(int day, int second, int offset) {
  public static final int NONE = Integer.MIN_VALUE;
  static final int HOUR = 3600;
  static final int DAY = 24 * HOUR;

  /** A clock time that lies further than this before the last one belongs to the next day. */
  static final int MOST_BACKWARD = 6 * HOUR;

  public boolean hasDay() {
    return day != NONE;
  }

  public boolean hasTime() {
    return second != NONE;
  }

  public boolean hasOffset() {
    return offset != NONE;
  }

  /** The seconds from this time to the next, as written: a zone's clock changes are not known. */
  long secondsTo(Stamp next) {
    long seconds = (long) next.second - second;
    if (hasOffset() && next.hasOffset()) {
      seconds -= (long) next.offset - offset;
    }
    return hasDay() && next.hasDay()
        ? ((long) next.day - day) * DAY + seconds
        : (long) Math.floorMod(seconds + MOST_BACKWARD, DAY) - MOST_BACKWARD;
  }
}
