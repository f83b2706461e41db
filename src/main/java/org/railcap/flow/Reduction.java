package org.railcap.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.flow.FlowProblem.Link;

/**
 * A smaller problem with the same answers. Dead ends that no flow starts or ends on are dropped,
 * and each chain of links between junctions becomes one link with the least of their capacities.
 */
final class Reduction {
  private final Graph whole;
  private final boolean[] terminal;
  private final boolean[] taken;
  private final int[] degree;
  private final int[] reducedStation;
  private final List<Link> links = new ArrayList<>();
  private final List<List<Integer>> chains = new ArrayList<>();
  private final FlowProblem reduced;

  Reduction(FlowProblem problem) {
    whole = new Graph(problem.stations(), problem.links());
    terminal = new boolean[problem.stations()];
    taken = new boolean[problem.links().size()];
    degree = new int[problem.stations()];
    reducedStation = new int[problem.stations()];
    for (Flow flow : problem.flows()) {
      terminal[flow.from()] = true;
      terminal[flow.to()] = true;
    }
    Arrays.setAll(degree, station -> whole.linksAt(station).length);
    dropDeadEnds();
    int kept = 0;
    for (int station = 0; station < degree.length; station++) {
      reducedStation[station] = terminal[station] || degree[station] > 2 ? kept++ : -1;
    }
    for (int station = 0; station < degree.length; station++) {
      while (reducedStation[station] >= 0 && freeLinkAt(station) >= 0) {
        mergeChainFrom(station);
      }
    }
    reduced = new FlowProblem(kept, links, problem.flows().stream().map(this::moved).toList());
  }

  FlowProblem problem() {
    return reduced;
  }

  /** The original links of a path in the reduced problem, in order from the flow's origin. */
  List<Integer> expand(Path path) {
    List<Integer> expanded = new ArrayList<>();
    int station = reduced.flows().get(path.flow()).from();
    for (int link : path.links()) {
      List<Integer> chain = new ArrayList<>(chains.get(link));
      if (links.get(link).from() != station) {
        Collections.reverse(chain);
      }
      expanded.addAll(chain);
      station = links.get(link).otherEnd(station);
    }
    return expanded;
  }

  /** The original links that give a reduced one its capacity. */
  Stream<Integer> narrowest(int link) {
    int capacity = links.get(link).capacity();
    return chains.get(link).stream().filter(part -> whole.capacity(part) == capacity);
  }

  private void dropDeadEnds() {
    Deque<Integer> suspects = new ArrayDeque<>();
    for (int station = 0; station < degree.length; station++) {
      suspects.add(station);
    }
    while (!suspects.isEmpty()) {
      int station = suspects.remove();
      if (degree[station] == 1 && !terminal[station]) {
        int link = freeLinkAt(station);
        int neighbour = whole.otherEnd(station, link);
        taken[link] = true;
        degree[station]--;
        degree[neighbour]--;
        suspects.add(neighbour);
      }
    }
  }

  private void mergeChainFrom(int start) {
    List<Integer> chain = new ArrayList<>();
    int capacity = Integer.MAX_VALUE;
    int station = start;
    do {
      int link = freeLinkAt(station);
      taken[link] = true;
      chain.add(link);
      capacity = Math.min(capacity, whole.capacity(link));
      station = whole.otherEnd(station, link);
    } while (reducedStation[station] < 0);
    if (station != start) {
      links.add(
          new Link(reducedStation[start], reducedStation[station], whole.km(chain), capacity));
      chains.add(chain);
    }
  }

  private int freeLinkAt(int station) {
    for (int link : whole.linksAt(station)) {
      if (!taken[link]) {
        return link;
      }
    }
    return -1;
  }

  private Flow moved(Flow flow) {
    int from = reducedStation[flow.from()];
    int to = reducedStation[flow.to()];
    return new Flow(from, to, flow.weight(), flow.maxDetour(), flow.maxTrains());
  }
}
