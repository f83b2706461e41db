package org.railcap.process.traffic;

import static org.railcap.traffic.Stamp.NONE;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.Kind;
import org.railcap.traffic.Stamp;

/**
 * A date or time as a cell has it. A date with the year last has two readings, of which either may
 * be no day at all; with the year first they are the same.
 */
record Written(int dayFirst, int monthFirst, int second, int offset) {
  /** What stands in a cell for no time, such as a dash. */
  static final Written NOTHING = new Written(NONE, NONE, NONE, 0);

  static final Kind<Written> DATE =
      Kind.custom("a date, as in 2024-03-20 or 1403/01/01", Written::date, NOTHING);
  static final Kind<Written> TIME =
      Kind.custom("a time, as in 08:30 or 2024-03-20T08:30:00+03:30", Written::time, NOTHING);

  private static final List<String> MONTHS =
      List.of(
          "JANUARY",
          "FEBRUARY",
          "MARCH",
          "APRIL",
          "MAY",
          "JUNE",
          "JULY",
          "AUGUST",
          "SEPTEMBER",
          "OCTOBER",
          "NOVEMBER",
          "DECEMBER");
  private static final Pattern NUMERIC_DATE =
      Pattern.compile("(\\d{1,4})[-/.] ?(\\d{1,2})[-/.] ?(\\d{1,4})\\.?");
  private static final Pattern COMPACT_DATE = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
  private static final Pattern NAMED_DATE =
      Pattern.compile("(?:(\\d{1,2})[- ])?([A-Z]{3,9})\\.?[- ](?:(\\d{1,2}),? )?(\\d{4})");
  private static final Pattern CLOCK =
      Pattern.compile(
          "[T ,]{0,2}(?:(\\d{1,3}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d{1,9})?)?(?: ?([AP])M)?)?"
              + " ?(?:(Z|UTC)|([-+])(0\\d|1[0-4])(?::?([0-5]\\d))?)?");
  private static final Pattern PLACEHOLDER = Pattern.compile("[-–—:]+|N/?A|NULL|NAT");

  boolean isAmbiguous() {
    return dayFirst != NONE && monthFirst != NONE && dayFirst != monthFirst;
  }

  boolean hasDay() {
    return dayFirst != NONE || monthFirst != NONE;
  }

  Stamp stamp(boolean monthsFirst) {
    return new Stamp(monthsFirst ? monthFirst : dayFirst, second, offset);
  }

  private static Written date(Object cell) {
    Written date = parse(cell, false);
    if (!date.hasDay()) {
      throw unreadable(cell, false);
    }
    return date;
  }

  private static Written time(Object cell) {
    return parse(cell, true);
  }

  private static Written parse(Object cell, boolean needsTime) {
    String text = Cells.digits(Cells.text(cell)).toUpperCase(Locale.ROOT);
    int dayFirst = NONE;
    int monthFirst = NONE;
    Matcher date = NUMERIC_DATE.matcher(text);
    boolean dated = true;
    if (date.lookingAt() || date.usePattern(COMPACT_DATE).lookingAt()) {
      boolean yearFirst = date.end(1) - date.start(1) == 4;
      int year = number(date, yearFirst ? 1 : 3);
      dayFirst = day(year, number(date, 2), number(date, yearFirst ? 3 : 1));
      monthFirst = yearFirst ? dayFirst : day(year, number(date, 1), number(date, 2));
    } else if (date.usePattern(NAMED_DATE).lookingAt()) {
      dayFirst =
          day(number(date, 4), month(date.group(2)), number(date, date.start(1) < 0 ? 3 : 1));
      monthFirst = dayFirst;
    } else {
      dated = false;
    }
    if (dated && dayFirst == NONE && monthFirst == NONE) {
      throw new BadValue(
          Cells.quote(cell) + " is no day of the calendar",
          "Write the year in four digits, Gregorian from 1900 or Solar Hijri from 1300, as in"
              + " 2024-03-20 or 1403/01/01");
    }
    Matcher clock = CLOCK.matcher(text).region(dated ? date.end() : 0, text.length());
    if (clock.matches() && (clock.start(1) >= 0 || !needsTime)) {
      return new Written(dayFirst, monthFirst, second(clock), offset(clock));
    }
    if (PLACEHOLDER.matcher(text).matches()) {
      return NOTHING;
    }
    throw unreadable(cell, needsTime);
  }

  private static BadValue unreadable(Object cell, boolean time) {
    return new BadValue(
        Cells.quote(cell) + " is not a " + (time ? "time" : "date"),
        "Give " + (time ? TIME : DATE).description());
  }

  private static int day(int year, int month, int day) {
    try {
      if (SolarHijri.takes(year)) {
        return (int) SolarHijri.date(year, month, day).toEpochDay();
      }
      return year < 1900 || year > 2199 ? NONE : (int) LocalDate.of(year, month, day).toEpochDay();
    } catch (DateTimeException e) {
      return NONE;
    }
  }

  private static int month(String name) {
    return 1
        + MONTHS.stream()
            .filter(m -> m.startsWith(name))
            .findFirst()
            .map(MONTHS::indexOf)
            .orElse(-1);
  }

  private static int second(Matcher clock) {
    int hour = number(clock, 1);
    int minute = number(clock, 2);
    int second = number(clock, 3);
    boolean halfDay = clock.start(4) >= 0;
    if (clock.start(1) < 0 || minute > 59 || second > 59 || (halfDay && hour > 12)) {
      return NONE;
    }
    if (halfDay) {
      hour = hour % 12 + (clock.group(4).equals("P") ? 12 : 0);
    }
    return 3600 * hour + 60 * minute + second;
  }

  private static int offset(Matcher clock) {
    if (clock.start(6) < 0) {
      return clock.start(5) < 0 ? NONE : 0;
    }
    return (clock.group(6).equals("-") ? -1 : 1)
        * (3600 * number(clock, 7) + 60 * number(clock, 8));
  }

  private static int number(Matcher matcher, int group) {
    return matcher.start(group) < 0 ? 0 : Integer.parseInt(matcher.group(group));
  }
}
