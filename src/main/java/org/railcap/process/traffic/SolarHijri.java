package org.railcap.process.traffic;

import java.time.DateTimeException;
import java.time.LocalDate;

/** The Iranian calendar by its 33-year cycle, which is the official one in the years it takes. */
final class SolarHijri {
  private static final long FIRST_DAY = LocalDate.of(622, 3, 21).toEpochDay();

  private SolarHijri() {}

  static boolean takes(int year) {
    return year >= 1300 && year < 1500;
  }

  /** The Gregorian date; throws DateTimeException if there is no such day. */
  static LocalDate date(int year, int month, int day) {
    long result = newYear(year) + 30L * (month - 1) + Math.min(month - 1, 6) + day - 1;
    if (month < 1
        || month > 12
        || day < 1
        || day > (month <= 6 ? 31 : 30)
        || result >= newYear(year + 1)) {
      throw new DateTimeException("No such day");
    }
    return LocalDate.ofEpochDay(result);
  }

  private static long newYear(int year) {
    return FIRST_DAY + 365L * (year - 1) + (8 * year + 21) / 33;
  }
}
