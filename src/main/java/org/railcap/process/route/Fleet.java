package org.railcap.process.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railcap.frame.LayerInput;
import org.railcap.process.common.Routes;
import org.railcap.route.Element.Sort;
import org.railcap.route.Pool;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Names;
import org.railcap.table.Row;

/** Reads the pools of locomotives, wagons and crews that work each route. */
final class Fleet {
  private static final Field<Sort> RESOURCE =
      new Field<>(
          "resource",
          Kind.custom("locomotives, wagons or crews", Fleet::sort, Sort.LOCOMOTIVES),
          "What the pool consists of.");
  private static final Field<Double> COUNT =
      new Field<>("count", Kind.NON_NEGATIVE, "The units in the pool.");
  private static final Field<Double> CYCLE =
      new Field<>(
          "cycle_min",
          Kind.POSITIVE,
          "Minutes for a round trip with all waiting and rest, until the unit can leave again.");
  private static final Field<Double> CYCLE_HOURS =
      new Field<>("cycle_h", Kind.POSITIVE, "The cycle in hours, in place of cycle_min.");
  private static final Field<Double> PER_TRAIN =
      new Field<>(
          "per_train",
          Kind.POSITIVE,
          "Units that a train needs; 1 where blank, except for wagons.");
  private static final Field<Double> AVAILABLE =
      new Field<>("available", Kind.SHARE, "The share of the units fit for work; 1 where blank.");
  private static final Field<List<String>> ROUTES =
      Routes.OF_BLOCK.describedAs("The routes that the pool works; all where blank.");
  private static final Field<String> POOL =
      new Field<>("pool", Kind.name("pool"), "A name for the pool, such as its depot.");

  static final LayerInput INPUT =
      LayerInput.optional("fleet", "Pools of locomotives, wagons and crews for freight trains.")
          .needs(RESOURCE, COUNT)
          .reads(CYCLE, CYCLE_HOURS, PER_TRAIN, AVAILABLE, ROUTES, POOL);

  private Fleet() {}

  /** The pools by route. One without a name takes that of the route. */
  static Map<String, List<Pool>> read(List<Row> rows, Set<String> routes) {
    Map<String, List<Pool>> pools = new HashMap<>();
    Map<List<Object>, Row> seen = new HashMap<>();
    for (Row row : rows) {
      Sort sort = row.get(RESOURCE);
      double units = row.get(COUNT) * available(row);
      double perTrain = perTrain(row);
      double cycle = cycle(row);
      for (String route : worked(row, routes)) {
        String name = row.get(POOL, route);
        Row first = seen.putIfAbsent(List.of(route, sort, name), row);
        if (first != null) {
          row.fault(
              RESOURCE,
              "the pool is a duplicate of "
                  + first.label()
                  + ". Add the two up if either can work a train; if every train needs both, name"
                  + " them in the pool column.");
        }
        pools
            .computeIfAbsent(route, r -> new ArrayList<>())
            .add(new Pool(sort, name, units, perTrain, cycle));
      }
    }
    return pools;
  }

  private static List<String> worked(Row row, Set<String> routes) {
    List<String> named = row.get(ROUTES, List.of());
    List<String> worked =
        (named.isEmpty() ? routes : named)
            .stream()
                .distinct()
                .filter(route -> row.requireKnown(ROUTES, route, routes, "routes"))
                .toList();
    if (worked.size() > 1) {
      row.warn(
          ROUTES,
          "The pool works several routes and is credited whole to each, so their capacities cannot"
              + " all be used at once.");
    }
    return worked;
  }

  private static double available(Row row) {
    if (row.isBlank(AVAILABLE) && row.layer().has(AVAILABLE)) {
      row.warn(AVAILABLE, "The value is blank, so all units are taken to be fit for work.");
    }
    return row.get(AVAILABLE, 1.0);
  }

  private static double perTrain(Row row) {
    if (row.get(RESOURCE) == Sort.WAGONS && row.isBlank(PER_TRAIN)) {
      row.fault(PER_TRAIN, "the length of a train is missing. Give its number of wagons.");
    }
    return row.get(PER_TRAIN, 1.0);
  }

  private static double cycle(Row row) {
    if (row.isBlank(CYCLE) == row.isBlank(CYCLE_HOURS)) {
      row.fault(
          CYCLE,
          "the pool needs one cycle time. Give either cycle_min in minutes or cycle_h in hours.");
    }
    return row.get(CYCLE, 60 * row.get(CYCLE_HOURS, 1.0));
  }

  private static Sort sort(Object cell) {
    return switch (Names.key(Cells.text(cell))) {
      case "locomotives", "locomotive", "locos", "loco" -> Sort.LOCOMOTIVES;
      case "wagons", "wagon" -> Sort.WAGONS;
      case "crews", "crew" -> Sort.CREWS;
      default ->
          throw new BadValue(
              Cells.quote(cell) + " is not a resource", "Give locomotives, wagons or crews");
    };
  }
}
