package org.railcap.metro;

import java.util.Arrays;

/**
 * A plan that is changed a little at a time. A change redoes only the trips that it reaches, and
 * gives the figures of a full simulation. Use it as {@link #order}, {@link #retime}, {@link
 * #recarry}, then {@link #keepIf}.
 */
final class Simulator {
  /** Work is counted in queues updated; these are the other steps in the same unit. */
  private static final int WORK_PER_TIMED_VISIT = 5;

  private static final int WORK_PER_SERVED_VISIT = 16;
  private static final int WORK_PER_CHANGE = 200;

  private final Courses courses;
  private final Runs runs;
  private final Headroom[] headroom;
  private final Orders[] orders;

  /** For a trip that was redone, its run before the change; for any other, a run to work in. */
  private final Run[] spare;

  private final boolean[] redone;
  private final boolean[] needsTimes;
  private final boolean[] needsPassengers;
  private final boolean[] moved;
  private int firstChanged;
  private double left;
  private double travel;
  private double keptLeft;
  private double keptTravel;
  private long work;

  Simulator(Courses courses, Plan start) {
    this.courses = courses;
    int trips = courses.size();
    runs = Runs.of(courses, start.orders());
    orders = start.orders().toArray(Orders[]::new);
    spare = new Run[trips];
    headroom = new Headroom[trips];
    for (int trip = 0; trip < trips; trip++) {
      spare[trip] = new Run(courses.get(trip), courses.rules);
      headroom[trip] = new Headroom(runs.get(trip), runs.ahead(trip), courses.rules.capacity());
    }
    redone = new boolean[trips];
    needsTimes = new boolean[trips];
    needsPassengers = new boolean[trips];
    moved = new boolean[trips];
    left = start.left();
    travel = start.travel();
    keep();
  }

  double left() {
    return left;
  }

  double travel() {
    return travel;
  }

  /** Those whom one trip leaves behind. */
  double left(int trip) {
    return runs.get(trip).left;
  }

  /** A measure of the computing done so far that is the same on every machine. */
  long work() {
    return work;
  }

  Orders orders(int trip) {
    return orders[trip];
  }

  /** Whether a trip near this one skips a position, so that this one may not. */
  boolean neighbourSkips(int trip, int position) {
    for (int other : courses.neighbours(trip)) {
      if (orders[other].skipped[position]) {
        return true;
      }
    }
    return false;
  }

  Plan plan() {
    return runs.plan(Plan.Source.LOOKAHEAD);
  }

  /** Gives a trip new orders. */
  void order(int trip, Orders changed) {
    orders[trip] = changed;
    needsTimes[trip] = true;
    firstChanged = Math.min(firstChanged, trip);
  }

  /** Brings times and {@link #travel} up to date with the orders. */
  void retime() {
    for (int trip = firstChanged; trip < orders.length; trip++) {
      if (needsTimes[trip]) {
        retime(trip);
      }
    }
  }

  private void retime(int trip) {
    Course course = courses.get(trip);
    Run old = redo(trip);
    Run run = runs.time(trip, orders[trip]);
    work += (long) WORK_PER_TIMED_VISIT * (course.last - course.first + 1);
    moved[trip] = !Arrays.equals(run.depart, old.depart);
    if (!moved[trip] && run.orders == old.orders) {
      restore(trip);
      return;
    }
    needsPassengers[trip] = true;
    if (moved[trip] && course.behind != Course.NONE) {
      needsTimes[course.behind] = true;
    }
    if (course.next == Course.NONE) {
      travel += run.end() - old.end();
    } else if (run.end() != old.end()) {
      needsTimes[course.next] = true;
    }
  }

  /**
   * Brings queues and {@link #left} up to date with the times.
   *
   * @return false as soon as it is sure that more than {@code limit} are left; do not keep that
   */
  boolean recarry(double limit) {
    double settled = 0;
    for (int trip = 0; trip < orders.length; trip++) {
      if (needsPassengers[trip] && !recarry(trip, limit - settled)) {
        return false;
      }
      settled += runs.get(trip).left;
    }
    left = settled;
    return left <= limit;
  }

  private boolean recarry(int trip, double limit) {
    if (!redone[trip]) {
      Run old = redo(trip);
      runs.get(trip).copyTimes(old);
    }
    Run run = runs.get(trip);
    Run ahead = runs.ahead(trip);
    int visits = run.course.last - run.course.first;
    if (headroom[trip].takesEveryone(run, ahead)) {
      run.sweep();
      work += visits;
    } else {
      work += (long) visits * (WORK_PER_SERVED_VISIT + visits / 2);
      if (!run.carry(ahead, limit)) {
        return false;
      }
    }
    if (run.course.behind != Course.NONE && (moved[trip] || !run.leavesSameQueues(spare[trip]))) {
      needsPassengers[run.course.behind] = true;
    }
    return true;
  }

  /** Accepts the change, or returns to the plan as it was last kept; returns its argument. */
  boolean keepIf(boolean wanted) {
    if (wanted) {
      keep();
    } else {
      undo();
    }
    return wanted;
  }

  private void keep() {
    keptLeft = left;
    keptTravel = travel;
    reset();
  }

  private void undo() {
    for (int trip = firstChanged; trip < orders.length; trip++) {
      if (redone[trip]) {
        restore(trip);
      }
      orders[trip] = runs.get(trip).orders;
    }
    left = keptLeft;
    travel = keptTravel;
    reset();
  }

  /** Puts the spare run in the place of a trip, and returns the run that it had. */
  private Run redo(int trip) {
    redone[trip] = true;
    spare[trip] = runs.replace(trip, spare[trip]);
    return spare[trip];
  }

  private void restore(int trip) {
    redone[trip] = false;
    spare[trip] = runs.replace(trip, spare[trip]);
  }

  private void reset() {
    Arrays.fill(redone, false);
    Arrays.fill(needsTimes, false);
    Arrays.fill(needsPassengers, false);
    Arrays.fill(moved, false);
    firstChanged = orders.length;
    work += WORK_PER_CHANGE + 3L * orders.length;
  }
}
