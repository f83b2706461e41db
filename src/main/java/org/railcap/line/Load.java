package org.railcap.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A limit that every timetable keeps: the counts of the flows, each times its use, sum to at most
 * what is available.
 */
final class Load {
  final int[] use;
  final int available;

  private Load(int[] use, int available) {
    this.use = use;
    this.available = available;
  }

  long used(int[] counts) {
    long sum = 0;
    for (int flow = 0; flow < use.length; flow++) {
      sum += (long) use[flow] * counts[flow];
    }
    return sum;
  }

  /**
   * The limits of all tracks. Any set of flows must fit on a track between the earliest step at
   * which one of them can reach it and the latest at which one can leave it and still arrive.
   */
  static List<Load> of(Grid grid) {
    List<Load> loads = new ArrayList<>();
    for (int track = 0; track < grid.tracks; track += 2) {
      List<Load> forward = ofTrack(grid, track);
      List<Load> back = ofTrack(grid, track + 1);
      loads.addAll(forward);
      loads.addAll(back);
      if (!forward.isEmpty() && !back.isEmpty()) {
        // Implied by the others, but a bound from single loads would miss it.
        loads.add(forward.get(0).plus(back.get(0)));
      }
    }
    for (Flow flow : grid.flows) {
      if (!grid.fits(flow)) {
        int[] use = new int[grid.flows.size()];
        use[flow.index] = 1;
        loads.add(new Load(use, 0));
      }
    }
    return loads;
  }

  /** The limits of one track; the first is on the steps that all its flows take. */
  private static List<Load> ofTrack(Grid grid, int track) {
    List<Visit> visits = visits(grid, track);
    Set<List<Visit>> sets = new LinkedHashSet<>();
    for (Visit visit : visits) {
      Predicate<Visit> later = other -> other.head() >= visit.head();
      Predicate<Visit> sooner = other -> other.tail() >= visit.tail();
      Predicate<Visit> longer = other -> other.held() >= visit.held();
      sets.add(visits);
      for (Predicate<Visit> test : List.of(later, sooner, later.and(sooner), longer)) {
        sets.add(visits.stream().filter(test).toList());
      }
    }
    List<Load> loads = new ArrayList<>();
    sets.forEach(set -> addLimits(grid, track, set, loads));
    return loads;
  }

  private Load plus(Load other) {
    int[] sum = new int[use.length];
    Arrays.setAll(sum, flow -> use[flow] + other.use[flow]);
    return new Load(sum, available + other.available);
  }

  /** How a flow uses a track: the steps it needs before, on and after it. */
  private record Visit(Flow flow, int head, int held, int tail) {}

  private static List<Visit> visits(Grid grid, int track) {
    List<Visit> visits = new ArrayList<>();
    for (Flow flow : grid.flows) {
      int leg = flow.legOver(track / 2);
      if (leg >= 0 && flow.track[leg] == track) {
        int head = grid.cyclic ? 0 : flow.head[leg];
        int tail = grid.cyclic ? 0 : flow.tail(leg);
        visits.add(new Visit(flow, head, flow.run[leg] + grid.headway, tail));
      }
    }
    return visits;
  }

  /** One limit on the steps of the gaps that a train fits in, and one on the trains they hold. */
  private static void addLimits(Grid grid, int track, List<Visit> visits, List<Load> loads) {
    int from = visits.stream().mapToInt(Visit::head).min().orElseThrow();
    int tail = visits.stream().mapToInt(Visit::tail).min().orElseThrow();
    int shortest = visits.stream().mapToInt(Visit::held).min().orElseThrow();
    int to = grid.cyclic ? grid.cells : grid.horizon + grid.headway - tail;
    int[] gaps = gaps(grid, track, from, to);
    int[] steps = new int[grid.flows.size()];
    int[] slots = new int[grid.flows.size()];
    for (Visit visit : visits) {
      steps[visit.flow().index] = visit.held();
      slots[visit.flow().index] = visit.held() / shortest;
    }
    loads.add(new Load(steps, Arrays.stream(gaps).filter(gap -> gap >= shortest).sum()));
    if (gaps.length > 1) {
      loads.add(new Load(slots, Arrays.stream(gaps).map(gap -> gap / shortest).sum()));
    }
    int turning = alwaysBothWays(grid, visits) ? idleWithTurning(grid, track / 2, visits) : 0;
    if (turning > from + tail) {
      int period = grid.cyclic ? grid.cells : grid.horizon + grid.headway;
      loads.add(new Load(steps, Math.max(0, period - turning)));
    }
  }

  /** Whether any train of these flows comes with one of them the other way. */
  private static boolean alwaysBothWays(Grid grid, List<Visit> visits) {
    List<Flow> flows = visits.stream().map(Visit::flow).toList();
    return grid.problem.rules().balanced()
        && flows.stream()
            .map(flow -> grid.flowsOf(flow.type))
            .allMatch(pair -> pair.size() == 2 && flows.containsAll(pair));
  }

  /**
   * The least steps for which a single track is idle if it is used both ways: before its first
   * train, after its last, and at each change of direction.
   */
  private static int idleWithTurning(Grid grid, int block, List<Visit> visits) {
    int afterForward = turn(grid, block + 1, 1, visits);
    int afterBack = turn(grid, block, -1, visits);
    if (grid.cyclic) {
      return afterForward + afterBack;
    }
    int idle = Integer.MAX_VALUE;
    for (Visit first : visits) {
      for (Visit last : visits) {
        int turns =
            first.flow().forward == last.flow().forward
                ? afterForward + afterBack
                : first.flow().forward ? afterForward : afterBack;
        idle = Math.min(idle, first.head() + turns + last.tail());
      }
    }
    return idle;
  }

  /** The least steps to run on from a point to where two trains can cross, and to come back. */
  private static int turn(Grid grid, int from, int direction, List<Visit> visits) {
    Line line = grid.problem.line();
    int steps = 0;
    for (int point = from; !line.isEnd(point) && line.tracksAt(point) == 1; point += direction) {
      int block = direction > 0 ? point : point - 1;
      if (line.blocks().get(block).tracks() > 1
          || visits.stream().anyMatch(visit -> visit.flow().legOver(block) < 0)) {
        break;
      }
      steps += quickest(visits, block, true) + quickest(visits, block, false);
    }
    return steps;
  }

  private static int quickest(List<Visit> visits, int block, boolean forward) {
    return visits.stream()
        .map(Visit::flow)
        .filter(flow -> flow.forward == forward)
        .mapToInt(flow -> flow.run[flow.legOver(block)])
        .min()
        .orElseThrow();
  }

  /** The lengths of the free runs of steps on a track; in a cycle the last joins the first. */
  private static int[] gaps(Grid grid, int track, int from, int to) {
    int[] room = grid.room[track];
    int shift = 0;
    while (grid.cyclic && shift < grid.cells && room[shift] > 0) {
      shift++;
    }
    List<Integer> gaps = new ArrayList<>();
    int length = 0;
    for (int step = from; step <= to; step++) {
      if (step < to && room[grid.cell(step + shift)] > 0) {
        length++;
      } else if (length > 0) {
        gaps.add(length);
        length = 0;
      }
    }
    return gaps.stream().mapToInt(Integer::intValue).toArray();
  }
}
