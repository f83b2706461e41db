package org.railcap.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * Which counts of trains by flow, called mixes, keep the shares, the balance and the {@link Load}
 * limits. No timetable exists for any other mix.
 */
final class Mixes {
  /** Flows whose counts rise together: both directions of a balanced type, or a single flow. */
  record Unit(int type, List<Flow> flows) {
    int size() {
      return flows.size();
    }

    int count(int[] mix) {
      return mix[flows.get(0).index];
    }
  }

  final List<Load> loads;
  final List<Unit> units = new ArrayList<>();
  private final Grid grid;
  private final List<TrainType> types;

  /** What one of each unit uses of each load. */
  private final int[][] use;

  Mixes(Grid grid) {
    this.grid = grid;
    types = grid.problem.types();
    loads = Load.of(grid);
    for (int type = 0; type < types.size(); type++) {
      if (grid.problem.rules().balanced()) {
        units.add(new Unit(type, grid.flowsOf(type)));
      } else {
        grid.flowsOf(type).forEach(flow -> units.add(new Unit(flow.type, List.of(flow))));
      }
    }
    use = new int[units.size()][loads.size()];
    for (int u = 0; u < use.length; u++) {
      for (int row = 0; row < loads.size(); row++) {
        for (Flow flow : units.get(u).flows()) {
          use[u][row] += loads.get(row).use[flow.index];
        }
      }
    }
  }

  /** The most trains of each flow, were its unit alone on the line. */
  int[] most() {
    int[] most = new int[grid.flows.size()];
    for (int u = 0; u < use.length; u++) {
      int count = Integer.MAX_VALUE;
      for (int row = 0; row < loads.size(); row++) {
        count = use[u][row] > 0 ? Math.min(count, loads.get(row).available / use[u][row]) : count;
      }
      add(most, u, count);
    }
    return most;
  }

  /** The most trains of each flow in a mix of {@code total}. */
  int[] mostAmong(int total) {
    int[] needs = needs(total);
    int spare = Math.max(0, total - Arrays.stream(needs).sum());
    int[] most = most();
    for (Unit unit : units) {
      int limit = (needs[unit.type()] + spare) / unit.size();
      unit.flows().forEach(flow -> most[flow.index] = Math.min(most[flow.index], limit));
    }
    return most;
  }

  /** A bound on the trains of any timetable, from each load taken alone. */
  int bound() {
    return atMost(Arrays.stream(most()).sum());
  }

  /** The largest total, up to {@code limit}, that the shares and each load taken alone allow. */
  int atMost(int limit) {
    int total = limit;
    while (total > 0 && !mayHold(total)) {
      total--;
    }
    return total;
  }

  /** False if the shares, or one load, rule out every mix of this total. */
  boolean mayHold(int total) {
    int[] needs = needs(total);
    int spare = total - Arrays.stream(needs).sum();
    if (spare < 0 || (spare % 2 == 1 && units.stream().allMatch(unit -> unit.size() == 2))) {
      return false;
    }
    double[] lightest = new double[types.size()];
    for (int row = 0; row < loads.size(); row++) {
      Arrays.fill(lightest, Double.MAX_VALUE);
      for (int u = 0; u < use.length; u++) {
        Unit unit = units.get(u);
        lightest[unit.type()] = Math.min(lightest[unit.type()], (double) use[u][row] / unit.size());
      }
      double load = 0;
      double lightestOfAll = Double.MAX_VALUE;
      for (int type = 0; type < needs.length; type++) {
        load += needs[type] * lightest[type];
        lightestOfAll = Math.min(lightestOfAll, lightest[type]);
      }
      if (load + spare * lightestOfAll > loads.get(row).available) {
        return false;
      }
    }
    return true;
  }

  /** The fewest trains of each type among a total, in whole units. */
  private int[] needs(int total) {
    int[] needs = new int[types.size()];
    for (Unit unit : units) {
      int least = types.get(unit.type()).leastOf(total);
      needs[unit.type()] = least + least % unit.size();
    }
    return needs;
  }

  /**
   * A mix of exactly {@code total} trains that spreads the load, if one is found.
   *
   * @param whim from 0 to 1: how far chance may favour some units over lighter ones
   */
  Optional<int[]> light(int total, double whim, SplittableRandom random) {
    double[] favour = random.doubles(units.size()).map(x -> Math.exp(3 * whim * x)).toArray();
    return fill(total, most(), favour)
        .filter(mix -> loads.stream().allMatch(load -> load.used(mix) <= load.available));
  }

  /** A light mix of nearly as many trains as the loads allow, up to a limit. */
  Optional<int[]> largest(int limit) {
    Optional<int[]> mix = Optional.empty();
    for (int total = limit; mix.isEmpty() && total > 0; total = atMost(total - 1 - total / 50)) {
      mix = light(total, 0, new SplittableRandom(0));
    }
    return mix;
  }

  /** The most of these paths that keep the shares and the balance. */
  List<Path> largestPart(List<Path> paths) {
    int[] have = counts(paths);
    if (keepsSharesAndBalance(have)) {
      return paths;
    }
    double[] favour = new double[units.size()];
    Arrays.fill(favour, 1);
    for (int total = paths.size(); total > 0; total--) {
      Optional<int[]> mix = fill(total, have, favour);
      if (mix.isPresent()) {
        int[] left = mix.get();
        return paths.stream().filter(path -> left[path.flow.index]-- > 0).toList();
      }
    }
    return List.of();
  }

  private boolean keepsSharesAndBalance(int[] mix) {
    int[] missing = needs(Arrays.stream(mix).sum());
    grid.flows.forEach(flow -> missing[flow.type] -= mix[flow.index]);
    return Arrays.stream(missing).allMatch(count -> count <= 0)
        && units.stream()
            .allMatch(unit -> unit.flows().stream().allMatch(f -> mix[f.index] == unit.count(mix)));
  }

  private int[] counts(List<Path> paths) {
    int[] counts = new int[grid.flows.size()];
    paths.forEach(path -> counts[path.flow.index]++);
    return counts;
  }

  /** Gives each type its share and then fills up, always with the unit that strains least. */
  private Optional<int[]> fill(int total, int[] limit, double[] favour) {
    int[] needs = needs(total);
    int[] mix = new int[limit.length];
    long[] used = new long[loads.size()];
    int spare = total - Arrays.stream(needs).sum();
    for (int missing = total; missing > 0 && spare >= 0; ) {
      int left = missing;
      Predicate<Unit> wanted =
          missing > spare
              ? unit -> needs[unit.type()] > 0
              : left % 2 == 1 ? unit -> unit.size() == 1 : unit -> true;
      Predicate<Unit> available =
          unit -> unit.flows().stream().allMatch(flow -> mix[flow.index] < limit[flow.index]);
      int u = lightest(wanted.and(available), used, favour);
      if (u < 0) {
        return Optional.empty();
      }
      add(mix, u, 1);
      Arrays.setAll(used, row -> used[row] + use[u][row]);
      needs[units.get(u).type()] -= units.get(u).size();
      missing -= units.get(u).size();
    }
    return spare >= 0 ? Optional.of(mix) : Optional.empty();
  }

  /** Strain is the sum of the loads to a high power, so that the fullest count most. */
  private int lightest(Predicate<Unit> allowed, long[] used, double[] favour) {
    int lightest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int u = 0; u < use.length; u++) {
      if (allowed.test(units.get(u))) {
        double added = 0;
        for (int row = 0; row < used.length; row++) {
          added += use[u][row] == 0 ? 0 : strain(row, used[row] + use[u][row]) * use[u][row];
        }
        added /= units.get(u).size() * favour[u];
        if (lightest < 0 || added < least) {
          least = added;
          lightest = u;
        }
      }
    }
    return lightest;
  }

  /** The cost of one more step or slot of a load. */
  private double strain(int row, long used) {
    double available = Math.max(1, loads.get(row).available);
    double share = used / available;
    double fourth = share * share * share * share;
    return fourth * fourth * fourth / available * (share > 1 ? 1e6 : 1);
  }

  private void add(int[] mix, int unit, int count) {
    units.get(unit).flows().forEach(flow -> mix[flow.index] += count);
  }
}
