package org.railcap.build;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railcap.gtfs.Trip;

/**
 * Tells an express from a short cut by the timetable alone. Where a line winds, the straight
 * distance between two stops says nothing; but an express is not much quicker than a stopping
 * train.
 */
final class Expresses {
  private static final double MOST_TIME_RATIO = 2;

  private Expresses() {}

  /** The hops, by {@link Hop#key}, that some trip makes with calls between in a like time. */
  static Set<List<String>> among(List<Trip> trips) {
    Map<List<String>, Double> nonstop = new HashMap<>();
    for (Trip trip : trips) {
      for (int i = 1; i < trip.calls().size(); i++) {
        if (seconds(trip, i - 1, i) > 0) {
          nonstop.merge(key(trip, i - 1, i), seconds(trip, i - 1, i), Math::max);
        }
      }
    }
    Set<List<String>> found = new HashSet<>();
    trips.forEach(trip -> found.addAll(calledBetween(trip, nonstop)));
    return found;
  }

  private static Set<List<String>> calledBetween(Trip trip, Map<List<String>, Double> nonstop) {
    Set<List<String>> found = new HashSet<>();
    int calls = trip.calls().size();
    for (int from = 0; from < calls; from++) {
      for (int to = from + 2; to < calls; to++) {
        List<String> key = key(trip, from, to);
        if (seconds(trip, from, to) <= MOST_TIME_RATIO * nonstop.getOrDefault(key, Double.NaN)) {
          found.add(key);
        }
      }
    }
    // A train that goes round a ring is no witness against its own hops.
    for (int i = 1; i < calls; i++) {
      found.remove(key(trip, i - 1, i));
    }
    return found;
  }

  private static List<String> key(Trip trip, int from, int to) {
    return Hop.key(trip.calls().get(from).station().name(), trip.calls().get(to).station().name());
  }

  private static double seconds(Trip trip, int from, int to) {
    return trip.calls().get(to).arrive() - trip.calls().get(from).depart();
  }
}
