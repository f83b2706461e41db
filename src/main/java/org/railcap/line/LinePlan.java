package org.railcap.line;

import java.util.List;
import org.railcap.solver.Status;

/**
 * The answer to a {@link LineProblem}.
 *
 * @param trains the checked timetable of the added trains, in order of departure
 * @param bound no timetable has more added trains than this
 */
public record LinePlan(List<Train> trains, int bound) {
  public LinePlan {
    trains = List.copyOf(trains);
  }

  public int capacity() {
    return trains.size();
  }

  public Status status() {
    return Status.of(capacity() >= bound);
  }
}
