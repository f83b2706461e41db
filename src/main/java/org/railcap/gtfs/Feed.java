package org.railcap.gtfs;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rail trips of a feed on all its dates.
 *
 * @param stations those at which a trip calls, each with a name of its own
 * @param shapes by id, each with its points in order; a trip's shape may be missing
 */
public record Feed(
    List<Station> stations,
    List<Trip> trips,
    Map<String, List<Position>> shapes,
    ServiceCalendar calendar) {

  /** The trips of a service day. */
  public Stream<Trip> trips(LocalDate date) {
    Set<String> services = calendar.servicesOn(date);
    return trips.stream().filter(trip -> services.contains(trip.service()));
  }

  /** The first of the dates with the most trips; empty if nothing ever runs. */
  public Optional<LocalDate> busiestDate() {
    Map<String, Long> runs =
        trips.stream()
            .collect(Collectors.groupingBy(Trip::service, Collectors.summingLong(Trip::runCount)));
    LocalDate busiest = null;
    long most = 0;
    for (LocalDate date : calendar.tellingDates()) {
      long count =
          calendar.servicesOn(date).stream().mapToLong(s -> runs.getOrDefault(s, 0L)).sum();
      if (count > most) {
        most = count;
        busiest = date;
      }
    }
    return Optional.ofNullable(busiest);
  }
}
