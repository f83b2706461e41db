package org.railcap.flow;

import java.util.List;

/**
 * A network with room for more trains, and the flows that ask for it. Stations are numbered from 0.
 * Everything counts pairs: a train and its return on the same path take one unit of a link's
 * capacity, whichever end they start from.
 */
public record FlowProblem(int stations, List<Link> links, List<Flow> flows) {
  /** Stands for no limit on a flow's trains. */
  public static final int ANY_NUMBER = Integer.MAX_VALUE;

  /** A two-way connection. One without capacity carries nothing, but still measures detours. */
  public record Link(int from, int to, double km, int capacity) {
    int otherEnd(int station) {
      return station == from ? to : from;
    }
  }

  /**
   * A wish for trains between two different stations.
   *
   * @param weight the worth of one train, above 0
   * @param maxDetour the longest path allowed over the shortest one; infinite for no limit
   */
  public record Flow(int from, int to, double weight, double maxDetour, int maxTrains) {
    private static final double ROUNDING = 1 + 1e-9;

    /** The longest path allowed. */
    double longestKm(double shortestKm) {
      return Double.isInfinite(maxDetour) ? maxDetour : shortestKm * maxDetour * ROUNDING;
    }
  }
}
