package org.railcap.metro;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * Passengers that every plan must leave behind, whatever it skips and however long it holds trains.
 * By the earliest time that a trip could pass, some people have come who need to cross a section.
 * All trips so far have only so many places over that section, and the rest are still queueing.
 */
final class LowerBound {
  private LowerBound() {}

  /** By trip, a bound on those left by it and all later trips; the last entry is 0. */
  static double[] fromEachTrip(Courses courses) {
    double[][] earliest = new double[courses.size()][];
    double[] bound = new double[courses.size() + 1];
    Map<Heading, double[]> places = new EnumMap<>(Heading.class);
    for (int trip = 0; trip < courses.size(); trip++) {
      Course course = courses.get(trip);
      earliest[trip] = earliestDepartures(course, courses.rules, earliest);
      double[] offered = places.computeIfAbsent(course.heading, h -> new double[course.last]);
      addPlaces(course, courses.rules.capacity(), offered);
      bound[trip] = worstShortfall(course, earliest[trip], offered);
    }
    for (int trip = courses.size() - 1; trip >= 0; trip--) {
      bound[trip] += bound[trip + 1];
    }
    return bound;
  }

  /** For each position on its own, as if the trip had used all its skips by then. */
  private static double[] earliestDepartures(Course course, Rules rules, double[][] earlier) {
    double[] depart = new double[course.last + 1];
    Arrays.fill(depart, Double.NEGATIVE_INFINITY);
    double allStop = course.ready;
    if (course.previous != Course.NONE) {
      allStop = Math.max(allStop, earlier[course.previous][course.last] + rules.turnaround());
    }
    int skips = 0;
    for (int p = course.first; p <= course.last; p++) {
      if (skips < Math.min(rules.maxSkips(), course.skippable.length)
          && course.skippable[skips] == p) {
        skips++;
      }
      allStop +=
          p == course.first ? rules.minDwell() : course.runSeconds[p - 1] + rules.stopSeconds();
      depart[p] = allStop - skips * rules.stopSeconds();
      if (course.ahead != Course.NONE) {
        depart[p] = Math.max(depart[p], earlier[course.ahead][p] + rules.minHeadway());
      }
    }
    return depart;
  }

  /** Adds the places that a trip has free over the section after each position. */
  private static void addPlaces(Course course, double capacity, double[] offered) {
    double riders = course.load;
    for (int p = course.first; p < course.last; p++) {
      riders -= course.riders[p];
      offered[p] += capacity - riders;
    }
  }

  private static double worstShortfall(Course course, double[] depart, double[] offered) {
    double[] crossing = new double[course.last];
    for (int p = course.first; p < course.last; p++) {
      Arrivals platform = course.platforms[p];
      int period = platform.period(depart[p]);
      double beyond = 0;
      for (int to = course.last; to > p; to--) {
        beyond += platform.count(period, course.last - to, depart[p]);
        crossing[to - 1] += beyond;
      }
    }
    double worst = 0;
    for (int p = course.first; p < course.last; p++) {
      worst = Math.max(worst, crossing[p] - offered[p]);
    }
    return worst;
  }
}
