package org.railcap.formation;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * The four aims of a plan. Searches work on losses, which are the objectives signed so that less is
 * better; each loss is a base plus so much per train, per wagon carried and per leg of a wagon.
 */
public enum Objective {
  /** Most revenue less the costs of wagons, trains and lost sales. */
  PROFIT,
  /** Most trains, so that wagons wait least. */
  TRAINS,
  /** Fewest wagons reshunted on their way. */
  SHUNTING,
  /** Fewest tonnes that the trains could haul but do not. */
  UNUSED;

  public static final List<Objective> ALL = List.of(values());
  static final int COUNT = ALL.size();

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Turns a value into a loss, or a loss into a value. */
  double signed(double value) {
    return this == PROFIT || this == TRAINS ? 0 - value : value;
  }

  /** The position of this objective in an array of losses or weights. */
  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }

  /** Whether every plan of a problem has a whole number as its value. */
  boolean isWhole(Problem problem) {
    DoubleStream.Builder terms = DoubleStream.builder().add(base(problem));
    for (Demand demand : problem.demands()) {
      terms.add(perWagon(demand)).add(perLegTonne() * demand.wagonTonnes());
    }
    for (Service service : problem.services()) {
      terms.add(perLeg(service));
      service.routes().forEach(route -> terms.add(perTrain(route)));
    }
    return terms.build().allMatch(term -> term == Math.rint(term));
  }

  /** The loss when every wagon is refused. */
  double base(Problem problem) {
    return this == PROFIT
        ? problem.demands().stream().mapToDouble(d -> d.lostCost() * d.wagons()).sum()
        : 0;
  }

  double perTrain(Train route) {
    return switch (this) {
      case PROFIT -> route.trainCost();
      case TRAINS -> -1;
      case SHUNTING -> 0;
      case UNUSED -> route.maxTonnes();
    };
  }

  double perWagon(Demand demand) {
    return switch (this) {
      case PROFIT -> -demand.revenue() - demand.lostCost();
      case SHUNTING -> -1;
      case TRAINS, UNUSED -> 0;
    };
  }

  /** The loss for each wagon on a service, apart from its weight. */
  double perLeg(Service service) {
    return switch (this) {
      case PROFIT -> service.wagonCost();
      case SHUNTING -> 1;
      case TRAINS, UNUSED -> 0;
    };
  }

  /** The loss for each tonne on any service. */
  double perLegTonne() {
    return this == UNUSED ? -1 : 0;
  }

  /** The loss for sending one wagon on an itinerary instead of refusing it. */
  double perWagon(Problem problem, Itinerary itinerary) {
    Demand demand = problem.demand(itinerary.demand());
    double loss = perWagon(demand);
    for (int service : itinerary.services()) {
      loss += perLeg(problem.service(service)) + perLegTonne() * demand.wagonTonnes();
    }
    return loss;
  }
}
