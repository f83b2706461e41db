package org.railcap.line;

/**
 * Finds the cheapest path for one train at the prices of an {@link Occupancy}, by dynamic
 * programming over a window of steps for each leg. A path costs nothing if it conflicts with none.
 */
final class Router {
  private static final long NEVER = Long.MAX_VALUE / 4;

  private final Grid grid;
  private final Occupancy occupancy;
  private final int[] first;
  private final int[] last;

  /** The least cost up to the end of each leg, by its step of entry counted from the first. */
  private final long[][] cost;

  /** For each leg and step of entry, when the previous leg was entered on the cheapest way. */
  private final int[][] previous;

  private int[] yardPrices = new int[0];
  private int[] otherPrices = new int[0];

  Router(Grid grid, Occupancy occupancy) {
    this.grid = grid;
    this.occupancy = occupancy;
    int legs = grid.problem.line().blocks().size();
    first = new int[legs];
    last = new int[legs];
    cost = new long[legs][0];
    previous = new int[legs][0];
  }

  /** Of the cheapest paths in the whole period, the one that arrives first. */
  Path earliest(Flow flow) {
    for (int leg = 0; leg < flow.legs; leg++) {
      first[leg] = flow.head[leg];
      last[leg] = first[leg] + (leg == 0 ? 1 : 2) * grid.cells - 1;
    }
    return route(flow, 0, true, false);
  }

  /** As {@link #earliest}, among the paths that follow another by at most its journey time. */
  Path following(Path ahead) {
    for (int leg = 0; leg < ahead.flow.legs; leg++) {
      first[leg] = ahead.entry[leg];
      last[leg] = ahead.entry[leg] + ahead.flow.journey() + grid.headway;
    }
    return route(ahead.flow, 0, true, false);
  }

  /** The cheapest path within {@code reach} steps of another; it waits no more than it must. */
  Path near(Path path, int reach, boolean late) {
    for (int leg = 0; leg < path.flow.legs; leg++) {
      first[leg] = path.entry[leg] - reach;
      last[leg] = path.entry[leg] + reach;
    }
    return route(path.flow, 1, late, late);
  }

  private Path route(Flow flow, int waitCost, boolean leaveLate, boolean arriveLate) {
    for (int leg = 0; leg < flow.legs; leg++) {
      if (!grid.cyclic) {
        int latest = grid.latestEntry(flow, leg);
        first[leg] = Math.min(latest, Math.max(first[leg], flow.head[leg]));
        last[leg] = Math.min(latest, Math.max(last[leg], flow.head[leg]));
      }
      reserve(leg, flow.run[leg]);
      if (leg == 0) {
        start(flow);
      } else {
        passPoint(flow, leg, waitCost, leaveLate);
      }
      runBlock(flow, leg);
    }
    int[] entry = new int[flow.legs];
    entry[flow.legs - 1] = bestLastEntry(flow, arriveLate);
    for (int leg = flow.legs - 1; leg > 0; leg--) {
      entry[leg - 1] = previous[leg][entry[leg] - first[leg]];
    }
    return grid.path(flow, entry);
  }

  private int width(int leg) {
    return last[leg] - first[leg] + 1;
  }

  private void reserve(int leg, int run) {
    if (cost[leg].length < width(leg)) {
      cost[leg] = new long[width(leg)];
      previous[leg] = new int[width(leg)];
    }
    int span = last[leg] - first[Math.max(0, leg - 1)] + run + grid.headway + 1;
    if (yardPrices.length < span) {
      yardPrices = new int[2 * span];
      otherPrices = new int[2 * span];
    }
  }

  private void start(Flow flow) {
    occupancy.prices(grid.yard(flow.point(0)), first[0], width(0), yardPrices);
    for (int i = 0; i < width(0); i++) {
      cost[0][i] = yardPrices[i];
    }
  }

  /** Finds the least cost of being ready to enter a leg at each step of its window. */
  private void passPoint(Flow flow, int leg, int waitCost, boolean leaveLate) {
    int from = first[leg - 1] + flow.run[leg - 1];
    int span = last[leg] - from + 1;
    int arrivals = width(leg - 1);
    int early = first[leg] - from;
    int[] yard = yardPrices;
    int[] sidings = otherPrices;
    occupancy.prices(grid.yard(flow.point(leg)), from, span, yard);
    occupancy.prices(grid.sidings(flow.point(leg)), from, span, sidings);
    long[] arriving = cost[leg - 1];
    long[] ready = cost[leg];
    int[] cameFrom = previous[leg];
    int tie = leaveLate ? 1 : 0;
    int offset = first[leg - 1];
    long best = NEVER;
    int bestArrival = 0;
    for (int i = 0; i < span; i++) {
      long arrival = i < arrivals ? arriving[i] : NEVER;
      bestArrival = arrival < best + tie ? i : bestArrival;
      best = Math.min(best, arrival) + yard[i];
      if (i >= early) {
        ready[i - early] = best;
        cameFrom[i - early] = offset + bestArrival;
      }
      best += sidings[i] + waitCost;
    }
  }

  /** Adds the price of holding the track, as a sum that slides with the step of entry. */
  private void runBlock(Flow flow, int leg) {
    int held = flow.run[leg] + grid.headway;
    int width = width(leg);
    int[] prices = otherPrices;
    long[] costs = cost[leg];
    occupancy.prices(flow.track[leg], first[leg], width + held - 1, prices);
    long sum = 0;
    for (int i = 0; i < held - 1; i++) {
      sum += prices[i];
    }
    for (int i = 0; i < width; i++) {
      sum += prices[i + held - 1];
      costs[i] += sum;
      sum -= prices[i];
    }
  }

  private int bestLastEntry(Flow flow, boolean late) {
    int leg = flow.legs - 1;
    int yard = grid.yard(flow.point(flow.legs));
    occupancy.prices(yard, first[leg] + flow.run[leg], width(leg), yardPrices);
    long best = NEVER;
    int entry = 0;
    for (int i = 0; i < width(leg); i++) {
      long total = cost[leg][i] + yardPrices[i];
      if (total < best || (late && total == best)) {
        best = total;
        entry = i;
      }
    }
    return first[leg] + entry;
  }
}
