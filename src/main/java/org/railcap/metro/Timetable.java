package org.railcap.metro;

import java.util.List;
import java.util.stream.Stream;

/** For each trip of a {@link Recovery}, in the same order, its visits from first to last. */
public record Timetable(List<List<Visit>> trips) {
  public Timetable {
    trips = trips.stream().map(List::copyOf).toList();
  }

  /** The last departure of all, in seconds after midnight. */
  public double end() {
    return trips.stream().flatMap(List::stream).mapToDouble(Visit::depart).max().orElseThrow();
  }

  /** How often a trip passes a station without stopping. */
  public int skips() {
    return (int) skipped().count();
  }

  /** How often one station is skipped. */
  public int skipsAt(int station) {
    return (int) skipped().filter(visit -> visit.station() == station).count();
  }

  private Stream<Visit> skipped() {
    return trips.stream().flatMap(List::stream).filter(visit -> !visit.stops());
  }
}
