package org.railcap.station;

import java.util.Collection;

/**
 * Trains of one sort that take up a track or some switches.
 *
 * @param trains their number in the period
 * @param minutes the time that one of them takes
 * @param fixed whether their number stays as it is when traffic grows
 */
public record Occupation(String name, double trains, double minutes, boolean fixed) {
  static double trains(Collection<Occupation> all) {
    return all.stream().mapToDouble(Occupation::trains).sum();
  }

  static double minutes(Collection<Occupation> all) {
    return all.stream().mapToDouble(one -> one.trains * one.minutes).sum();
  }
}
