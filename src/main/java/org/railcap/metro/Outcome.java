package org.railcap.metro;

import java.util.List;
import org.railcap.solver.Status;

/**
 * The answer to a {@link Request}. Every timetable in it has been checked and replayed.
 *
 * @param frontier from fastest to least crowded, the plans found that no other beats on both counts
 * @param bound the passengers that any plan must leave behind
 * @param complete false if the time or the allotted work ran out before the sequential plans that
 *     the method relies on were all known
 */
public record Outcome(
    Replayed chosen, Replayed allStop, List<Point> frontier, double bound, boolean complete) {

  /**
   * One plan of the trade-off between crowding and travel time.
   *
   * @param slack meaningful for the sequential method only
   */
  public record Point(
      Method method,
      double slack,
      double left,
      double travelSeconds,
      double waitMinutes,
      int skips,
      boolean chosen) {}

  /** Optimal if no plan at all leaves fewer passengers. */
  public Status status() {
    return Status.of(chosen.crowding().left() <= bound + Plan.TIE);
  }
}
