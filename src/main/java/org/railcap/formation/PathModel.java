package org.railcap.formation;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The problem over some of its itineraries, as a linear or an integer programme that can grow. A
 * service enters with the first itinerary that rides it. The criterion is minimised through planes
 * below it, so one model serves every method.
 */
final class PathModel {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final double NOISE = 1e-9;

  private record Pool(
      List<MPVariable> trains, MPConstraint most, MPConstraint least, MPConstraint tonnes) {}

  private record Order(
      MPVariable refused,
      MPConstraint row,
      Map<Itinerary, MPVariable> wagons,
      List<Map.Entry<Cut, MPConstraint>> cuts) {}

  private final Problem problem;
  private final MPSolver solver;
  private final boolean whole;
  private final double unit;
  private final MPVariable height;
  private final List<MPVariable> losses = new ArrayList<>();
  private final List<MPConstraint> lossRows = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private final Map<Integer, Pool> pools = new TreeMap<>();
  private final Map<Integer, MPConstraint> caps = new TreeMap<>();
  private final List<Map.Entry<Cut, MPConstraint>> cuts = new ArrayList<>();
  private final List<Map.Entry<Criterion.Plane, MPConstraint>> planes = new ArrayList<>();

  /**
   * Starts a model with no itineraries.
   *
   * @param unit the amount of the criterion that the solver sees as 1
   */
  PathModel(Problem problem, MPSolver solver, double unit) {
    this.problem = problem;
    this.solver = solver;
    this.whole = solver.isMip();
    this.unit = unit;
    height = solver.makeNumVar(-FREE, FREE, "");
    solver.objective().setCoefficient(height, 1);
    for (Objective objective : Objective.ALL) {
      MPVariable loss = solver.makeVar(-FREE, FREE, whole && objective.isWhole(problem), "");
      MPConstraint row = solver.makeConstraint(-objective.base(problem), -objective.base(problem));
      row.setCoefficient(loss, -1);
      losses.add(loss);
      lossRows.add(row);
    }
    for (Demand demand : problem.demands()) {
      MPVariable refused = solver.makeVar(0, demand.maxRefused(), whole, "");
      MPConstraint row = solver.makeConstraint(demand.wagons(), demand.wagons());
      row.setCoefficient(refused, 1);
      orders.add(new Order(refused, row, new LinkedHashMap<>(), new ArrayList<>()));
    }
  }

  /** Adds an itinerary, and tells whether it is new. */
  boolean add(Itinerary itinerary) {
    Order order = orders.get(itinerary.demand());
    if (order.wagons().containsKey(itinerary)) {
      return false;
    }
    double tonnes = problem.demand(itinerary.demand()).wagonTonnes();
    MPVariable wagons = solver.makeVar(0, FREE, whole, "");
    order.wagons().put(itinerary, wagons);
    order.row().setCoefficient(wagons, 1);
    for (Objective o : Objective.ALL) {
      lossRows.get(o.index()).setCoefficient(wagons, o.perWagon(problem, itinerary));
    }
    for (int service : itinerary.services()) {
      Pool pool = pool(service);
      pool.most().setCoefficient(wagons, 1);
      pool.least().setCoefficient(wagons, 1);
      pool.tonnes().setCoefficient(wagons, tonnes);
    }
    for (int service : itinerary.transfers()) {
      int yard = problem.service(service).to();
      charge(problem.shuntCap(yard), wagons, 1);
      charge(problem.shuntTonnesCap(yard), wagons, tonnes);
    }
    order.cuts().forEach(cut -> enter(cut.getKey(), cut.getValue(), itinerary, wagons));
    return true;
  }

  private Pool pool(int service) {
    return pools.computeIfAbsent(service, this::newPool);
  }

  private Pool newPool(int service) {
    Pool pool =
        new Pool(
            new ArrayList<>(),
            solver.makeConstraint(-FREE, 0),
            solver.makeConstraint(0, FREE),
            solver.makeConstraint(-FREE, 0));
    for (Train route : problem.service(service).routes()) {
      MPVariable trains = solver.makeVar(0, FREE, whole, "");
      pool.most().setCoefficient(trains, -route.maxWagons());
      pool.least().setCoefficient(trains, -route.minWagons());
      pool.tonnes().setCoefficient(trains, -route.maxTonnes());
      Objective.ALL.forEach(o -> lossRows.get(o.index()).setCoefficient(trains, o.perTrain(route)));
      for (int cap : problem.capsOfTrain(service, pool.trains().size())) {
        charge(cap, trains, 1);
      }
      pool.trains().add(trains);
    }
    return pool;
  }

  private void charge(int cap, MPVariable variable, double amount) {
    if (problem.cap(cap).applies()) {
      MPConstraint row =
          caps.computeIfAbsent(cap, c -> solver.makeConstraint(-FREE, problem.cap(c).most()));
      row.setCoefficient(variable, row.getCoefficient(variable) + amount);
    }
  }

  void add(Cut cut) {
    MPConstraint row = solver.makeConstraint(-FREE, cut.allowance());
    cuts.add(Map.entry(cut, row));
    cut.credits()
        .forEach(
            (service, credits) -> {
              for (int r = 0; r < credits.size(); r++) {
                row.setCoefficient(pool(service).trains().get(r), -credits.get(r));
              }
            });
    cut.sizes()
        .forEach(
            (demand, size) -> {
              Order order = orders.get(demand);
              order.cuts().add(Map.entry(cut, row));

              order.wagons().forEach((itinerary, wagons) -> enter(cut, row, itinerary, wagons));
            });
  }

  private static void enter(Cut cut, MPConstraint row, Itinerary itinerary, MPVariable wagons) {
    if (cut.catches(itinerary)) {
      row.setCoefficient(wagons, cut.sizes().getOrDefault(itinerary.demand(), 0.0));
    }
  }

  void add(Criterion.Plane plane) {
    MPConstraint row = solver.makeConstraint(plane.constant() / unit, FREE);
    row.setCoefficient(height, 1);
    for (Objective o : Objective.ALL) {
      row.setCoefficient(losses.get(o.index()), -plane.rates().of(o) / unit);
    }
    planes.add(Map.entry(plane, row));
  }

  /** Rules out plans whose loss on an objective is above {@code most}. */
  void limit(Objective objective, double most) {
    losses.get(objective.index()).setUb(most + Problem.TOLERANCE);
  }

  /** Lets caps be exceeded, and minimises that instead: a train counts as twenty wagons. */
  void stretchCaps() {
    solver.objective().clear();
    caps.forEach(
        (cap, row) -> {
          MPVariable excess = solver.makeNumVar(0, FREE, "");
          row.setCoefficient(excess, -1);
          double cost =
              switch (problem.cap(cap).kind()) {
                case TRAINS_FORMED, TRAINS_PASSING -> 20;
                case WAGONS_SHUNTED -> 1;
                case TONNES_SHUNTED -> 1 / problem.meanWagonTonnes();
              };
          solver.objective().setCoefficient(excess, cost);
        });
  }

  /** Offers the solver a plan to start from. Its itineraries must be in the model. */
  void hint(Plan plan) {
    double[] values = new double[solver.numVariables()];
    Tally tally = new Tally(problem, plan);
    for (Plan.Run run : plan.runs()) {
      values[pool(run.service()).trains().get(run.route()).index()] = run.trains();
    }
    for (Plan.Flow flow : plan.flows()) {
      MPVariable wagons = orders.get(flow.itinerary().demand()).wagons().get(flow.itinerary());
      values[Objects.requireNonNull(wagons).index()] = flow.wagons();
    }
    for (int k = 0; k < orders.size(); k++) {
      values[orders.get(k).refused().index()] = tally.refused(k);
    }
    double[] lost = tally.score().losses();
    Objective.ALL.forEach(o -> values[losses.get(o.index()).index()] = lost[o.index()]);
    values[height.index()] =
        planes.stream()
            .mapToDouble(p -> (p.getKey().constant() + p.getKey().rates().weigh(lost)) / unit)
            .max()
            .orElse(0);
    solver.setHint(solver.variables(), values);
  }

  Collection<Itinerary> itineraries(int demand) {
    return orders.get(demand).wagons().keySet();
  }

  /** The last solution. It must be read before the model changes, as must the duals. */
  Point point() {
    Map<Itinerary, Double> flows = new LinkedHashMap<>();
    for (Order order : orders) {
      order.wagons().forEach((itinerary, wagons) -> flows.put(itinerary, wagons.solutionValue()));
    }
    flows.values().removeIf(wagons -> wagons < Problem.TOLERANCE);
    Map<Integer, double[]> trains = new TreeMap<>();
    pools.forEach(
        (service, pool) ->
            trains.put(
                service, pool.trains().stream().mapToDouble(MPVariable::solutionValue).toArray()));
    trains.values().removeIf(counts -> Arrays.stream(counts).sum() < Problem.TOLERANCE);
    double[] lost = losses.stream().mapToDouble(MPVariable::solutionValue).toArray();
    return new Point(flows, trains, lost, height.solutionValue() * unit);
  }

  /** The bound that an integer solver has proved for this model. */
  double bound() {
    return solver.objective().bestBound() * unit;
  }

  Duals duals() {
    Map<Integer, Double> capPrices = new TreeMap<>();
    caps.forEach((cap, row) -> capPrices.put(cap, price(row, -1)));
    Map<Integer, Duals.Pooled> pooled = new TreeMap<>();
    pools.forEach(
        (s, pool) ->
            pooled.put(s, new Duals.Pooled(price(pool.most(), -1), price(pool.tonnes(), -1))));
    List<Duals.PricedCut> priced =
        cuts.stream()
            .map(cut -> new Duals.PricedCut(cut.getKey(), price(cut.getValue(), -1)))
            .filter(cut -> cut.price() > NOISE * unit)
            .toList();
    return new Duals(blendedPlane(), capPrices, pooled, priced);
  }

  /** The mean of the planes, weighted by their duals. It too lies below the criterion. */
  private Criterion.Plane blendedPlane() {
    double total = planes.stream().mapToDouble(plane -> price(plane.getValue(), 1)).sum();
    double constant = 0;
    Rates rates = Rates.none();
    for (Map.Entry<Criterion.Plane, MPConstraint> plane : planes) {
      double share = total > 0 ? price(plane.getValue(), 1) / total : 1.0 / planes.size();
      constant += share * plane.getKey().constant();
      rates = rates.plus(share, plane.getKey().rates());
    }
    return new Criterion.Plane(constant, rates);
  }

  private double price(MPConstraint row, int sign) {
    return Math.max(0, sign * row.dualValue()) * unit;
  }
}
