package org.railcap.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.railcap.flow.FlowProblem.Flow;
import org.railcap.flow.FlowProblem.Link;

/** The paths that one flow may take within its detour limit. */
final class Corridor {
  private final Graph graph;
  private final int index;
  private final Flow flow;
  private final double[] kmToGo;
  private final double longestKm;
  private final boolean[] held;

  Corridor(Graph graph, int index, Flow flow) {
    this.graph = graph;
    this.index = index;
    this.flow = flow;
    kmToGo = graph.kmFrom(flow.to());
    longestKm = flow.longestKm(shortestKm());
    held = new boolean[graph.linkCount()];
    double[] kmGone = graph.kmFrom(flow.from());
    for (int i = 0; i < graph.linkCount(); i++) {
      Link link = graph.link(i);
      double along = kmGone[link.from()] + kmToGo[link.to()];
      double against = kmGone[link.to()] + kmToGo[link.from()];
      held[i] = along < Graph.BARRED && allows(link.km() + Math.min(along, against));
    }
  }

  int index() {
    return index;
  }

  Flow flow() {
    return flow;
  }

  double shortestKm() {
    return kmToGo[flow.from()];
  }

  /** Infinite where there is no limit. */
  double longestKm() {
    return longestKm;
  }

  boolean allows(double km) {
    return km <= longestKm;
  }

  /** False for a link that no allowed path uses. */
  boolean holds(int link) {
    return held[link];
  }

  /** The kilometres of the shortest way from a station to the destination. */
  double kmToGo(int station) {
    return kmToGo[station];
  }

  /** The shortest allowed path over usable links. */
  Optional<Path> shortest(IntPredicate usable) {
    Graph.Cost detour =
        (at, link) ->
            holds(link) && usable.test(link)
                ? Math.max(0, graph.km(link) + kmToGo[graph.otherEnd(at, link)] - kmToGo[at])
                : Graph.BARRED;
    return Optional.of(graph.tree(flow.from(), flow.to(), detour))
        .filter(tree -> tree.reaches(flow.to()))
        .map(tree -> graph.path(tree, flow.from(), flow.to()))
        .filter(path -> allows(graph.km(path)))
        .map(path -> new Path(index, path));
  }

  /** Every allowed path over links with capacity, or nothing if that takes more steps than this. */
  Optional<List<Path>> allPaths(int mostSteps) {
    List<Path> paths = new ArrayList<>();
    Deque<Trail> stack = new ArrayDeque<>(List.of(Trail.at(flow.from())));
    for (int step = 0; step < mostSteps && !stack.isEmpty(); step++) {
      Trail trail = stack.pop();
      if (trail.station() == flow.to()) {
        paths.add(new Path(index, trail.links()));
        continue;
      }
      for (int link : graph.linksAt(trail.station())) {
        Trail next = trail.over(graph, link, 0);
        boolean open = graph.capacity(link) > 0 && !trail.visits(next.station());
        if (open && allows(next.km() + kmToGo[next.station()])) {
          stack.push(next);
        }
      }
    }
    return stack.isEmpty() ? Optional.of(paths) : Optional.empty();
  }
}
