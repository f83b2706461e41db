package org.railcap.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * The days on which each service runs.
 *
 * @param exceptions for a date, the services that are added (true) or removed (false)
 */
public record ServiceCalendar(List<Weekly> weeks, Map<LocalDate, Map<String, Boolean>> exceptions) {
  /** A service that runs on these days of the week, from the first date to the last. */
  public record Weekly(String service, Set<DayOfWeek> days, LocalDate first, LocalDate last) {
    boolean runsOn(LocalDate date) {
      return days.contains(date.getDayOfWeek()) && !date.isBefore(first) && !date.isAfter(last);
    }
  }

  public Set<String> servicesOn(LocalDate date) {
    Set<String> services = new HashSet<>();
    weeks.stream().filter(week -> week.runsOn(date)).forEach(week -> services.add(week.service()));
    exceptions
        .getOrDefault(date, Map.of())
        .forEach(
            (service, added) -> {
              if (added) {
                services.add(service);
              } else {
                services.remove(service);
              }
            });
    return services;
  }

  /** Dates among which the busiest must be: an exception or a start, and the week after each. */
  NavigableSet<LocalDate> tellingDates() {
    Set<LocalDate> changes = new HashSet<>(exceptions.keySet());
    weeks.forEach(week -> changes.add(week.first()));
    NavigableSet<LocalDate> dates = new TreeSet<>();
    changes.forEach(date -> date.datesUntil(date.plusDays(8)).forEach(dates::add));
    return dates;
  }
}
