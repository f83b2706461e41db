package org.railcap.metro;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/**
 * Random changes to the stations that trips skip, always within the limits on skipping. A method
 * returns false if the change that it drew does not apply.
 */
final class SkipMoves {
  /** A skip is the quietest of up to this many stations drawn. */
  private static final int MOST_DRAWS = 4;

  private final Courses courses;
  private final Simulator simulator;
  private final HoldMoves holds;
  private final SplittableRandom random;

  /** By trip, the positions that it may skip, from the least used to the busiest. */
  private final int[][] quietFirst;

  SkipMoves(Courses courses, Simulator simulator, HoldMoves holds, SplittableRandom random) {
    this.courses = courses;
    this.simulator = simulator;
    this.holds = holds;
    this.random = random;
    quietFirst = new int[courses.size()][];
    Arrays.setAll(quietFirst, trip -> quietFirst(courses.get(trip)));
  }

  /** Changes the skips of one trip, and of those near it that stand in the way. */
  boolean change(int trip) {
    int stopSeconds = (int) courses.rules.stopSeconds();
    return switch (random.nextInt(7)) {
      case 0, 1 -> add(trip);
      case 2 -> drop(trip);
      case 3 -> drop(trip) && add(trip);
      case 4 -> passOn(trip);
      case 5 -> add(trip) && compensated(trip, stopSeconds);
      default -> drop(trip) && compensated(trip, -stopSeconds);
    };
  }

  /**
   * Lets two stations change roles over several trips. Each trip keeps its number of skips, and so
   * its time, which reaches patterns that are many costly single changes away.
   */
  boolean exchange(int[] trips) {
    Orders leader = simulator.orders(trips[0]);
    if (leader.skips.length == 0) {
      return false;
    }
    int one = anySkip(leader);
    int other = anyPosition(trips[0]);
    int[] gains = new int[trips.length];
    for (int i = 0; i < trips.length; i++) {
      Orders orders = simulator.orders(trips[i]);
      gains[i] = Course.NONE;
      if (orders.skipped[one] != orders.skipped[other]) {
        gains[i] = orders.skipped[one] ? other : one;
        simulator.order(trips[i], orders.stop(orders.skipped[one] ? one : other));
      }
    }
    for (int i = 0; i < trips.length; i++) {
      if (gains[i] != Course.NONE) {
        skip(trips[i], gains[i]);
      }
    }
    return gains[0] != Course.NONE;
  }

  /** Gives each of several trips a skip more, or one less, which keeps their gaps. */
  boolean changeAll(int[] trips) {
    boolean more = random.nextInt(4) > 0;
    boolean changed = false;
    for (int trip : trips) {
      changed |= more ? addQuietestFree(trip) : drop(trip);
    }
    return changed;
  }

  private boolean compensated(int trip, int secondsGained) {
    holds.compensate(trip, secondsGained);
    return true;
  }

  private boolean add(int trip) {
    return quietFirst[trip].length > 0 && skip(trip, anyPosition(trip));
  }

  /** A position that the trip may skip, more likely a quiet one. */
  private int anyPosition(int trip) {
    int[] positions = quietFirst[trip];
    int rank = random.nextInt(positions.length);
    for (int draws = random.nextInt(MOST_DRAWS); draws > 0; draws--) {
      rank = Math.min(rank, random.nextInt(positions.length));
    }
    return positions[rank];
  }

  private boolean addQuietestFree(int trip) {
    if (!full(trip)) {
      for (int position : quietFirst[trip]) {
        if (!simulator.orders(trip).skipped[position]
            && !simulator.neighbourSkips(trip, position)) {
          return skip(trip, position);
        }
      }
    }
    return false;
  }

  private boolean drop(int trip) {
    Orders orders = simulator.orders(trip);
    if (orders.skips.length == 0) {
      return false;
    }
    simulator.order(trip, orders.stop(anySkip(orders)));
    return true;
  }

  /** Hands a skip to a trip just ahead or behind, which makes this one stop there. */
  private boolean passOn(int trip) {
    Orders orders = simulator.orders(trip);
    int[] near = courses.neighbours(trip);
    if (orders.skips.length == 0 || near.length == 0) {
      return false;
    }
    int other = near[random.nextInt(near.length)];
    int position = anySkip(orders);
    return position > courses.get(other).first && skip(other, position);
  }

  /** Skips a position, and gives up whatever other skips stand in the way. */
  private boolean skip(int trip, int position) {
    if (simulator.orders(trip).skipped[position]) {
      return false;
    }
    if (full(trip)) {
      drop(trip);
    }
    for (int other : courses.neighbours(trip)) {
      if (simulator.orders(other).skipped[position]) {
        simulator.order(other, simulator.orders(other).stop(position));
      }
    }
    simulator.order(trip, simulator.orders(trip).skip(position));
    return true;
  }

  private boolean full(int trip) {
    return simulator.orders(trip).skips.length == courses.rules.maxSkips();
  }

  private int anySkip(Orders orders) {
    return orders.skips[random.nextInt(orders.skips.length)];
  }

  private static int[] quietFirst(Course course) {
    double[] users = new double[course.last + 1];
    for (int from = 0; from < course.last; from++) {
      double[][] before = course.platforms[from].before;
      for (int to = from + 1; to <= course.last; to++) {
        double allDay = before[before.length - 1][course.last - to];
        users[from] += allDay;
        users[to] += allDay;
      }
    }
    return Arrays.stream(course.skippable)
        .boxed()
        .sorted(Comparator.comparingDouble(position -> users[position]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
