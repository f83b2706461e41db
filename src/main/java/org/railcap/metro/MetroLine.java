package org.railcap.metro;

import java.util.ArrayList;
import java.util.List;

/**
 * The stations of a double-track line, in order. A <em>station</em> is an index into that list; a
 * <em>position</em> counts the same stations in the order in which a trip meets them.
 */
public record MetroLine(List<Station> stations) {

  /**
   * One station.
   *
   * @param runSeconds the time to the next station at line speed; unused at the last one
   * @param mustStop whether no trip may skip it
   */
  public record Station(String name, double runSeconds, boolean mustStop) {}

  public MetroLine {
    stations = List.copyOf(stations);
    if (stations.size() < 2) {
      throw new IllegalArgumentException("a line needs two stations");
    }
  }

  public int size() {
    return stations.size();
  }

  public String name(int station) {
    return stations.get(station).name();
  }

  /** Where a station comes for trips of one heading. */
  public int position(Heading heading, int station) {
    return heading == Heading.FWD ? station : size() - 1 - station;
  }

  /** The station at a position. */
  int station(Heading heading, int position) {
    return position(heading, position);
  }

  /** The time at line speed from a position to the next. */
  double runSeconds(Heading heading, int position) {
    return stations
        .get(station(heading, heading == Heading.FWD ? position : position + 1))
        .runSeconds();
  }

  /** The journeys from a position, from the one to the terminus back to the shortest. */
  List<Journey> journeys(Heading heading, int position) {
    List<Journey> journeys = new ArrayList<>();
    for (int to = size() - 1; to > position; to--) {
      journeys.add(new Journey(station(heading, position), station(heading, to)));
    }
    return journeys;
  }
}
