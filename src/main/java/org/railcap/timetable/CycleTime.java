package org.railcap.timetable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The shortest cycle in which a pattern of events can repeat, and the earliest time of each event
 * in it. This is the greatest ratio of minutes to cycles round any loop of precedences. Starting
 * from 0, each loop that does not fit raises the cycle to its own ratio, until all fit.
 */
record CycleTime(double minutes, List<Double> eventTimes) {
  /**
   * Event {@code after}, this many cycles on, is at least {@code minutes} behind {@code before}.
   */
  record Precedence(int before, int after, double minutes, int cycles) {}

  /** Empty if the precedences contradict each other however long the cycle is. */
  static Optional<CycleTime> of(int events, List<Precedence> precedences) {
    double cycle = 0;
    double[] times = new double[events];
    Precedence[] cause = new Precedence[events];
    while (push(precedences, cycle, times, cause)) {
      int onLoop = eventOnLoop(cause);
      if (onLoop < 0) {
        continue;
      }
      double minutes = 0;
      int cycles = 0;
      int event = onLoop;
      do {
        minutes += cause[event].minutes();
        cycles += cause[event].cycles();
        event = cause[event].before();
      } while (event != onLoop);
      if (cycles <= 0) {
        return Optional.empty();
      }
      cycle = minutes / cycles;
      times = new double[events];
      cause = new Precedence[events];
    }
    return Optional.of(new CycleTime(cycle, Arrays.stream(times).boxed().toList()));
  }

  /** One pass of Bellman and Ford's longest paths; says whether any event moved. */
  private static boolean push(
      List<Precedence> precedences, double cycle, double[] times, Precedence[] cause) {
    boolean moved = false;
    for (Precedence precedence : precedences) {
      double earliest =
          times[precedence.before()] + precedence.minutes() - cycle * precedence.cycles();
      if (earliest > times[precedence.after()] + Signalling.TOLERANCE) {
        times[precedence.after()] = earliest;
        cause[precedence.after()] = precedence;
        moved = true;
      }
    }
    return moved;
  }

  /** An event that is, through others, the cause of its own delay; or -1. */
  private static int eventOnLoop(Precedence[] cause) {
    int[] walk = new int[cause.length];
    for (int start = 0; start < cause.length; start++) {
      int event = start;
      while (walk[event] == 0 && cause[event] != null) {
        walk[event] = start + 1;
        event = cause[event].before();
      }
      if (walk[event] == start + 1) {
        return event;
      }
    }
    return -1;
  }
}
