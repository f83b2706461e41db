package org.railcap.formation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The problem over some of its itineraries, and the services that they ride, as a programme with a
 * variable for the wagons on each itinerary and for the trains on each route.
 */
final class PathModel {
  /** Fewer wagons than this on an itinerary are an artefact of an approximate solution. */
  private static final double NOISE = 0.01;

  private enum Part {
    TRAINS,
    MAX_WAGONS,
    MIN_WAGONS,
    MAX_TONNES,
    CAP,
    DEMAND
  }

  private record Key(Part part, int index, int route) {}

  /** The first train variable of a service, and its three rows. */
  private record Pool(int trains, int maxWagons, int minWagons, int maxTonnes) {}

  private final Problem problem;
  private final Programme programme = new Programme();
  private final List<double[]> losses = new ArrayList<>();
  private final Map<Itinerary, Integer> flows = new LinkedHashMap<>();
  private final List<List<Itinerary>> ofDemand = new ArrayList<>();
  private final Map<Integer, Pool> pools = new TreeMap<>();
  private final Map<Integer, Integer> caps = new TreeMap<>();
  private final Map<Cut, Integer> cuts = new LinkedHashMap<>();

  /** The itineraries must all differ. */
  PathModel(Problem problem, Collection<Itinerary> itineraries, Collection<Cut> cuts) {
    this.problem = problem;
    for (Demand demand : problem.demands()) {
      programme.row(new Key(Part.DEMAND, ofDemand.size(), 0), demand.required(), demand.wagons());
      ofDemand.add(new ArrayList<>());
    }
    itineraries.forEach(this::add);
    cuts.forEach(this::add);
  }

  private void add(Itinerary itinerary) {
    Demand demand = problem.demand(itinerary.demand());
    int trainLoad = problem.service(itinerary.services().get(0)).routes().get(0).maxWagons();
    double size = Math.max(1, Math.min(demand.wagons(), trainLoad));
    int wagons =
        variable(itinerary, demand.wagons() + 1, size, o -> o.perWagon(problem, itinerary));
    flows.put(itinerary, wagons);
    ofDemand.get(itinerary.demand()).add(itinerary);
    programme.add(itinerary.demand(), wagons, 1);
    for (int service : itinerary.services()) {
      Pool pool = pools.computeIfAbsent(service, this::newPool);
      programme.add(pool.maxWagons(), wagons, 1);
      programme.add(pool.minWagons(), wagons, -1);
      programme.add(pool.maxTonnes(), wagons, demand.wagonTonnes());
    }
    for (int service : itinerary.transfers()) {
      int yard = problem.service(service).to();
      charge(problem.shuntCap(yard), wagons, 1);
      charge(problem.shuntTonnesCap(yard), wagons, demand.wagonTonnes());
    }
  }

  private Pool newPool(int service) {
    Pool pool =
        new Pool(
            losses.size(),
            programme.rowAtMost(new Key(Part.MAX_WAGONS, service, 0), 0),
            programme.rowAtMost(new Key(Part.MIN_WAGONS, service, 0), 0),
            programme.rowAtMost(new Key(Part.MAX_TONNES, service, 0), 0));
    List<Train> routes = problem.service(service).routes();
    for (int r = 0; r < routes.size(); r++) {
      Train train = routes.get(r);
      Key key = new Key(Part.TRAINS, service, r);
      int trains = variable(key, Double.POSITIVE_INFINITY, 1, o -> o.perTrain(train));
      programme.add(pool.maxWagons(), trains, -train.maxWagons());
      programme.add(pool.minWagons(), trains, train.minWagons());
      programme.add(pool.maxTonnes(), trains, -train.maxTonnes());
      for (int cap : problem.capsOfTrain(service, r)) {
        charge(cap, trains, 1);
      }
    }
    return pool;
  }

  private int variable(Object key, double most, double size, ToDoubleFunction<Objective> loss) {
    double[] each = new double[Objective.COUNT];
    Arrays.setAll(each, i -> loss.applyAsDouble(Objective.ALL.get(i)));
    losses.add(each);
    return programme.variable(key, most, size);
  }

  private void charge(int cap, int variable, double amount) {
    if (problem.cap(cap).applies()) {
      int row =
          caps.computeIfAbsent(
              cap, c -> programme.rowAtMost(new Key(Part.CAP, c, 0), problem.cap(c).most()));
      programme.add(row, variable, amount);
    }
  }

  private void add(Cut cut) {
    int row = programme.rowAtMost(cut, cut.allowance());
    cuts.put(cut, row);
    cut.credits()
        .forEach(
            (service, credits) -> {
              Pool pool = pools.computeIfAbsent(service, this::newPool);
              for (int r = 0; r < credits.size(); r++) {
                programme.add(row, pool.trains() + r, -credits.get(r));
              }
            });
    cut.sizes()
        .forEach(
            (demand, size) -> {
              for (Itinerary itinerary : ofDemand.get(demand)) {
                if (cut.catches(itinerary)) {
                  programme.add(row, variable(itinerary), size);
                }
              }
            });
  }

  private int variable(Itinerary itinerary) {
    return Objects.requireNonNull(flows.get(itinerary));
  }

  Problem problem() {
    return problem;
  }

  Programme programme() {
    return programme;
  }

  /** The row of each cap that the model has. */
  Map<Integer, Integer> capRows() {
    return caps;
  }

  /** What a unit of each variable costs at some rates. */
  double[] costs(Rates rates) {
    return losses.stream().mapToDouble(rates::weigh).toArray();
  }

  /** The values of the variables in a plan, whose itineraries must be in the model. */
  double[] values(Plan plan) {
    double[] values = new double[losses.size()];
    plan.flows().forEach(flow -> values[variable(flow.itinerary())] = flow.wagons());
    for (Plan.Run run : plan.runs()) {
      values[Objects.requireNonNull(pools.get(run.service())).trains() + run.route()] =
          run.trains();
    }
    return values;
  }

  Point point(double[] values) {
    Map<Itinerary, Double> wagons = new LinkedHashMap<>();
    flows.forEach((itinerary, variable) -> wagons.put(itinerary, values[variable]));
    wagons.values().removeIf(count -> count < NOISE);
    Map<Integer, double[]> trains = new TreeMap<>();
    pools.forEach(
        (service, pool) -> {
          int end = pool.trains() + problem.service(service).routes().size();
          trains.put(service, Arrays.copyOfRange(values, pool.trains(), end));
        });
    double[] total = Objective.ALL.stream().mapToDouble(o -> o.base(problem)).toArray();
    for (int j = 0; j < values.length; j++) {
      for (int i = 0; i < total.length; i++) {
        total[i] += values[j] * losses.get(j)[i];
      }
    }
    return new Point(wagons, trains, total);
  }

  Duals duals(Criterion.Plane plane, double[] prices) {
    Map<Integer, Double> capPrices = new TreeMap<>();
    caps.forEach((cap, row) -> capPrices.put(cap, prices[row]));
    Map<Integer, Duals.Pooled> pooled = new TreeMap<>();
    pools.forEach(
        (service, pool) ->
            pooled.put(
                service,
                new Duals.Pooled(
                    prices[pool.maxWagons()], prices[pool.minWagons()], prices[pool.maxTonnes()])));
    List<Duals.PricedCut> priced = new ArrayList<>();
    cuts.forEach((cut, row) -> priced.add(new Duals.PricedCut(cut, prices[row])));
    priced.removeIf(cut -> cut.price() <= 0);
    return new Duals(plane, capPrices, pooled, priced);
  }
}
