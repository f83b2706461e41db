package org.railcap.metro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One trip under its orders: its times, and the queues that it leaves. A run depends only on the
 * run ahead and on when its vehicle is free, so a search can redo a few runs and keep the rest.
 *
 * <p>Queues are kept as the number of people <em>served</em> so far. That number stays true while
 * time passes, and forgets all history as soon as a trip empties the queue.
 */
final class Run {
  final Course course;
  private final Rules rules;
  final double[] arrive;
  final double[] depart;
  Orders orders;

  /** The queues after this trip, summed over its stations. */
  double left;

  /** By position and {@linkplain Arrivals slot}: those taken away by this and earlier trips. */
  private final double[][] served;

  private final double[] servedTotal;
  private final double[] onboard;
  private final int[] period;

  /** Whether the trip took everyone, and {@link #served} is yet to be filled in accordingly. */
  private boolean swept;

  Run(Course course, Rules rules) {
    this.course = course;
    this.rules = rules;
    int stations = course.last + 1;
    orders = Orders.allStop(stations);
    arrive = new double[stations];
    depart = new double[stations];
    Arrays.fill(depart, Double.NEGATIVE_INFINITY);
    served = new double[course.last][];
    Arrays.setAll(served, position -> new double[course.last - position]);
    servedTotal = new double[stations];
    onboard = new double[stations];
    period = new int[stations];
  }

  /** When the vehicle leaves the terminus. */
  double end() {
    return depart[course.last];
  }

  /**
   * Sets the earliest times that the orders and rules allow. Running times are fixed, so a trip
   * that would come too close to the one ahead waits at the stops before, up to the longest dwell.
   *
   * @param vehicleLeft when the vehicle left the terminus of its previous trip
   */
  void time(Orders newOrders, Run ahead, double vehicleLeft) {
    orders = newOrders;
    boolean[] skipped = orders.skipped;
    double reach = Math.max(course.ready, vehicleLeft + rules.turnaround());
    for (int p = course.first; ; p++) {
      double clear = ahead.depart[p] + rules.minHeadway();
      arrive[p] = clear > reach ? clear : reach;
      depart[p] = arrive[p] + (skipped[p] ? 0 : rules.minDwell() + orders.holds[p]);
      if (p == course.last) {
        break;
      }
      reach = depart[p] + runningTime(p);
    }
    for (int p = course.last; p >= course.first; p--) {
      if (p < course.last) {
        depart[p] = arrive[p + 1] - runningTime(p);
      }
      double soonest = depart[p] - (skipped[p] ? 0 : rules.maxDwell());
      if (soonest > arrive[p]) {
        arrive[p] = soonest;
      }
    }
  }

  private double runningTime(int p) {
    double start = orders.skipped[p] ? 0 : rules.accel();
    return course.runSeconds[p] + start + (orders.skipped[p + 1] ? 0 : rules.accel());
  }

  /** Takes over the orders and times of another run of the same trip. */
  void copyTimes(Run other) {
    orders = other.orders;
    System.arraycopy(other.arrive, 0, arrive, 0, arrive.length);
    System.arraycopy(other.depart, 0, depart, 0, depart.length);
  }

  /** Records that the trip stops everywhere and has room for everyone. */
  void sweep() {
    left = 0;
    swept = true;
  }

  /**
   * Carries passengers at the times last set.
   *
   * @return false, leaving the run unfinished, as soon as more than {@code limit} are left behind
   */
  boolean carry(Run ahead, double limit) {
    ahead.fillServed();
    swept = false;
    left = 0;
    for (int p = course.first; p <= course.last; p++) {
      onboard[course.last - p] = course.riders[p];
    }
    double load = course.load;
    for (int p = course.first; p < course.last && left <= limit; p++) {
      if (orders.skipped[p]) {
        System.arraycopy(ahead.served[p], 0, served[p], 0, served[p].length);
        servedTotal[p] = ahead.servedTotal[p];
        left += queue(ahead, p);
      } else {
        load = stop(ahead, p, load - onboard[course.last - p]);
      }
    }
    return left <= limit;
  }

  /** Everyone on the platform at a position when this trip leaves it, boarders included. */
  double queue(Run ahead, int p) {
    period[p] = course.platforms[p].period(depart[p], period[p]);
    return course.platforms[p].total(period[p], depart[p]) - ahead.servedTotal[p];
  }

  /** Those of them who are going to one position. */
  double queue(Run ahead, int p, int to) {
    period[p] = course.platforms[p].period(depart[p], period[p]);
    int slot = course.last - to;
    return course.platforms[p].count(period[p], slot, depart[p]) - ahead.served[p][slot];
  }

  /** Serves a stop with the given load still on board, and returns the load on leaving. */
  private double stop(Run ahead, int p, double staying) {
    double waiting = queue(ahead, p);
    double wishing = waiting;
    for (int skip : orders.skips) {
      wishing -= skip > p ? queue(ahead, p, skip) : 0;
    }
    double putOff = 0;
    for (int next = p + 1; orders.skipped[next]; next++) {
      putOff += course.riders[next];
    }
    double room = rules.capacity() - staying + putOff;
    double share = wishing <= room ? 1 : room > 0 ? room / wishing : 0;
    board(ahead.served[p], p, share);
    for (int skip : orders.skips) {
      if (skip > p) {
        served[p][course.last - skip] = ahead.served[p][course.last - skip];
      }
    }
    for (int next = p + 1; orders.skipped[next]; next++) {
      served[p][course.last - next] -= course.riders[next];
    }
    double leftHere = waiting - share * wishing + putOff;
    servedTotal[p] = course.platforms[p].total(period[p], depart[p]) - leftHere;
    left += leftHere;
    return staying - putOff + share * wishing;
  }

  /** Boards a share of every queue. The caller mends the few slots that the trip skips. */
  private void board(double[] servedBefore, int p, double share) {
    Arrivals platform = course.platforms[p];
    double[] before = platform.before[period[p]];
    double[] rate = platform.rate[period[p]];
    double elapsed = depart[p] - platform.start[period[p]];
    double[] servedNow = served[p];
    for (int slot = 0; slot < servedNow.length; slot++) {
      double arrived = before[slot] + rate[slot] * elapsed;
      double queue = arrived - servedBefore[slot];
      onboard[slot] += share * queue;
      servedNow[slot] = arrived - (1 - share) * queue;
    }
  }

  private void fillServed() {
    for (int p = course.first; swept && p < course.last; p++) {
      Arrivals platform = course.platforms[p];
      period[p] = platform.period(depart[p], period[p]);
      servedTotal[p] = platform.total(period[p], depart[p]);
      for (int slot = 0; slot < served[p].length; slot++) {
        served[p][slot] = platform.count(period[p], slot, depart[p]);
      }
    }
    swept = false;
  }

  /** Whether another run of this trip, at the same times, surely leaves the same queues. */
  boolean leavesSameQueues(Run other) {
    if (swept || other.swept) {
      return left == 0 && other.left == 0;
    }
    return left == other.left && Arrays.deepEquals(served, other.served);
  }

  List<Visit> visits(MetroLine line) {
    List<Visit> visits = new ArrayList<>();
    for (int p = course.first; p <= course.last; p++) {
      visits.add(
          new Visit(line.station(course.heading, p), arrive[p], depart[p], !orders.skipped[p]));
    }
    return visits;
  }
}
