package org.railcap.formation;

/** The loads and objectives of a plan, added up from its runs and flows with no solver. */
public final class Tally {
  /** What the trains of a service carry, and the limits that they have together. */
  public static final class Haul {
    private long wagons;
    private double tonnes;
    private long minWagons;
    private long maxWagons;
    private double maxTonnes;

    private Haul() {}

    public long wagons() {
      return wagons;
    }

    public double tonnes() {
      return tonnes;
    }

    public long minWagons() {
      return minWagons;
    }

    public long maxWagons() {
      return maxWagons;
    }

    public double maxTonnes() {
      return maxTonnes;
    }
  }

  private final Problem problem;
  private final Haul[] hauls;
  private final double[] loads;
  private final long[] carried;
  private double costs;
  private long trains;
  private long shunted;

  public Tally(Problem problem, Plan plan) {
    this.problem = problem;
    hauls = problem.services().stream().map(service -> new Haul()).toArray(Haul[]::new);
    loads = new double[problem.capCount()];
    carried = new long[problem.demands().size()];
    plan.runs().forEach(this::add);
    plan.flows().forEach(this::add);
  }

  private void add(Plan.Run run) {
    Service service = problem.service(run.service());
    Train route = service.routes().get(run.route());
    Haul haul = hauls[run.service()];
    haul.minWagons += (long) run.trains() * route.minWagons();
    haul.maxWagons += (long) run.trains() * route.maxWagons();
    haul.maxTonnes += run.trains() * route.maxTonnes();
    loads[problem.formingCap(service.from())] += run.trains();
    route.tracks().forEach(track -> loads[problem.trackCap(track)] += run.trains());
    costs += run.trains() * route.trainCost();
    trains += run.trains();
  }

  private void add(Plan.Flow flow) {
    Demand demand = problem.demand(flow.itinerary().demand());
    double tonnes = flow.wagons() * demand.wagonTonnes();
    carried[flow.itinerary().demand()] += flow.wagons();
    for (int leg : flow.itinerary().services()) {
      Service service = problem.service(leg);
      hauls[leg].wagons += flow.wagons();
      hauls[leg].tonnes += tonnes;
      costs += flow.wagons() * service.wagonCost();
      if (service.to() != demand.to()) {
        loads[problem.shuntCap(service.to())] += flow.wagons();
        loads[problem.shuntTonnesCap(service.to())] += tonnes;
        shunted += flow.wagons();
      }
    }
  }

  public Haul haul(int service) {
    return hauls[service];
  }

  /** How much of a cap is used. */
  public double load(int cap) {
    return loads[cap];
  }

  /** Whether a cap has no room for one more train, or for a wagon of the mean weight. */
  public boolean binds(int cap) {
    Cap limit = problem.cap(cap);
    double unit = limit.kind() == Cap.Kind.TONNES_SHUNTED ? problem.meanWagonTonnes() : 1;
    return loads[cap] + unit > limit.most() + Problem.TOLERANCE;
  }

  /** Whether the trains of a service have no room for one more wagon of the mean weight. */
  public boolean tonnesBind(int service) {
    Haul haul = hauls[service];
    return haul.wagons > 0
        && haul.tonnes + haul.tonnes / haul.wagons > haul.maxTonnes + Problem.TOLERANCE;
  }

  public long carried(int demand) {
    return carried[demand];
  }

  public long refused(int demand) {
    return problem.demand(demand).wagons() - carried[demand];
  }

  public Score score() {
    double profit = 0 - costs;
    for (int k = 0; k < carried.length; k++) {
      Demand demand = problem.demand(k);
      profit += carried[k] * demand.revenue() - refused(k) * demand.lostCost();
    }
    double unused = 0;
    for (Haul haul : hauls) {
      unused += haul.maxTonnes - haul.tonnes;
    }
    return new Score(profit, trains, shunted, Math.max(0, unused));
  }
}
