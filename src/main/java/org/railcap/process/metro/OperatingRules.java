package org.railcap.process.metro;

import org.railcap.frame.Call;
import org.railcap.frame.Input;
import org.railcap.frame.Param;
import org.railcap.metro.Rules;
import org.railcap.table.Kind;

/** The inputs that make up the {@link Rules} of a line. */
final class OperatingRules {
  private static final Kind<Double> SECONDS = Kind.between(0, 86_400);

  private static final Param<Integer> MAX_SKIPS =
      Param.of("maxSkips", Kind.COUNT, 3, "The most stations that one trip may skip.");
  private static final Param<Double> CAPACITY =
      Param.of("trainCapacity", Kind.POSITIVE, 1486.0, "Passengers that a train holds.");
  private static final Param<Double> ACCEL =
      Param.of(
          "accelSeconds",
          SECONDS,
          20.0,
          "Seconds that braking for a stop, or starting from one, adds to run_s.");
  private static final Param<Double> MIN_DWELL =
      Param.of("minDwell", SECONDS, 30.0, "The shortest stop, in seconds.");
  private static final Param<Double> MAX_DWELL =
      Param.of("maxDwell", SECONDS, 150.0, "The longest stop, in seconds.");
  private static final Param<Double> MIN_HEADWAY =
      Param.of(
          "minHeadway",
          SECONDS,
          90.0,
          "The least seconds from one trip leaving a station to the next reaching it.");
  private static final Param<Double> TURNAROUND =
      Param.of(
          "turnaround",
          SECONDS,
          150.0,
          "The least seconds from a vehicle leaving its terminus to starting its next trip.");

  private OperatingRules() {}

  static Input[] inputs() {
    return new Input[] {MAX_SKIPS, CAPACITY, ACCEL, MIN_DWELL, MAX_DWELL, MIN_HEADWAY, TURNAROUND};
  }

  static Rules read(Call call) {
    if (!call.hasFaults() && call.get(MAX_DWELL) < call.get(MIN_DWELL)) {
      call.fault(MAX_DWELL, "it is below minDwell. Raise it, or lower minDwell.");
    }
    return new Rules(
        call.get(MAX_SKIPS),
        call.get(CAPACITY),
        call.get(ACCEL),
        call.get(MIN_DWELL),
        call.get(MAX_DWELL),
        call.get(MIN_HEADWAY),
        call.get(TURNAROUND));
  }
}
