package org.railcap.metro;

import java.util.SplittableRandom;

/**
 * Random changes to where and how long trips wait. A method returns false if the change that it
 * drew does not apply.
 */
final class HoldMoves {
  private static final double LONGEST_STEP_SECONDS = 300;

  private final Courses courses;
  private final Simulator simulator;
  private final SplittableRandom random;

  HoldMoves(Courses courses, Simulator simulator, SplittableRandom random) {
    this.courses = courses;
    this.simulator = simulator;
    this.random = random;
  }

  /** Changes the holds of one trip, or moves time to the trip of its vehicle before or after. */
  boolean change(int trip) {
    return switch (random.nextInt(5)) {
      case 0, 1 -> crowdedBehind(trip) && add(trip, anyStop(trip), step());
      case 2 -> add(trip, anyHold(trip), random.nextBoolean() ? step() : -step());
      case 3 -> transfer(trip, trip);
      default -> transfer(trip, sameVehicle(trip));
    };
  }

  /** Starts several trips later, or holds them less, by the same time, which keeps their gaps. */
  boolean changeAll(int[] trips) {
    int seconds = random.nextBoolean() ? step() : -step();
    boolean changed = false;
    for (int trip : trips) {
      changed |= add(trip, seconds > 0 ? courses.get(trip).first : anyHold(trip), seconds);
    }
    return changed;
  }

  /**
   * Spends time that a trip has gained, or wins back time that it has lost, on the same vehicle.
   */
  void compensate(int trip, int secondsGained) {
    int other = random.nextBoolean() ? trip : sameVehicle(trip);
    add(other, secondsGained > 0 ? anyStop(other) : anyHold(other), secondsGained);
  }

  /** Waiting helps by taking people whom one of the next trips would leave behind. */
  private boolean crowdedBehind(int trip) {
    for (int other : courses.neighbours(trip)) {
      if (other > trip && simulator.left(other) > 0) {
        return true;
      }
    }
    return false;
  }

  private boolean transfer(int from, int to) {
    int position = anyHold(from);
    int held = simulator.orders(from).holds[position];
    int seconds = random.nextBoolean() ? held : Math.min(held, step());
    return add(from, position, -seconds) && add(to, anyStop(to), seconds);
  }

  private boolean add(int trip, int position, int seconds) {
    Orders orders = simulator.orders(trip);
    int hold = Math.max(0, orders.holds[position] + seconds);
    if (hold == orders.holds[position]) {
      return false;
    }
    simulator.order(trip, orders.hold(position, hold));
    return true;
  }

  /** Seconds, as likely to be between 1 and 10 as between 10 and 100. */
  private int step() {
    return (int) StrictMath.pow(LONGEST_STEP_SECONDS, random.nextDouble());
  }

  /** A position where the trip stops, often its first. */
  private int anyStop(int trip) {
    Course course = courses.get(trip);
    if (course.first == course.last || random.nextInt(4) == 0) {
      return course.first;
    }
    int position = random.nextInt(course.first, course.last);
    return simulator.orders(trip).skipped[position] ? course.first : position;
  }

  /** A position where the trip is held, or its first if there is none. */
  private int anyHold(int trip) {
    int[] holds = simulator.orders(trip).holds;
    int chosen = courses.get(trip).first;
    int seen = 0;
    for (int position = 0; position < holds.length; position++) {
      if (holds[position] > 0 && random.nextInt(++seen) == 0) {
        chosen = position;
      }
    }
    return chosen;
  }

  /** The previous or next trip of the vehicle, or this one if there is none. */
  private int sameVehicle(int trip) {
    int other = random.nextBoolean() ? courses.get(trip).previous : courses.get(trip).next;
    return other == Course.NONE ? trip : other;
  }
}
