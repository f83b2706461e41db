package org.railcap.formation;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Random changes to a draft. Each moves wagons of one demand to another way, in an amount that
 * saves or fills a train where it can, and then refits the trains of the services concerned.
 */
final class Moves {
  private static final int SAMPLES = 8;
  private static final int PULL_PERCENT = 40;

  /** A misfit of more trains than this is mended in one step. */
  private static final int BULK = 8;

  private static final int MAX_REFIT_STEPS = 64;

  private final Problem problem;
  private final Ways ways;
  private final Draft draft;
  private final SplittableRandom random;
  private final double wagonPenalty;
  private final double[] wayCosts;
  private final double[][] trainCosts;
  private int lastFrom;
  private int lastTo;

  /**
   * Moves that are guided by linear rates.
   *
   * @param wagonPenalty the price of one wagon too many or too few, before it adapts
   */
  Moves(Ways ways, Draft draft, Rates rates, double wagonPenalty, long seed) {
    this.problem = ways.problem();
    this.ways = ways;
    this.draft = draft;
    this.wagonPenalty = wagonPenalty;
    random = new SplittableRandom(seed);
    wayCosts = new double[ways.size()];
    Arrays.setAll(wayCosts, way -> rates.weigh(ways.losses(way)));
    trainCosts =
        problem.services().stream()
            .map(
                s ->
                    s.routes().stream().mapToDouble(r -> rates.weigh(o -> o.perTrain(r))).toArray())
            .toArray(double[][]::new);
  }

  /** Makes a change at one of the demands in focus, and tells whether it found one to make. */
  boolean begin() {
    int from = draft.usedWay(ways.focus()[below(ways.focus().length)], draw());
    if (from < 0) {
      return false;
    }
    int[] legs = ways.legs(from);
    if (legs.length == 0) {
      return push(from, -1);
    }
    int service = legs[below(legs.length)];
    return below(100) < PULL_PERCENT ? pull(service) : push(from, service);
  }

  /** Makes a change on a service that the last one touched, which may make up for its cost. */
  boolean follow() {
    int[] left = ways.legs(lastFrom);
    int[] joined = ways.legs(lastTo);
    int leg = below(left.length + joined.length);
    int service = leg < left.length ? left[leg] : joined[leg - left.length];
    int rider = draft.rider(service, draw());
    if (rider < 0) {
      return false;
    }
    boolean overloaded = draft.consist(service).room(tonnes(rider)) < 0;
    return (overloaded || below(2) == 0) ? push(rider, service) : pull(service);
  }

  /** Takes wagons off a service, or from among the refused if that is -1. */
  private boolean push(int from, int service) {
    int count = Math.min(draft.wagons(from), service < 0 ? any(from) : excess(from, service));
    int[] options = ways.ofDemand(ways.demand(from));
    int best = -1;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int n = below(SAMPLES); n >= 0; n--) {
      int to =
          below(4) == 0
              ? draft.usedWay(ways.demand(from), draw())
              : options[below(1 + below(options.length))];
      double cost = to == from ? Double.POSITIVE_INFINITY : estimate(from, to, count);
      if (cost < bestCost) {
        best = to;
        bestCost = cost;
      }
    }
    if (best < 0) {
      return false;
    }
    int room = room(from, best);
    return shift(from, best, room > 0 && below(2) == 0 ? Math.min(count, room) : count);
  }

  /** Brings wagons onto a service. */
  private boolean pull(int service) {
    int[] options = ways.riding(service);
    int bestFrom = -1;
    int bestTo = -1;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int n = below(SAMPLES); n >= 0; n--) {
      int to = below(3) == 0 ? draft.rider(service, draw()) : options[below(options.length)];
      int from = to < 0 ? -1 : draft.usedWay(ways.demand(to), draw());
      double cost = from < 0 || from == to ? Double.POSITIVE_INFINITY : estimate(from, to, 4);
      if (cost < bestCost) {
        bestFrom = from;
        bestTo = to;
        bestCost = cost;
      }
    }
    return bestTo >= 0 && shift(bestFrom, bestTo, intake(bestFrom, bestTo, service));
  }

  /** A number of wagons whose leaving may let a service shed or shrink a train. */
  private int excess(int from, int service) {
    Consist consist = draft.consist(service);
    int room = consist.room(tonnes(from));
    int route = below(consist.routes());
    int choice = below(10);
    if (room < 0 && choice < 7) {
      return -room;
    }
    if (choice < 5) {
      route = consist.trains(route) > 0 ? route : (route + 1) % consist.routes();
      return Math.max(1, -consist.room(tonnes(from), route, -1));
    }
    return choice < 6 && consist.surplus() > 0 ? consist.surplus() : any(from);
  }

  /** A number of wagons that may fill the trains of a service, or one more. */
  private int intake(int from, int to, int service) {
    Consist consist = draft.consist(service);
    int choice = below(10);
    int room = room(from, to);
    if (consist.surplus() < 0 && choice < 7) {
      return -consist.surplus();
    }
    if (room > 0 && choice < 5) {
      return room;
    }
    int route = below(consist.routes());
    if (choice == 5) {
      return consist.room(tonnes(to), route, 1);
    }
    if (choice == 6) {
      return consist.route(route).minWagons() - consist.surplus();
    }
    int[] legs = ways.legs(from);
    return legs.length == 0 ? any(from) : excess(from, legs[below(legs.length)]);
  }

  private int any(int from) {
    int all = draft.wagons(from);
    return switch (below(4)) {
      case 0 -> all;
      case 1 -> 1 + below(all);
      case 2 -> 1 + below(5);
      default -> 1;
    };
  }

  /** The wagons that fit on the legs that a way does not share with another. */
  private int room(int from, int to) {
    int[] legs = ways.legs(to);
    int room = Integer.MAX_VALUE;
    for (int service : legs) {
      if (!rides(from, service)) {
        Consist consist = draft.consist(service);
        room =
            Math.min(
                room, consist.runs() ? consist.room(tonnes(to)) : consist.room(tonnes(to), 0, 1));
      }
    }
    return legs.length == 0 ? problem.demand(to).maxRefused() - draft.wagons(to) : room;
  }

  /** Roughly what it costs to move wagons, without the trains that it may save. */
  private double estimate(int from, int to, int count) {
    double cost = count * (wayCosts[to] - wayCosts[from]);
    for (int service : ways.legs(to)) {
      Consist consist = draft.consist(service);
      if (!rides(from, service)) {
        int over = consist.runs() ? count - Math.max(0, consist.room(tonnes(to))) : count;
        double train = Math.max(0, trainCosts[service][0]);
        cost += over <= 0 ? 0 : consist.runs() ? Math.min(train, over * wagonPenalty) : train;
      }
    }
    return cost;
  }

  private boolean rides(int way, int service) {
    for (int leg : ways.legs(way)) {
      if (leg == service) {
        return true;
      }
    }
    return false;
  }

  private boolean shift(int from, int to, int wanted) {
    if (wanted <= 0) {
      return false;
    }
    draft.shift(from, to, Math.min(wanted, draft.wagons(from)));
    for (int service : ways.legs(from)) {
      refit(service);
    }
    for (int service : ways.legs(to)) {
      // More wagons that fit change nothing, unless trains are wanted for their own sake.
      if (draft.consist(service).misfit() > 0 || trainCosts[service][0] < 0) {
        refit(service);
      }
    }
    lastFrom = from;
    lastTo = to;
    return true;
  }

  /** Adds, drops or reroutes one train at a time while that pays, within a number of steps. */
  void refit(int service) {
    boolean changed = true;
    for (int step = 0; changed && step < MAX_REFIT_STEPS; step++) {
      resize(service);
      changed = changeTrain(service);
    }
  }

  /** Saves steps where a service is many trains away from its load. */
  private void resize(int service) {
    Consist consist = draft.consist(service);
    if (consist.misfit() > BULK * consist.route(0).maxWagons()) {
      int route = below(consist.routes());
      Train train = consist.route(route);
      int trains =
          consist.surplus() < 0
              ? Math.max(-consist.trains(route), consist.surplus() / train.minWagons())
              : (int) (consist.misfit() / train.maxWagons());
      draft.addTrains(service, route, trains);
    }
  }

  private boolean changeTrain(int service) {
    Consist consist = draft.consist(service);
    double[] costs = trainCosts[service];
    double price = wagonPenalty * draft.misfitFactor(service);
    double misfit = consist.misfit();
    double best = -1e-9 * price;
    int bestDrop = -1;
    int bestAdd = -1;
    for (int drop = -1; drop < costs.length; drop++) {
      for (int add = -1; add < costs.length && (drop < 0 || consist.trains(drop) > 0); add++) {
        if (add == drop) {
          continue;
        }
        double change = (add < 0 ? 0 : costs[add]) - (drop < 0 ? 0 : costs[drop]);
        change += price * (consist.misfit(drop, add) - misfit);
        if (change < best || (drop >= 0 && draft.overloadsCaps())) {
          change += wagonPenalty * draft.capPenaltyChange(service, drop, add);
        }
        if (change < best) {
          best = change;
          bestDrop = drop;
          bestAdd = add;
        }
      }
    }
    if (bestDrop >= 0) {
      draft.addTrains(service, bestDrop, -1);
    }
    if (bestAdd >= 0) {
      draft.addTrains(service, bestAdd, 1);
    }
    return bestDrop != bestAdd;
  }

  private double tonnes(int way) {
    return problem.demand(ways.demand(way)).wagonTonnes();
  }

  private int draw() {
    return random.nextInt() >>> 1;
  }

  private int below(int bound) {
    return (int) (((long) draw() * bound) >>> 31);
  }
}
