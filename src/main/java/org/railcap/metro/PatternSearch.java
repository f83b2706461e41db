package org.railcap.metro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the stop patterns of one trip that are best for some slack, given the trips before it. It
 * is a branch and bound over the skipped stations from first to last. Those who wait at or for a
 * skipped station are surely left, and later skips only add to them, which bounds a whole branch.
 */
final class PatternSearch {
  /** A pattern, the seconds by which it is slower than the fastest, and those whom it leaves. */
  record Option(Orders orders, double excess, double left) {}

  private final Runs runs;
  private final int trip;
  private final Run ahead;
  private final int maxSkips;
  private final int maxPatterns;
  private final int[] allowed;
  private final Orders allStop;
  private final double fastest;
  private final List<Option> options = new ArrayList<>();
  private double leastSlack;
  private double mostSlack;
  private double ceiling;
  private int patterns;

  PatternSearch(Courses courses, Runs runs, int trip, int maxPatterns) {
    this.maxPatterns = maxPatterns;
    this.runs = runs;
    this.trip = trip;
    ahead = runs.ahead(trip);
    maxSkips = courses.rules.maxSkips();
    int[] earlier = Arrays.stream(courses.neighbours(trip)).filter(t -> t < trip).toArray();
    allowed =
        Arrays.stream(courses.get(trip).skippable).filter(p -> allStopAt(earlier, p)).toArray();
    allStop = Orders.allStop(courses.stations());
    fastest = runs.time(trip, hurried(allStop, 0)).end();
  }

  /**
   * The options from fastest to slowest, each leaving fewer than the one before. For any slack in
   * the range, the best pattern is the last one within it, unless that leaves more than {@code
   * atMost}.
   */
  List<Option> options(double fromSlack, double toSlack, double atMost) {
    leastSlack = fromSlack;
    mostSlack = toSlack;
    ceiling = atMost;
    seedGreedily();
    branch(allStop, 0, 0);
    options.sort(Comparator.comparingDouble(Option::excess));
    return options;
  }

  /** The patterns looked at. */
  int patterns() {
    return patterns;
  }

  /** Whether every pattern was tried or ruled out. */
  boolean complete() {
    return patterns < maxPatterns;
  }

  private boolean allStopAt(int[] trips, int position) {
    for (int other : trips) {
      if (runs.get(other).orders.skipped[position]) {
        return false;
      }
    }
    return true;
  }

  /** Adds the last allowed skips, which no trip ahead can make up for: the fastest completion. */
  private Orders hurried(Orders orders, int fromIndex) {
    Orders fast = orders;
    for (int i = allowed.length - 1; i >= fromIndex && fast.skips.length < maxSkips; i--) {
      fast = fast.skip(allowed[i]);
    }
    return fast;
  }

  /** Offers good patterns early, so that branches are cut and a search cut short has an answer. */
  private void seedGreedily() {
    Orders orders = allStop;
    offer(runs.time(trip, orders));
    while (orders.skips.length < Math.min(maxSkips, allowed.length)) {
      Orders cheapest = orders;
      double leastLoss = Double.POSITIVE_INFINITY;
      for (int position : allowed) {
        if (!orders.skipped[position]) {
          Run run = runs.time(trip, orders.skip(position));
          double loss = loss(run, position);
          if (loss < leastLoss) {
            leastLoss = loss;
            cheapest = run.orders;
          }
        }
      }
      orders = cheapest;
      offer(runs.time(trip, orders));
    }
    offer(runs.time(trip, hurried(allStop, 0)));
  }

  private void branch(Orders orders, int fromIndex, double lossSoFar) {
    for (int i = fromIndex; i < allowed.length && complete(); i++) {
      patterns++;
      Orders more = orders.skip(allowed[i]);
      Run run = runs.time(trip, more);
      double loss = lossSoFar + loss(run, allowed[i]);
      if (promising(run.end() - fastest, loss)) {
        offer(run);
      }
      if (more.skips.length < maxSkips
          && promising(0, loss)
          && promising(runs.time(trip, hurried(more, i + 1)).end() - fastest, loss)) {
        branch(more, i + 1, loss);
      }
    }
  }

  /** Those left at a skipped position, and those left for it at the stops before. */
  private double loss(Run run, int position) {
    double loss = run.queue(ahead, position) + run.course.riders[position];
    for (int p = run.course.first; p < position; p++) {
      loss += run.orders.skipped[p] ? 0 : run.queue(ahead, p, position);
    }
    return loss;
  }

  /** Whether a pattern with these figures would be the best for some slack in the range. */
  private boolean promising(double excess, double left) {
    if (excess > mostSlack + Plan.TIE || left > worthwhile(excess)) {
      return false;
    }
    for (Option option : options) {
      if (option.excess() <= excess + Plan.TIE && option.left() <= left + Plan.TIE) {
        return false;
      }
    }
    return true;
  }

  /** The most that a pattern this slow may leave without losing to one already found. */
  private double worthwhile(double excess) {
    double most = ceiling;
    for (Option option : options) {
      if (option.excess() <= Math.max(excess, leastSlack) + Plan.TIE && option.left() < most) {
        most = option.left();
      }
    }
    return most + Plan.TIE;
  }

  private void offer(Run run) {
    double excess = run.end() - fastest;
    if (run.carry(ahead, worthwhile(excess)) && promising(excess, run.left)) {
      options.removeIf(o -> o.excess() >= excess - Plan.TIE && o.left() >= run.left - Plan.TIE);
      options.add(new Option(run.orders, excess, run.left));
    }
  }
}
