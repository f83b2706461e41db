package org.railcap.metro;

import java.util.OptionalDouble;

/**
 * How to plan a recovery.
 *
 * @param slack for the sequential method, the seconds by which a trip may be slower than its
 *     fastest
 * @param maxTravel for the lookahead method, the limit on travel time; by default that of all-stop
 * @param effort for the lookahead method, the amount of searching as a multiple of the usual
 */
public record Request(Method method, double slack, OptionalDouble maxTravel, double effort) {

  /** The lookahead method, held to the travel time of all-stop. */
  public static Request lookahead(double effort) {
    return new Request(Method.LOOKAHEAD, 0, OptionalDouble.empty(), effort);
  }

  /** The sequential method. */
  public static Request sequential(double slack) {
    return new Request(Method.SEQUENTIAL, slack, OptionalDouble.empty(), 1);
  }
}
