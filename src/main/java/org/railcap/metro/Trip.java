package org.railcap.metro;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One run of a vehicle from a station to the end of the line.
 *
 * @param firstStation where it starts, or its next station if it is under way
 * @param ready the earliest arrival there, in seconds after midnight
 * @param riders those on board at recovery, by the station that they are going to
 */
public record Trip(
    String name,
    String vehicle,
    Heading heading,
    int firstStation,
    double ready,
    Map<Integer, Double> riders) {

  public Trip {
    riders = Collections.unmodifiableMap(new TreeMap<>(riders));
  }

  /** The same trip with other people on board. */
  public Trip withRiders(Map<Integer, Double> others) {
    return new Trip(name, vehicle, heading, firstStation, ready, others);
  }

  /** Everyone on board at recovery. */
  public double load() {
    return riders.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
