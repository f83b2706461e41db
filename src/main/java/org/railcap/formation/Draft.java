package org.railcap.formation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plan under local search. It keeps its losses and its broken limits up to date as wagons and
 * trains change, and can take back all changes since the last commit.
 */
final class Draft {
  private static final int[] NO_CAPS = {};

  private final Problem problem;
  private final Ways ways;
  private final Consist[] consists;
  private final int[] wagons;
  private final Buckets inUse;
  private final double[] capRoom;
  private final double[] capUnits;
  private final double[] losses = new double[Objective.COUNT];
  private final Penalties misfits;
  private final Penalties overloads;
  private final Penalties refusals;
  private int[] journal = new int[96];
  private int journalSize;

  /** A draft of a plan that need not be valid. */
  Draft(Ways ways, Plan start) {
    this.problem = ways.problem();
    this.ways = ways;
    consists =
        problem.services().stream()
            .map(service -> new Consist(service, problem.meanWagonTonnes()))
            .toArray(Consist[]::new);
    wagons = new int[ways.size()];
    inUse = new Buckets(problem.demands().size() + consists.length);
    capRoom = new double[problem.capCount()];
    capUnits = new double[problem.capCount()];
    Arrays.setAll(capRoom, cap -> problem.cap(cap).most());
    Arrays.setAll(capUnits, problem::wagonsPerUnit);
    misfits = new Penalties(consists.length);
    overloads = new Penalties(problem.capCount());
    refusals = new Penalties(problem.demands().size());
    Objective.ALL.forEach(o -> losses[o.index()] = o.base(problem));
    for (int k = 0; k < problem.demands().size(); k++) {
      load(k, problem.demand(k).wagons());
    }
    for (Plan.Flow flow : start.flows()) {
      int refused = flow.itinerary().demand();
      shift(refused, ways.number(flow.itinerary()), Math.min(flow.wagons(), wagons[refused]));
    }
    start.runs().forEach(run -> addTrains(run.service(), run.route(), run.trains()));
    commit();
  }

  /** Moves wagons from one way of a demand to another. */
  void shift(int from, int to, int count) {
    load(from, -count);
    load(to, count);
    note(-1, from, -count);
    note(-1, to, count);
  }

  void addTrains(int service, int route, int count) {
    run(service, route, count);
    note(service, route, count);
  }

  private void note(int service, int which, int count) {
    if (journalSize == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journalSize);
    }
    journal[journalSize++] = service;
    journal[journalSize++] = which;
    journal[journalSize++] = count;
  }

  void commit() {
    journalSize = 0;
  }

  void rollBack() {
    while (journalSize > 0) {
      int count = journal[--journalSize];
      int which = journal[--journalSize];
      int service = journal[--journalSize];
      if (service < 0) {
        load(which, -count);
      } else {
        run(service, which, -count);
      }
    }
  }

  private void load(int way, int count) {
    if (count == 0) {
      return;
    }
    int[] legs = ways.legs(way);
    Demand demand = problem.demand(ways.demand(way));
    double tonnes = count * demand.wagonTonnes();
    wagons[way] += count;
    if ((wagons[way] == 0 || wagons[way] == count) && ways.isInFocus(way)) {
      inUse.toggle(ways.demand(way), way);
      for (int service : legs) {
        inUse.toggle(problem.demands().size() + service, way);
      }
    }
    if (legs.length == 0) {
      refusals.set(way, Math.max(0, wagons[way] - demand.maxRefused()));
    }
    for (int i = 0; i < legs.length; i++) {
      consists[legs[i]].addWagons(count, tonnes);
      misfits.set(legs[i], consists[legs[i]].misfit());
      if (i > 0) {
        int yard = problem.service(legs[i]).from();
        use(problem.shuntCap(yard), count);
        use(problem.shuntTonnesCap(yard), tonnes);
      }
    }
    double[] each = ways.losses(way);
    for (int i = 0; i < losses.length; i++) {
      losses[i] += count * each[i];
    }
  }

  private void run(int service, int route, int count) {
    Consist consist = consists[service];
    consist.addTrains(route, count);
    misfits.set(service, consist.misfit());
    for (int cap : problem.capsOfTrain(service, route)) {
      use(cap, count);
    }
    for (int i = 0; i < losses.length; i++) {
      losses[i] += count * Objective.ALL.get(i).perTrain(consist.route(route));
    }
  }

  private void use(int cap, double amount) {
    double before = capRoom[cap];
    double room = before - amount;
    capRoom[cap] = room;
    if (room < 0 || before < 0) {
      overloads.set(cap, room < -Problem.TOLERANCE / 2 ? Math.max(1, -room * capUnits[cap]) : 0);
    }
  }

  /** What the penalty for caps would change by; see {@link Consist#misfit(int, int)}. */
  double capPenaltyChange(int service, int drop, int add) {
    double change = 0;
    int[] freed = drop < 0 ? NO_CAPS : problem.capsOfTrain(service, drop);
    for (int cap : freed) {
      change -= capRoom[cap]++ < 0 ? overloads.factor(cap) : 0;
    }
    if (add >= 0) {
      for (int cap : problem.capsOfTrain(service, add)) {
        change += capRoom[cap] < 1 ? overloads.factor(cap) : 0;
      }
    }
    for (int cap : freed) {
      capRoom[cap]--;
    }
    return change * Problem.WAGONS_PER_TRAIN;
  }

  boolean overloadsCaps() {
    return overloads.any();
  }

  double misfitFactor(int service) {
    return misfits.factor(service);
  }

  /** The broken limits, weighted and counted in wagons. */
  double penalty() {
    return misfits.total() + overloads.total() + refusals.total();
  }

  boolean isValid() {
    return !misfits.any() && !overloads.any() && !refusals.any();
  }

  void adaptPenalties(double floor) {
    misfits.adapt(floor);
    overloads.adapt(floor);
    refusals.adapt(floor);
  }

  /** The live array of losses, which callers must not change. */
  double[] losses() {
    return losses;
  }

  int wagons(int way) {
    return wagons[way];
  }

  Consist consist(int service) {
    return consists[service];
  }

  /** One of the ways that a demand in focus uses, or -1. Any number from 0 up picks one. */
  int usedWay(int demand, int pick) {
    return inUse.pick(demand, pick);
  }

  /** One of the ways in use and in focus that ride a service, or -1. */
  int rider(int service, int pick) {
    return inUse.pick(problem.demands().size() + service, pick);
  }

  Plan plan() {
    List<Plan.Run> runs = new ArrayList<>();
    for (int s = 0; s < consists.length; s++) {
      for (int r = 0; consists[s].runs() && r < consists[s].routes(); r++) {
        if (consists[s].trains(r) > 0) {
          runs.add(new Plan.Run(s, r, consists[s].trains(r)));
        }
      }
    }
    List<Plan.Flow> flows = new ArrayList<>();
    for (int way = problem.demands().size(); way < wagons.length; way++) {
      if (wagons[way] > 0) {
        flows.add(new Plan.Flow(ways.itinerary(way), wagons[way]));
      }
    }
    return new Plan(runs, flows);
  }
}
