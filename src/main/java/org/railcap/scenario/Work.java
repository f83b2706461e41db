package org.railcap.scenario;

/**
 * Something that is built and has a unit cost.
 *
 * @param quantity the sidings of one loop, or else the number of items or kilometres
 */
public record Work(Item item, double quantity) {
  /** What is built. */
  public enum Item {
    LOOP,
    SIDING,
    SIGNAL,
    TRACK_KM,
    SPEED_KM
  }
}
