package org.railcap.network;

/**
 * The line between two neighbouring stations.
 *
 * @param index its place in its network, and so its row in the user's layer
 * @param lengthKm NaN where it is not known
 */
public record Block(int index, String from, String to, double lengthKm, int tracks) {
  public boolean hasLength() {
    return !Double.isNaN(lengthKm);
  }

  public boolean singleTrack() {
    return tracks == 1;
  }

  /** The station at the other end from {@code station}. */
  public String other(String station) {
    return from.equals(station) ? to : from;
  }

  /** The block as results and messages name it. */
  public String label() {
    return from + " - " + to;
  }
}
