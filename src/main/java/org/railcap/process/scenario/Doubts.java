package org.railcap.process.scenario;

import org.railcap.frame.Call;
import org.railcap.line.LinePlan;
import org.railcap.solver.Status;

/** Warns when a comparison rests on a capacity that the search has not proved. */
final class Doubts {
  private Doubts() {}

  /** For the line that the others are measured against. */
  static void ofBase(Call call, String line, LinePlan plan) {
    warn(call, line, plan, "Every gain is measured from the lower figure, and may be too high.");
  }

  /** For a scenario that is ranked among others. */
  static void ofRival(Call call, String line, LinePlan plan) {
    warn(call, line, plan, "Its indices and ranks use the lower figure, and may be too poor.");
  }

  private static void warn(Call call, String line, LinePlan plan, String effect) {
    if (plan.status() != Status.OPTIMAL) {
      call.warn(
          "The capacity of "
              + line
              + " is not proved: it lies between "
              + plan.capacity()
              + " and "
              + plan.bound()
              + " trains. "
              + effect
              + " Raise timeLimit to narrow the gap.");
    }
  }
}
