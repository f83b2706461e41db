package org.railcap.metro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.railcap.limits.Limit;

/** A {@link Recovery} prepared for searching. It does not change, so searches can share it. */
final class Courses {
  /** Trips and pairs of stations each cost memory of their own, so neither counts as fewer. */
  private static final int LEAST_COUNTED = 50;

  final Recovery recovery;
  final Rules rules;
  private final Course[] courses;
  private final int[][] neighbours;

  Courses(Recovery recovery) {
    this.recovery = recovery;
    rules = recovery.rules();
    checkSize(recovery.line(), recovery.trips().size());
    Limit.MODEL_SIZE.check(demandCells(), "demand periods times pairs of stations");
    courses = new Course[recovery.trips().size()];
    for (Heading heading : Heading.values()) {
      layOut(heading);
    }
    link();
    neighbours = IntStream.range(0, size()).mapToObj(this::findNeighbours).toArray(int[][]::new);
  }

  /** Refuses a job with too many queues to follow: one for each trip and pair of stations. */
  static void checkSize(MetroLine line, double trips) {
    double size = Math.max(trips, LEAST_COUNTED) * Math.max(pairs(line), LEAST_COUNTED);
    Limit.MODEL_SIZE.check((long) size, "trips times pairs of stations");
  }

  int size() {
    return courses.length;
  }

  Course get(int trip) {
    return courses[trip];
  }

  int stations() {
    return recovery.line().size();
  }

  /** The queues that one simulation of all trips follows. */
  long cells() {
    return size() * pairs(recovery.line());
  }

  /** The trips of the same heading that may not skip a station which this trip skips. */
  int[] neighbours(int trip) {
    return neighbours[trip];
  }

  /** A trip and those behind it, up to a number of trips. */
  int[] platoon(int leader, int most) {
    int[] trips = new int[most];
    int size = 0;
    for (int trip = leader; trip != Course.NONE && size < most; trip = courses[trip].behind) {
      trips[size++] = trip;
    }
    return Arrays.copyOf(trips, size);
  }

  private int[] findNeighbours(int trip) {
    List<Integer> near = new ArrayList<>();
    int ahead = trip;
    int behind = trip;
    for (int step = 1; step < Rules.SKIP_SPACING; step++) {
      ahead = ahead == Course.NONE ? ahead : courses[ahead].ahead;
      behind = behind == Course.NONE ? behind : courses[behind].behind;
      near.add(ahead);
      near.add(behind);
    }
    return near.stream().mapToInt(Integer::intValue).filter(t -> t != Course.NONE).toArray();
  }

  private static long pairs(MetroLine line) {
    return (long) line.size() * (line.size() - 1) / 2;
  }

  private long demandCells() {
    long cells = 0;
    for (Heading heading : Heading.values()) {
      for (int position = 0; position < stations() - 1; position++) {
        long periods = Arrivals.periodStarts(recovery, heading, position).length;
        cells += periods * (stations() - 1 - position);
      }
    }
    return cells;
  }

  private void layOut(Heading heading) {
    double[] runSeconds =
        IntStream.range(0, stations() - 1)
            .mapToDouble(position -> recovery.line().runSeconds(heading, position))
            .toArray();
    Arrivals[] platforms =
        IntStream.range(0, stations() - 1)
            .mapToObj(position -> new Arrivals(recovery, heading, position))
            .toArray(Arrivals[]::new);
    for (int index = 0; index < courses.length; index++) {
      Trip trip = recovery.trips().get(index);
      if (trip.heading() == heading) {
        courses[index] = new Course(recovery, trip, runSeconds, platforms);
      }
    }
  }

  private void link() {
    Map<Heading, Integer> lastOfHeading = new EnumMap<>(Heading.class);
    Map<String, Integer> lastOfVehicle = new HashMap<>();
    for (int index = 0; index < courses.length; index++) {
      Trip trip = recovery.trips().get(index);
      Integer ahead = lastOfHeading.put(trip.heading(), index);
      if (ahead != null) {
        courses[index].ahead = ahead;
        courses[ahead].behind = index;
      }
      Integer previous = lastOfVehicle.put(trip.vehicle(), index);
      if (previous != null) {
        courses[index].previous = previous;
        courses[previous].next = index;
      }
    }
  }
}
