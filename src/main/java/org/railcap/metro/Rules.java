package org.railcap.metro;

/**
 * The operating limits of a line. Times are seconds.
 *
 * @param maxSkips the stations that one trip may skip
 * @param capacity the passengers that a train holds
 * @param accel what braking for a stop, or starting from one, adds to the running time
 * @param minHeadway from one trip leaving a station to the next reaching it
 * @param turnaround from a vehicle leaving its terminus to starting its next trip
 */
public record Rules(
    int maxSkips,
    double capacity,
    double accel,
    double minDwell,
    double maxDwell,
    double minHeadway,
    double turnaround) {

  /** Of this many trips in a row through a station, at most one skips it. */
  static final int SKIP_SPACING = 3;

  /** The time that a trip saves by skipping one station. */
  public double stopSeconds() {
    return 2 * accel + minDwell;
  }
}
