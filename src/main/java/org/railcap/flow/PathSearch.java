package org.railcap.flow;

import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.railcap.solver.Budget;

/**
 * Finds the cheapest path of a flow that keeps to its detour limit, and the shortest among equals.
 * It extends the most promising trail first, and drops one if another has reached its station for
 * no more money and no more kilometres, which also rules out loops.
 */
final class PathSearch {
  /** Enough for nearly every search to finish; one that needs more gives only a lower bound. */
  private static final int TRAILS_PER_STATION = 10;

  private static final int TRAILS_PER_POLL = 1000;
  private static final int ROUGH_STEPS = 4;

  /** Lets trails that are near the destination go first, even if they promise a little less. */
  private static final double ROUGH_HASTE = 1.2;

  /** A lower bound on what it costs to finish a trail of this length from this station. */
  interface Guide {
    double toGo(int station, double km);
  }

  /** No allowed path costs less than {@code cost}; the path has that cost, if one was found. */
  record Cheapest(double cost, Optional<Path> path) {}

  /** A trail with the least cost and length that it can have once it is complete. */
  private record Open(Trail trail, double cost, double km) implements Comparable<Open> {
    @Override
    public int compareTo(Open other) {
      return cost != other.cost ? Double.compare(cost, other.cost) : Double.compare(km, other.km);
    }
  }

  /** The trails that were extended from one station. */
  private record Extended(Trail trail, @Nullable Extended earlier) {}

  private final Graph graph;
  private final Corridor corridor;
  private final IntToDoubleFunction price;
  private final Guide guide;

  /** How much shorter a dearer trail must be to be kept. */
  private final double kmToSave;

  private final boolean rough;

  private PathSearch(
      Graph graph, Corridor corridor, IntToDoubleFunction price, Guide guide, boolean rough) {
    this.graph = graph;
    this.corridor = corridor;
    this.price = price;
    this.guide = guide;
    double slack = corridor.longestKm() - corridor.shortestKm();
    kmToSave =
        Double.isInfinite(corridor.longestKm()) ? Graph.BARRED : rough ? slack / ROUGH_STEPS : 0;
    this.rough = rough;
  }

  /** Prices are not negative, or {@link Graph#BARRED}. */
  PathSearch(Graph graph, Corridor corridor, IntToDoubleFunction price, Guide guide) {
    this(graph, corridor, price, guide, false);
  }

  /** A faster search that keeps few trails at each station. Its costs are no lower bounds. */
  PathSearch roughly() {
    return new PathSearch(graph, corridor, price, guide, true);
  }

  /** Looks only among the paths that cost less than the ceiling, while there is time. */
  Cheapest below(double ceiling, Budget budget) {
    Extended[] extended = new Extended[graph.stationCount()];
    PriorityQueue<Open> queue = new PriorityQueue<>();
    queue.add(new Open(Trail.at(corridor.flow().from()), 0, 0));
    long trails = 0;
    long mostTrails = TRAILS_PER_STATION * Math.max(1000L, graph.stationCount());
    while (!queue.isEmpty()) {
      Open best = queue.remove();
      Trail trail = best.trail();
      if (trail.station() == corridor.flow().to()) {
        return new Cheapest(trail.cost(), Optional.of(new Path(corridor.index(), trail.links())));
      }
      if (isBeaten(trail, extended[trail.station()])) {
        continue;
      }
      if (++trails > mostTrails || (trails % TRAILS_PER_POLL == 0 && budget.over())) {
        return new Cheapest(best.cost(), Optional.empty());
      }
      extended[trail.station()] = new Extended(trail, extended[trail.station()]);
      for (int link : graph.linksAt(trail.station())) {
        Trail next = trail.over(graph, link, price.applyAsDouble(link));
        double toGo = guide.toGo(next.station(), next.km());
        double km = next.km() + corridor.kmToGo(next.station());
        if (next.cost() + toGo < ceiling
            && corridor.allows(km)
            && !isBeaten(next, extended[next.station()])) {
          queue.add(new Open(next, next.cost() + (rough ? ROUGH_HASTE : 1) * toGo, km));
        }
      }
    }
    return new Cheapest(ceiling, Optional.empty());
  }

  private boolean isBeaten(Trail trail, @Nullable Extended rivals) {
    for (Extended rival = rivals; rival != null; rival = rival.earlier()) {
      boolean cheaper = rough || rival.trail().cost() <= trail.cost();
      if (cheaper && rival.trail().km() - kmToSave <= trail.km()) {
        return true;
      }
    }
    return false;
  }
}
