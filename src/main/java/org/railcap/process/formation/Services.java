package org.railcap.process.formation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railcap.formation.Service;
import org.railcap.formation.Train;
import org.railcap.frame.LayerInput;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/** The {@code services} table: offers, grouped into services by name. */
final class Services {
  private static final int LONGEST_TRAIN = 1_000_000;

  static final Field<String> SERVICE =
      new Field<>("service", Kind.name("service"), "The name of the service.");
  static final Field<Double> TRAIN_COST =
      new Field<>("train_cost", Kind.NON_NEGATIVE, "Cost of one train on this route.");
  static final Field<Double> WAGON_COST =
      new Field<>(
          "wagon_cost",
          Kind.NON_NEGATIVE,
          "Cost of carrying one wagon; the same on all routes of a service.");
  static final Field<Integer> MIN_WAGONS =
      new Field<>(
          "min_wagons",
          Kind.whole(0, LONGEST_TRAIN),
          "Least wagons per train. No train runs empty, so blank and 0 mean 1.");
  static final Field<Integer> MAX_WAGONS =
      new Field<>("max_wagons", Kind.whole(1, LONGEST_TRAIN), "Most wagons per train.");
  static final Field<Double> MAX_TONNES =
      new Field<>("max_tonnes", Kind.POSITIVE, "Most tonnes per train.");

  static final LayerInput INPUT =
      LayerInput.optional(
              "services",
              "The direct trains that may run, a row per route; generated if not given.")
          .needs(SERVICE, Columns.FROM, Columns.TO, TRAIN_COST, WAGON_COST, MAX_WAGONS, MAX_TONNES)
          .reads(Columns.VIA, MIN_WAGONS);

  private final List<Offer> offers;
  private final List<List<Offer>> grouped;

  Services(List<Offer> offers) {
    this.offers = offers;
    grouped =
        List.copyOf(
            offers.stream()
                .collect(
                    Collectors.groupingBy(Offer::service, LinkedHashMap::new, Collectors.toList()))
                .values());
  }

  /** Reads the table. Offer {@code i} is row {@code i}, unless the run is refused for faults. */
  static Services read(Layer layer, Yards yards, BlockLayer blocks) {
    Map<String, List<Row>> earlier = new HashMap<>();
    List<Offer> offers = new ArrayList<>();
    for (Row row : layer.rows()) {
      if (row.get(SERVICE).contains("|")) {
        row.fault(
            SERVICE, "the name contains |, which separates services in itineraries. Rename it.");
      }
      List<Row> siblings = earlier.computeIfAbsent(row.get(SERVICE), name -> new ArrayList<>());
      if (!siblings.isEmpty() && !row.isFaulty(SERVICE)) {
        compare(row, siblings);
      }
      siblings.add(row);
      if (yards.requireEnds(row) && fits(row)) {
        path(row, blocks).map(path -> offer(row, path)).ifPresent(offers::add);
      }
    }
    return new Services(offers);
  }

  /** Between neighbours a blank via means their own block, even where another way is shorter. */
  private static Optional<Route> path(Row row, BlockLayer blocks) {
    String from = row.get(Columns.FROM);
    return blocks
        .network()
        .between(from, row.get(Columns.TO))
        .filter(block -> via(row).isEmpty())
        .map(block -> Route.from(from, List.of(block)))
        .or(() -> blocks.route(row));
  }

  private static void compare(Row row, List<Row> siblings) {
    Row first = siblings.get(0);
    for (Field<?> shared : List.of(Columns.FROM, Columns.TO, WAGON_COST)) {
      if (!first.isFaulty(shared) && !row.find(shared).equals(first.find(shared))) {
        row.fault(
            shared,
            "it differs from "
                + first.label()
                + " of the same service. Make them equal, or give this row another service name.");
      }
    }
    siblings.stream()
        .filter(other -> via(other).equals(via(row)))
        .findFirst()
        .ifPresent(
            other ->
                row.fault(
                    Columns.VIA,
                    "the service has this route in "
                        + other.label()
                        + " too. Remove one row, or give it another via or service name."));
  }

  private static boolean fits(Row row) {
    boolean fits = row.get(MIN_WAGONS, 1) <= row.get(MAX_WAGONS);
    if (!fits && !row.isFaulty(MAX_WAGONS)) {
      row.fault(MIN_WAGONS, "it is above max_wagons. Lower it, or raise max_wagons.");
    }
    return fits;
  }

  private static List<String> via(Row row) {
    return row.get(Columns.VIA, List.of());
  }

  private static Offer offer(Row row, Route path) {
    Train train =
        new Train(
            Tracks.of(path),
            row.get(TRAIN_COST),
            Math.max(1, row.get(MIN_WAGONS, 1)),
            row.get(MAX_WAGONS),
            row.get(MAX_TONNES));
    return new Offer(row.get(SERVICE), via(row), path, row.get(WAGON_COST), train);
  }

  List<Offer> offers() {
    return offers;
  }

  /** The offers of a service, in the order of its routes. */
  List<Offer> of(int service) {
    return grouped.get(service);
  }

  List<Service> model(Yards yards) {
    List<Service> services = new ArrayList<>();
    for (List<Offer> routes : grouped) {
      Offer first = routes.get(0);
      services.add(
          new Service(
              first.service(),
              yards.indexOf(first.path().origin()),
              yards.indexOf(first.path().destination()),
              first.wagonCost(),
              routes.stream().map(Offer::train).toList()));
    }
    return services;
  }
}
