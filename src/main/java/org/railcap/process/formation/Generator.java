package org.railcap.process.formation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railcap.fault.Refusal;
import org.railcap.formation.Demand;
import org.railcap.formation.Planner;
import org.railcap.formation.Train;
import org.railcap.frame.Call;
import org.railcap.frame.Input;
import org.railcap.frame.Param;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.solver.Budget;
import org.railcap.table.Kind;
import org.railcap.table.Names;

/**
 * Makes candidate services over the shortest routes between yards. Where there are too many pairs
 * of yards, it keeps each demand's own pair and then those that lie on the way of most wagons.
 */
final class Generator {
  private static final Param<Integer> ROUTES =
      Param.of(
          "routesPerService", Kind.whole(1, 10), 2, "Shortest routes of each generated service.");
  private static final Param<Integer> MAX_SERVICES =
      Param.of(
          "maxServices",
          Kind.COUNT,
          3000,
          "Most services to generate; every demand gets a direct one whatever this is.");
  private static final Param<Double> TRAIN_COST =
      Param.of("trainCost", Kind.NON_NEGATIVE, 200.0, "Fixed cost of a generated train.");
  private static final Param<Double> TRAIN_KM =
      Param.of("trainCostPerKm", Kind.NON_NEGATIVE, 2.0, "Cost per km of a generated train.");
  private static final Param<Double> WAGON_KM =
      Param.of(
          "wagonCostPerKm",
          Kind.NON_NEGATIVE,
          0.05,
          "Cost of a wagon on a generated service, per km of its shortest route.");
  private static final Param<Integer> MIN_WAGONS =
      Param.of("minWagons", Services.MAX_WAGONS.kind(), 10, "Least wagons of a generated train.");
  private static final Param<Integer> MAX_WAGONS =
      Param.of("maxWagons", Services.MAX_WAGONS.kind(), 40, "Most wagons of a generated train.");
  private static final Param<Double> MAX_TONNES =
      Param.of("maxTonnes", Kind.POSITIVE, 2700.0, "Most tonnes of a generated train.");
  private static final List<Param<?>> FIGURES =
      List.of(TRAIN_COST, TRAIN_KM, WAGON_KM, MIN_WAGONS, MAX_WAGONS, MAX_TONNES);

  private static final double TIME_SHARE = 0.3;

  /** A pair that a demand starts or ends at saves it a transfer, so it counts for more. */
  private static final int END_BONUS = 4;

  private record Pair(int from, int to) {}

  private final Call call;
  private final Yards yards;
  private final BlockLayer blocks;
  private final Map<Pair, List<Route>> routes = new HashMap<>();

  /** Checks that services can be generated, and warns of each figure that is a default. */
  Generator(Call call, Yards yards, BlockLayer blocks) {
    this.call = call;
    this.yards = yards;
    this.blocks = blocks;
    blocks.network().blocks().forEach(blocks::requireLength);
    yards.layer().rows().stream()
        .filter(row -> !isOnNetwork(row.index()))
        .forEach(
            row -> row.warn(Columns.STATION, "No block ends here, so the yard gets no service."));
    if (call.get(MIN_WAGONS) > call.get(MAX_WAGONS)) {
      call.fault(MIN_WAGONS, "it is above maxWagons. Lower it, or raise maxWagons.");
    }
    List<String> defaults =
        FIGURES.stream()
            .filter(figure -> !call.given(figure))
            .map(figure -> figure.name() + " " + figure.fallbackText().orElseThrow())
            .toList();
    if (!defaults.isEmpty()) {
      call.warn(
          Services.INPUT,
          "Services were generated with the defaults "
              + String.join(", ", defaults)
              + ". Give your own figures.");
    }
  }

  static Input[] inputs() {
    return Stream.concat(Stream.of(ROUTES, MAX_SERVICES), FIGURES.stream()).toArray(Input[]::new);
  }

  Services generate(List<Demand> demands, Budget budget) {
    budget.report("Generating services");
    Set<Pair> pairs = new LinkedHashSet<>();
    demands.forEach(demand -> pairs.add(new Pair(demand.from(), demand.to())));
    long count = yards.all().size();
    long wanted = Math.max(pairs.size(), Math.min(call.get(MAX_SERVICES), count * (count - 1)));
    Planner.checkSize(wanted * call.get(ROUTES), demands.size(), 1);
    Budget spare = budget.share(TIME_SHARE);
    rank(demands, budget).stream().takeWhile(p -> pairs.size() < wanted).forEach(pairs::add);
    for (int from = 0; from < count && pairs.size() < wanted; from++) {
      for (int to = 0; to < count && pairs.size() < wanted; to++) {
        if (from != to) {
          pairs.add(new Pair(from, to));
        }
      }
    }
    List<Offer> offers = new ArrayList<>();
    Set<String> names = new HashSet<>();
    int made = 0;
    for (Pair pair : pairs) {
      if (routes.containsKey(pair) || made++ % 16 != 0 || !spare.over()) {
        offers.addAll(offers(pair, names));
      } else {
        call.warn(Services.INPUT, "Time cut the generation of services short. Raise timeLimit.");
        return new Services(offers);
      }
    }
    if (wanted < count * (count - 1)) {
      call.warn(
          MAX_SERVICES,
          "Not every pair of yards has a service, and the bound holds for those that do. Raise this"
              + " to try more.");
    }
    return new Services(offers);
  }

  /** The pairs of yards on the shortest routes of the demands, the busiest first. */
  private List<Pair> rank(List<Demand> demands, Budget budget) {
    Map<Pair, Long> traffic = new LinkedHashMap<>();
    for (Demand demand : demands) {
      if (budget.over()) {
        budget.checkCancelled();
        throw Refusal.outOfTime("the time ended while services were generated. Raise timeLimit.");
      }
      for (Route route : routes(new Pair(demand.from(), demand.to()))) {
        int[] passed =
            route.stations().stream().mapToInt(yards::indexOf).filter(y -> y >= 0).toArray();
        for (int i = 0; i < passed.length; i++) {
          for (int j = i + 1; j < passed.length; j++) {
            long bonus = i == 0 || j == passed.length - 1 ? END_BONUS : 1;
            traffic.merge(new Pair(passed[i], passed[j]), bonus * demand.wagons(), Long::sum);
          }
        }
      }
    }
    return traffic.entrySet().stream()
        .sorted(Map.Entry.<Pair, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean isOnNetwork(int yard) {
    return blocks.network().stations().contains(yards.name(yard));
  }

  private List<Route> routes(Pair pair) {
    List<Route> opposite = routes.get(new Pair(pair.to(), pair.from()));
    return routes.computeIfAbsent(
        pair, p -> opposite == null ? search(p) : opposite.stream().map(Route::reversed).toList());
  }

  private List<Route> search(Pair pair) {
    return isOnNetwork(pair.from()) && isOnNetwork(pair.to())
        ? blocks.paths().shortest(yards.name(pair.from()), yards.name(pair.to()), call.get(ROUTES))
        : List.of();
  }

  private List<Offer> offers(Pair pair, Set<String> names) {
    String plain = (yards.name(pair.from()) + "-" + yards.name(pair.to())).replace('|', '/');
    String name = plain;
    for (int n = 2; !names.add(Names.key(name)); n++) {
      name = plain + " (" + n + ")";
    }
    List<Route> paths = routes(pair);
    List<Offer> offers = new ArrayList<>();
    for (Route path : paths) {
      Train train =
          new Train(
              Tracks.of(path),
              Kind.rounded(call.get(TRAIN_COST) + call.get(TRAIN_KM) * path.lengthKm()),
              call.get(MIN_WAGONS),
              call.get(MAX_WAGONS),
              call.get(MAX_TONNES));
      double wagonCost = Kind.rounded(call.get(WAGON_KM) * paths.get(0).lengthKm());
      List<String> stations = path.stations();
      offers.add(new Offer(name, stations.subList(1, stations.size() - 1), path, wagonCost, train));
    }
    return offers;
  }
}
