package org.railcap.station;

/**
 * One or more like tracks on which wagons are sorted and stored.
 *
 * @param usableMetres the usable length of one of them
 * @param wagons those that stand on all of them together at the busiest time
 */
public record ClassificationTrack(
    int count, double usableMetres, double wagonMetres, double wagons) {
  /** Whole wagons; the odd metres of two tracks do not add up to a wagon. */
  public double capacity() {
    return count * Load.whole(usableMetres / wagonMetres);
  }
}
