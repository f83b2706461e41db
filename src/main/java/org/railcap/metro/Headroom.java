package org.railcap.metro;

/**
 * Proves cheaply that a trip has room for everyone, which spares the simulator the queues of most
 * trips outside the crowded hours. It knows the busiest flow near each trip's reference times, and
 * so the longest gap behind the trip ahead that cannot fill a train.
 */
final class Headroom {
  /** How far a departure may stray from its reference time and still be covered. */
  private static final double MARGIN_SECONDS = 900;

  private final double[] earliest;
  private final double[] latest;
  private final double safeGap;

  Headroom(Run reference, Run ahead, double capacity) {
    Course course = reference.course;
    earliest = new double[course.last];
    latest = new double[course.last];
    double[] flow = new double[course.last];
    for (int p = course.first; p < course.last; p++) {
      earliest[p] = ahead.depart[p] - MARGIN_SECONDS;
      latest[p] = reference.depart[p] + MARGIN_SECONDS;
      addPeakFlow(course.platforms[p], p, flow);
    }
    double busiest = 0;
    for (double perSecond : flow) {
      busiest = Math.max(busiest, perSecond);
    }
    safeGap = Math.min(Double.MAX_VALUE, capacity / busiest);
  }

  /**
   * Adds the most people a second that a platform sends over each section, by the slot it ends at.
   */
  private void addPeakFlow(Arrivals platform, int p, double[] flow) {
    double[] peak = new double[platform.rate[0].length];
    int lastPeriod = platform.period(latest[p]);
    for (int period = platform.period(earliest[p]); period <= lastPeriod; period++) {
      double crossing = 0;
      for (int slot = 0; slot < peak.length; slot++) {
        crossing += platform.rate[period][slot];
        peak[slot] = Math.max(peak[slot], crossing);
      }
    }
    for (int slot = 0; slot < peak.length; slot++) {
      flow[slot] += peak[slot];
    }
  }

  /** Whether a timed run surely leaves nobody behind. False says nothing. */
  boolean takesEveryone(Run run, Run ahead) {
    if (ahead.left > 0 || run.orders.skips.length > 0 || run.course.load > 0) {
      return false;
    }
    for (int p = run.course.first; p < run.course.last; p++) {
      if (run.depart[p] - ahead.depart[p] > safeGap
          || ahead.depart[p] < earliest[p]
          || run.depart[p] > latest[p]) {
        return false;
      }
    }
    return true;
  }
}
