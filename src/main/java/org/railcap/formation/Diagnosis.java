package org.railcap.formation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.railcap.solver.Budget;

/** Explains why no plan carries enough: which demands fall short, and which limits to raise. */
final class Diagnosis {
  private static final int MAX_NAMED = 10;

  private final Problem problem;
  private final Plan nearest;
  private final Tally tally;
  private final List<Integer> lacking;

  /** Explains from the nearest plan: one that keeps every limit but refuses too many wagons. */
  Diagnosis(Problem problem, Plan nearest) {
    this.problem = problem;
    this.nearest = nearest;
    tally = new Tally(problem, nearest);
    lacking =
        IntStream.range(0, problem.demands().size()).filter(k -> lack(k) > 0).boxed().toList();
  }

  /** The message for demands that have no itinerary at all. */
  static String stranded(Problem problem, List<Demand> demands) {
    List<String> named =
        demands.stream()
            .map(
                d ->
                    format(
                        "demand %s (%d required wagons from %s to %s)",
                        d.name(),
                        d.required(),
                        problem.yards().get(d.from()).name(),
                        problem.yards().get(d.to()).name()))
            .toList();
    return format(
        "no chain of services with at most %d transfers serves %s. Add a service, raise"
            + " maxTransfers, or set maxLostShare to 1.",
        problem.maxTransfers(), list(named));
  }

  /** The message when it is proved that every plan is short of at least {@code bound} wagons. */
  String impossible(long bound, List<Itinerary> candidates, Budget budget) {
    double share =
        lacking.stream()
            .mapToDouble(k -> (double) tally.refused(k) / problem.demand(k).wagons())
            .max()
            .orElseThrow();
    return format(
        "every plan refuses at least %d more wagons than maxLostShare allows. %s %s A plan exists"
            + " with maxLostShare %.3f.",
        bound,
        shortfalls(),
        raisedCaps(candidates, budget).orElseGet(() -> obstacles(candidates)),
        Math.ceil(share * 1000 - 1e-9) / 1000);
  }

  /** The message when the search ended with neither a plan nor a proof. */
  String undecided() {
    return "no plan was found that carries enough of every demand, though one may exist. "
        + shortfalls()
        + " Raise timeLimit or maxLostShare.";
  }

  private long lack(int demand) {
    return problem.demand(demand).required() - tally.carried(demand);
  }

  private String shortfalls() {
    List<String> named = new ArrayList<>();
    for (int k : lacking) {
      Demand demand = problem.demand(k);
      named.add(
          format(
              "demand %s is %d short of its %d required wagons",
              demand.name(), lack(k), demand.required()));
    }
    return "In the nearest plan " + list(named) + ".";
  }

  /** Looks for the least raising of yard and block limits that lets a plan exist. */
  private Optional<String> raisedCaps(List<Itinerary> candidates, Budget budget) {
    Set<Itinerary> itineraries = new LinkedHashSet<>(candidates);
    itineraries.addAll(nearest.itineraries());
    PathModel model = new PathModel(problem, itineraries, List.of());
    return IntegerModel.solve(model, IntegerModel::stretchCaps, budget.slice(5))
        .map(answer -> raises(new Tally(problem, answer.point().rounded())));
  }

  private String raises(Tally stretched) {
    List<String> named = new ArrayList<>();
    for (int c = 0; c < problem.capCount(); c++) {
      Cap cap = problem.cap(c);
      if (stretched.load(c) > cap.most() + Problem.TOLERANCE) {
        named.add(
            format(
                "%s from %.0f to %.0f", cap.describe(), cap.most(), Math.ceil(stretched.load(c))));
      }
    }
    return "It is enough to raise the limit on " + list(named) + ".";
  }

  /** Names the full caps on the itineraries of the short demands, and trains they cannot form. */
  private String obstacles(List<Itinerary> candidates) {
    Set<String> named = new TreeSet<>();
    for (Itinerary itinerary : candidates) {
      if (lack(itinerary.demand()) > 0) {
        itinerary
            .services()
            .forEach(s -> addObstacles(problem.demand(itinerary.demand()), s, named));
        for (int s : itinerary.transfers()) {
          int yard = problem.service(s).to();
          addFull(named, problem.shuntCap(yard), problem.shuntTonnesCap(yard));
        }
      }
    }
    return named.isEmpty()
        ? "The wagons cannot be split into trains within their least and most wagons and tonnes."
        : "In the way: " + list(List.copyOf(named)) + ".";
  }

  private void addObstacles(Demand demand, int s, Set<String> named) {
    Service service = problem.service(s);
    for (int r = 0; r < service.routes().size(); r++) {
      Train route = service.routes().get(r);
      addFull(named, problem.capsOfTrain(s, r));
      long most = Math.min(demand.wagons(), (long) (route.maxTonnes() / demand.wagonTonnes()));
      if (most < route.minWagons()) {
        named.add(
            format(
                "service %s needs min_wagons %d and demand %s can put %d on a train",
                service.name(), route.minWagons(), demand.name(), most));
      }
    }
  }

  private void addFull(Set<String> named, int... caps) {
    Arrays.stream(caps)
        .filter(tally::binds)
        .mapToObj(problem::cap)
        .forEach(cap -> named.add(format("the limit of %.0f %s", cap.most(), cap.describe())));
  }

  private static String list(List<String> items) {
    String named = String.join(", ", items.subList(0, Math.min(MAX_NAMED, items.size())));
    return items.size() > MAX_NAMED
        ? named + " and " + (items.size() - MAX_NAMED) + " more"
        : named;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
