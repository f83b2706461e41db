package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railcap.solver.Budget;

/** Branch and bound over every itinerary, for problems that have few enough of them. */
final class Proof {
  private static final int MAX_ITINERARIES = 1000;

  /** Beyond this ratio between the objectives, the solver's tolerances would void a proof. */
  private static final double MAX_SPREAD = 1e7;

  private final Incumbent incumbent;
  private final Problem problem;
  private final Grain grain;
  private final List<Itinerary> itineraries;

  private Proof(Incumbent incumbent, List<Itinerary> itineraries) {
    this.incumbent = incumbent;
    this.itineraries = itineraries;
    problem = incumbent.problem();
    grain = new Grain(problem);
  }

  /** A proof for the incumbent's criterion, unless the problem is too large. */
  static Optional<Proof> of(Incumbent incumbent) {
    Problem problem = incumbent.problem();
    Tariff tariff = Tariff.plain(problem);
    List<Itinerary> all = new ArrayList<>();
    for (int k = 0; k < problem.demands().size(); k++) {
      ItineraryFinder.Found found =
          ItineraryFinder.find(problem, tariff, k, MAX_ITINERARIES + 1 - all.size());
      if (!found.all()) {
        return Optional.empty();
      }
      all.addAll(found.itineraries());
    }
    return Optional.of(new Proof(incumbent, all));
  }

  /**
   * Improves the plan and the bound until they meet. The solver sees the criterion through planes
   * below it, and gets one more whenever they prove too low at its best plan.
   */
  void close(List<Cut> cuts, Budget budget) {
    Criterion criterion = incumbent.criterion();
    if (grain.coarse(criterion.rates()) > MAX_SPREAD * grain.fine(criterion.rates())) {
      return;
    }
    PathModel model = new PathModel(problem, itineraries, cuts);
    double unit = unit(criterion);
    List<Criterion.Plane> planes = new ArrayList<>(List.of(criterion.opening()));
    double[] latest = incumbent.losses();
    while (!incumbent.isOptimal()) {
      if (criterion.value(latest) > criterion.opening().at(latest)) {
        planes.add(criterion.tangent(latest));
      }
      IntegerModel.Answer answer =
          IntegerModel.solve(model, m -> m.minimise(planes, unit, incumbent.best()), budget)
              .orElse(null);
      if (answer == null) {
        return;
      }
      incumbent.offer(answer.point().rounded());
      latest = answer.point().losses();
      double tolerance = 1e-4 + 1e-8 * Math.abs(answer.value());
      double reached = (answer.value() + tolerance) * unit;
      boolean met = answer.complete() && incumbent.value() <= reached;
      incumbent.prove(met ? incumbent.value() : (answer.bound() - tolerance) * unit);
      if (!answer.complete() || criterion.value(latest) <= reached) {
        return;
      }
    }
  }

  /**
   * Makes each objective in turn as good as it can be without loss to the criterion or to the
   * objectives before it. If every search completes, no plan dominates the result.
   */
  void breakTies(Budget budget) {
    PathModel model = new PathModel(problem, itineraries, List.of());
    for (Objective next : Objective.ALL) {
      Criterion alone = new Criterion.Single(next, problem);
      if (!alone.equals(incumbent.criterion())) {
        Consumer<IntegerModel> setUp =
            whole -> {
              keepLosses(whole, next);
              whole.minimise(List.of(alone.opening()), unit(alone), incumbent.best());
            };
        IntegerModel.solve(model, setUp, budget.share(0.6))
            .ifPresent(answer -> incumbent.offer(answer.point().rounded()));
      }
    }
  }

  private void keepLosses(IntegerModel whole, Objective upTo) {
    for (Objective o : Objective.ALL) {
      if (incumbent.criterion().rates().of(o) > 0 || o.index() <= upTo.index()) {
        whole.atMost(Rates.only(o), incumbent.losses()[o.index()] + Problem.TOLERANCE);
      }
    }
  }

  /** The amount of a criterion that the solver sees as 1. */
  private double unit(Criterion criterion) {
    return grain.fine(criterion.rates()) / 100;
  }
}
