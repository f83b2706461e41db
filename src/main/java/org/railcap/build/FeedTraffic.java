package org.railcap.build;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railcap.gtfs.Trip;

/** The trains of one day on each block of a feed, expresses included, and their scheduled times. */
public final class FeedTraffic {
  private final Map<List<String>, Long> trains = new HashMap<>();
  private final Map<List<String>, DoubleSummaryStatistics> minutes = new HashMap<>();

  public FeedTraffic(FeedBlocks blocks, List<Trip> trips) {
    for (Trip trip : trips) {
      for (int i = 1; i < trip.calls().size(); i++) {
        Trip.Call from = trip.calls().get(i - 1);
        Trip.Call to = trip.calls().get(i);
        List<String> path = blocks.path(from.station().name(), to.station().name());
        for (int j = 1; j < path.size(); j++) {
          trains.merge(List.of(path.get(j - 1), path.get(j)), trip.runCount(), Long::sum);
        }
        double run = (to.arrive() - from.depart()) / 60;
        if (path.size() == 2 && !Double.isNaN(run)) {
          minutes.computeIfAbsent(path, p -> new DoubleSummaryStatistics()).accept(run);
        }
      }
    }
  }

  /** Trains a day in the busier direction. */
  public double pairs(String a, String b) {
    return (double)
        Math.max(trains.getOrDefault(List.of(a, b), 0L), trains.getOrDefault(List.of(b, a), 0L));
  }

  /** The mean minutes of the trains that stop at both ends; NaN if there are none, or it is 0. */
  public double minutes(String from, String to) {
    double mean =
        minutes.getOrDefault(List.of(from, to), new DoubleSummaryStatistics()).getAverage();
    return mean > 0 ? mean : Double.NaN;
  }
}
