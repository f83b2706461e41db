package org.railcap.formation;

import java.util.List;

/**
 * One way to run a train of a service, and what such a train costs and holds.
 *
 * @param tracks the tracks that the train uses, by position in the problem, once per passage
 * @param minWagons at least 1, since an empty train serves nobody
 */
public record Train(
    List<Integer> tracks, double trainCost, int minWagons, int maxWagons, double maxTonnes) {
  public Train {
    tracks = List.copyOf(tracks);
    if (minWagons < 1 || maxWagons < minWagons || maxTonnes <= 0) {
      throw new IllegalArgumentException("A train must have room for its least load");
    }
  }
}
