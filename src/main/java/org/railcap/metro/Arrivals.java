package org.railcap.metro;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.railcap.metro.Demand.Flow;

/**
 * Everyone who has come to one platform by a given time, those waiting at recovery included. Time
 * is cut into periods of steady flow, so that a count is one multiplication.
 *
 * <p>Destinations are indexed by <em>slot</em>, the number of stations between them and the
 * terminus. A slot therefore means the same at every platform of a heading.
 */
final class Arrivals {
  /** When each period begins; the last has no flow and no end. */
  final double[] start;

  /** By period and slot: those who came before the period, and those who come each second. */
  final double[][] before;

  final double[][] rate;

  private final double[] totalBefore;
  private final double[] totalRate;

  Arrivals(Recovery recovery, Heading heading, int position) {
    List<Journey> journeys = recovery.line().journeys(heading, position);
    start = periodStarts(recovery, heading, position);
    before = new double[start.length][journeys.size()];
    rate = new double[start.length][journeys.size()];
    for (int slot = 0; slot < journeys.size(); slot++) {
      for (Flow flow : recovery.demand().flows(journeys.get(slot))) {
        add(flow, slot);
      }
      before[0][slot] = recovery.waiting().getOrDefault(journeys.get(slot), 0.0);
      for (int period = 1; period < start.length; period++) {
        before[period][slot] = count(period - 1, slot, start[period]);
      }
    }
    totalBefore = totals(before);
    totalRate = totals(rate);
  }

  /** The times from recovery on at which a flow to a platform changes. */
  static double[] periodStarts(Recovery recovery, Heading heading, int position) {
    DoubleStream.Builder times = DoubleStream.builder().add(recovery.time());
    for (Journey journey : recovery.line().journeys(heading, position)) {
      for (Flow flow : recovery.demand().flows(journey)) {
        times.add(Math.max(recovery.time(), flow.start()));
        times.add(Math.max(recovery.time(), flow.end()));
      }
    }
    return times.build().sorted().distinct().toArray();
  }

  /** The period that holds a time, found by walking from a guess. */
  int period(double time, int guess) {
    int period = guess;
    while (period + 1 < start.length && start[period + 1] <= time) {
      period++;
    }
    while (period > 0 && start[period] > time) {
      period--;
    }
    return period;
  }

  /** The period that holds a time. */
  int period(double time) {
    int found = Arrays.binarySearch(start, time);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  /** Those who have come for one destination. */
  double count(int period, int slot, double time) {
    return before[period][slot] + rate[period][slot] * (time - start[period]);
  }

  /** Those who have come for any destination. */
  double total(int period, double time) {
    return totalBefore[period] + totalRate[period] * (time - start[period]);
  }

  private void add(Flow flow, int slot) {
    for (int period = period(flow.start()); start[period] < flow.end(); period++) {
      rate[period][slot] += flow.passengers() / (flow.end() - flow.start());
    }
  }

  private static double[] totals(double[][] rows) {
    return Arrays.stream(rows).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
  }
}
