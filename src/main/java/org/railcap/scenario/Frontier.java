package org.railcap.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railcap.fault.Refusal;
import org.railcap.limits.Limit;
import org.railcap.line.Line;
import org.railcap.line.LineProblem;
import org.railcap.solver.Budget;

/**
 * For every number of trains, the cheapest upgrade that carries it by the estimate of {@link
 * Traffic}. A block may get evenly spaced loops and a second track, and a station without sidings
 * may get one. The choice is exact for that estimate: a shortest path along the line.
 */
public final class Frontier {
  private static final double UNPRICED = Double.POSITIVE_INFINITY;

  /** Shares such as a third make only some totals possible, so a few in a row may fail. */
  private static final int MOST_MISSES = 200;

  private static final int TOTALS_PER_POLL = 50;

  /** An upgrade, and the most trains that it is estimated to carry. */
  public record Option(List<Action> actions, double cost, int estimate) {}

  /** The line up to a point: its last section, and the way before that. */
  private record Way(@Nullable Way before, double cost, int from, int to, Design design) {}

  /** What is built for a section: a siding at its first point, loops, and a second track. */
  private record Design(boolean siding, int loops, boolean doubled) {}

  private final LineProblem problem;
  private final Line line;
  private final double minSpacingKm;
  private final double loopCost;
  private final double trackCost;

  private Frontier(LineProblem problem, Prices prices, double minSpacingKm) {
    this.problem = problem;
    this.minSpacingKm = minSpacingKm;
    line = problem.line();
    loopCost = prices.of(new Work(Work.Item.LOOP, 1)).orElse(UNPRICED);
    trackCost = prices.of(new Work(Work.Item.TRACK_KM, 1)).orElse(UNPRICED);
  }

  /** The options in rising order of cost and estimate. The first costs nothing. */
  static List<Option> of(LineProblem problem, Prices prices, double minSpacingKm, Budget budget) {
    Limit.MODEL_SIZE.check(
        (long) Math.pow(problem.line().endKm() / minSpacingKm, 2),
        "pairs of places for loops (a longer minSpacing makes fewer)");
    Frontier frontier = new Frontier(problem, prices, minSpacingKm);
    List<Option> options = new ArrayList<>(List.of(new Option(List.of(), 0, 0)));
    for (int trains = 1;
        trains <= options.get(options.size() - 1).estimate() + MOST_MISSES;
        trains++) {
      if (trains % TOTALS_PER_POLL == 0 && budget.over()) {
        budget.checkCancelled();
        throw Refusal.outOfTime("the upgrades could not all be estimated. Raise timeLimit.");
      }
      Optional<Option> next = frontier.cheapest(trains);
      if (next.isPresent()) {
        options.removeIf(option -> option.cost() >= next.get().cost() - 1e-9);
        options.add(next.get());
      }
    }
    return options;
  }

  private Optional<Option> cheapest(int trains) {
    return IntStream.range(0, problem.types().size())
        .mapToObj(type -> Traffic.of(problem, trains, type).flatMap(this::cheapestWay))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Way::cost))
        .map(way -> new Option(actions(way), way.cost(), trains));
  }

  /** Keeps for each point the cheapest way that reaches it on one track, and that on two. */
  private Optional<Way> cheapestWay(Traffic traffic) {
    int end = line.blocks().size();
    @Nullable Way[][] best = new Way[end + 1][2];
    best[0][1] = new Way(null, 0, 0, 0, new Design(false, 0, false));
    for (int from = 0; from < end; from++) {
      for (int tracks = 1; tracks <= 2; tracks++) {
        Way before = best[from][tracks - 1];
        if (before != null) {
          // Trains cross where double track ends; between single tracks they need a siding.
          boolean siding = tracks == 1 && line.points().get(from).sidings() == 0;
          singleWays(traffic, before, siding).forEach(way -> keep(best[way.to()], 0, way));
          withLoops(traffic, before, false, 2).ifPresent(way -> keep(best[way.to()], 1, way));
        }
      }
    }
    keep(best[end], 0, best[end][1]);
    return Optional.ofNullable(best[end][0]);
  }

  private static void keep(@Nullable Way[] best, int slot, @Nullable Way way) {
    Way rival = best[slot];
    if (way != null && way.cost() < (rival == null ? UNPRICED : rival.cost())) {
      best[slot] = way;
    }
  }

  /** On over one block with loops, or over several whose stations stay without sidings. */
  private Stream<Way> singleWays(Traffic traffic, Way before, boolean siding) {
    int from = before.to();
    if (line.blocks().get(from).tracks() > 1) {
      return Stream.empty();
    }
    double cost = before.cost() + (siding ? loopCost : 0);
    Stream<Way> merged =
        IntStream.rangeClosed(from + 2, line.blocks().size())
            .takeWhile(to -> line.tracksAt(to - 1) == 1 && line.blocks().get(to - 1).tracks() == 1)
            .takeWhile(to -> traffic.fits(from, to, 0, 1))
            .mapToObj(to -> new Way(before, cost, from, to, new Design(siding, 0, false)));
    return Stream.concat(withLoops(traffic, before, siding, 1).stream(), merged);
  }

  /** On over one block with so many tracks, and the fewest loops that let the traffic through. */
  private Optional<Way> withLoops(Traffic traffic, Way before, boolean siding, int tracks) {
    int block = before.to();
    boolean doubled = tracks > line.blocks().get(block).tracks();
    int most = Math.max(0, (int) (line.lengthKm(block) / minSpacingKm + 1e-9) - 1);
    for (int loops = 0; loops <= most; loops++) {
      if (traffic.fits(block, block + 1, loops, tracks)) {
        int opened = loops + (siding ? 1 : 0);
        double cost =
            (opened > 0 ? opened * loopCost : 0) + (doubled ? trackCost * line.lengthKm(block) : 0);
        Design design = new Design(siding, loops, doubled);
        return Optional.of(new Way(before, before.cost() + cost, block, block + 1, design));
      }
    }
    return Optional.empty();
  }

  private List<Action> actions(Way last) {
    List<Action> actions = new ArrayList<>();
    for (Way way = last; way != null; way = way.before()) {
      actions.addAll(0, actionsOfSection(way));
    }
    return actions;
  }

  private List<Action> actionsOfSection(Way way) {
    Line.Point start = line.points().get(way.from());
    double endKm = line.points().get(way.to()).km();
    List<Action> actions = new ArrayList<>();
    if (way.design().siding()) {
      actions.add(new Action.AddStation(start.name(), start.km(), 1));
    }
    for (int loop = 1; loop <= way.design().loops(); loop++) {
      double km = start.km() + (endKm - start.km()) * loop / (way.design().loops() + 1);
      actions.add(new Action.AddStation(Construction.nameAt("Loop", km), km, 1));
    }
    if (way.design().doubled()) {
      actions.add(new Action.DoubleTrack(new Action.Stretch(start.km(), endKm)));
    }
    return actions;
  }
}
