package org.railcap.station;

import java.util.Collection;

/**
 * The time in which trains are counted.
 *
 * @param bufferRatio the idle minutes that go with each minute of occupation
 */
public record Period(double minutes, double bufferRatio) {
  /** The minutes that some tracks can be occupied, with the buffers set aside. */
  double usable(int tracks) {
    return minutes * tracks / (1 + bufferRatio);
  }

  /** How many trains of this mix fit in some minutes, unrounded. */
  static double fitting(double minutes, Collection<Occupation> mix) {
    return minutes * Occupation.trains(mix) / Occupation.minutes(mix);
  }
}
