package org.railcap.process.formation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.railcap.formation.Plan;
import org.railcap.formation.Problem;
import org.railcap.formation.Service;
import org.railcap.formation.Tally;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.RouteLines;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Sheet;
import org.railcap.table.Table;

/** Writes the trains, the itineraries and the services of a plan. */
final class PlanTables {
  static final Field<List<String>> LIMIT_BY =
      new Field<>(
          "limit_by", Kind.listOf(Kind.TEXT), "The limits that leave no room, separated by |.");
  static final Field<List<String>> LEGS =
      new Field<>("services", Kind.listOf(Kind.TEXT), "The services ridden, in order.");
  private static final Field<List<String>> TRANSFERS =
      new Field<>("shunt_at", Kind.STATIONS, "The yards where the wagons change trains.");
  private static final Field<Integer> SVC_WAGONS =
      new Field<>("svc_wagons", Kind.COUNT, "Wagons on all trains of the service, on any route.");
  private static final Field<Double> SVC_TONNES =
      new Field<>("svc_tonnes", Kind.NON_NEGATIVE, "Tonnes on all trains of the service.");

  static final Output TRAINS =
      Output.table("trains", "The trains to run, a line for each service and route.")
          .adds(Services.SERVICE, Columns.VIA, ScoreTables.TRAINS, Columns.FROM, Columns.TO)
          .adds(Columns.LENGTH.describedAs("Length of the route in km."), SVC_WAGONS, SVC_TONNES)
          .adds(
              Columns.UTILISATION.describedAs(
                  "How full the trains of the service are, by wagons or tonnes, in per cent."),
              LIMIT_BY);
  static final Output ITINERARIES =
      Output.table("itineraries", "The services that the wagons of each demand ride.")
          .adds(Demands.DEMAND, LEGS, Demands.WAGONS.describedAs("Wagons on this itinerary."))
          .adds(TRANSFERS);
  static final Output SERVICES =
      Output.table("services", "The services given or generated, with the trains on each route.")
          .fills(Services.SERVICE, Columns.FROM, Columns.TO, Columns.VIA, Services.TRAIN_COST)
          .fills(Services.WAGON_COST, Services.MIN_WAGONS, Services.MAX_WAGONS, Services.MAX_TONNES)
          .adds(ScoreTables.TRAINS);

  private final Call call;
  private final Solved solved;
  private final Problem problem;

  PlanTables(Call call, Solved solved) {
    this.call = call;
    this.solved = solved;
    problem = solved.problem();
  }

  /** Trains follow the lines of their blocks, or else go straight from yard to yard. */
  Table trains(BlockLayer blocks, Yards yards) {
    boolean overBlocks = blocks.layer().hasGeometry();
    Sheet sheet = call.table(TRAINS).crsOf(overBlocks ? blocks.layer() : yards.layer());
    for (Plan.Run run : solved.result().plan().runs()) {
      Offer offer = solved.offer(run);
      Tally.Haul haul = solved.tally().haul(run.service());
      double full =
          Math.max((double) haul.wagons() / haul.maxWagons(), haul.tonnes() / haul.maxTonnes());
      identify(sheet.add(), offer)
          .set(ScoreTables.TRAINS, run.trains())
          .set(Columns.LENGTH, offer.path().lengthKm())
          .set(SVC_WAGONS, Math.toIntExact(haul.wagons()))
          .set(SVC_TONNES, haul.tonnes())
          .set(Columns.UTILISATION, 100 * full)
          .set(LIMIT_BY, binding(run.service()))
          .geometry(overBlocks ? RouteLines.of(blocks, offer.path()) : straight(offer, yards));
    }
    return sheet.table();
  }

  private List<String> binding(int service) {
    Tally.Haul haul = solved.tally().haul(service);
    List<String> limits = new ArrayList<>();
    if (haul.wagons() == haul.minWagons()) {
      limits.add(Services.MIN_WAGONS.name());
    }
    if (haul.wagons() == haul.maxWagons()) {
      limits.add(Services.MAX_WAGONS.name());
    }
    if (solved.tally().tonnesBind(service)) {
      limits.add(Services.MAX_TONNES.name());
    }
    return limits;
  }

  private static @Nullable Geometry straight(Offer offer, Yards yards) {
    Coordinate[] points =
        offer.path().stations().stream()
            .map(yards::indexOf)
            .filter(yard -> yard >= 0)
            .flatMap(yard -> yards.layer().row(yard).geometry().stream())
            .map(shape -> shape.getCentroid().getCoordinate())
            .toArray(Coordinate[]::new);
    return points.length < 2 ? null : new GeometryFactory().createLineString(points);
  }

  Table itineraries() {
    Sheet sheet = call.table(ITINERARIES);
    List<Plan.Flow> flows = new ArrayList<>(solved.result().plan().flows());
    flows.sort(
        Comparator.comparingInt((Plan.Flow flow) -> flow.itinerary().demand())
            .thenComparingInt(flow -> -flow.wagons()));
    for (Plan.Flow flow : flows) {
      List<Service> legs = flow.itinerary().services().stream().map(problem::service).toList();
      sheet
          .add()
          .set(Demands.DEMAND, problem.demand(flow.itinerary().demand()).name())
          .set(LEGS, legs.stream().map(Service::name).toList())
          .set(Demands.WAGONS, flow.wagons())
          .set(
              TRANSFERS,
              legs.stream().skip(1).map(s -> problem.yards().get(s.from()).name()).toList());
    }
    return sheet.table();
  }

  void services() {
    Map<Offer, Integer> trains = new HashMap<>();
    solved.result().plan().runs().forEach(run -> trains.put(solved.offer(run), run.trains()));
    Optional<Layer> given = call.find(Services.INPUT);
    Sheet sheet = given.map(l -> call.annotate(SERVICES, l)).orElseGet(() -> call.table(SERVICES));
    List<Offer> offers = solved.services().offers();
    for (int i = 0; i < offers.size(); i++) {
      Offer offer = offers.get(i);
      Sheet.Entry entry = given.isPresent() ? sheet.row(i) : describe(sheet.add(), offer);
      entry.set(ScoreTables.TRAINS, trains.getOrDefault(offer, 0));
    }
  }

  private static Sheet.Entry identify(Sheet.Entry entry, Offer offer) {
    return entry
        .set(Services.SERVICE, offer.service())
        .set(Columns.VIA, offer.via())
        .set(Columns.FROM, offer.path().origin())
        .set(Columns.TO, offer.path().destination());
  }

  private static Sheet.Entry describe(Sheet.Entry entry, Offer offer) {
    return identify(entry, offer)
        .set(Services.TRAIN_COST, offer.train().trainCost())
        .set(Services.WAGON_COST, offer.wagonCost())
        .set(Services.MIN_WAGONS, offer.train().minWagons())
        .set(Services.MAX_WAGONS, offer.train().maxWagons())
        .set(Services.MAX_TONNES, offer.train().maxTonnes());
  }
}
