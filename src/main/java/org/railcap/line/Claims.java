package org.railcap.line;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The spans of time for which trains claim one resource, as the checker counts them. */
final class Claims {
  private static final int DECIMALS = 5;
  private static final double TICKS_PER_MINUTE = Math.pow(10, DECIMALS);

  /** The trains that claim the resource at a minute when there are too many. */
  record Excess(String minute, List<String> trains) {}

  private record Event(long tick, boolean begins, String train) {}

  private final Rules rules;
  private final List<Event> events = new ArrayList<>();

  Claims(Rules rules) {
    this.rules = rules;
  }

  /** A claim that has ended by {@code to}. */
  void until(String train, double from, double to) {
    add(train, ticks(from), ticks(to));
  }

  /** A claim that includes the instant {@code to}. */
  void through(String train, double from, double to) {
    add(train, ticks(from), ticks(to) + 1);
  }

  /** Where the period repeats, a claim is cut at its end and goes on at its start. */
  private void add(String train, long from, long to) {
    long period = ticks(rules.period());
    for (long at = from; at < to; ) {
      long start = rules.cyclic() ? Math.floorMod(at, period) : at;
      long length = rules.cyclic() ? Math.min(to - at, period - start) : to - at;
      events.add(new Event(start, true, train));
      events.add(new Event(start + length, false, train));
      at += length;
    }
  }

  Optional<Excess> firstExcess(int room) {
    events.sort(Comparator.comparingLong(Event::tick).thenComparing(Event::begins));
    List<String> holders = new ArrayList<>();
    for (Event event : events) {
      if (event.begins()) {
        holders.add(event.train());
      } else {
        holders.remove(event.train());
      }
      if (holders.size() > room) {
        BigDecimal minute = BigDecimal.valueOf(event.tick(), DECIMALS).stripTrailingZeros();
        return Optional.of(new Excess(minute.toPlainString(), holders));
      }
    }
    return Optional.empty();
  }

  private static long ticks(double minutes) {
    return Math.round(minutes * TICKS_PER_MINUTE);
  }
}
