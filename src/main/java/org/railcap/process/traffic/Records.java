package org.railcap.process.traffic;

import static org.railcap.process.common.Columns.STATION;
import static org.railcap.process.common.Columns.TRAIN;
import static org.railcap.process.common.Columns.TYPE;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.table.BadValue;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.traffic.Consist;
import org.railcap.traffic.Flaw;
import org.railcap.traffic.Sighting;
import org.railcap.traffic.Stamp;
import org.railcap.traffic.Times;

/** Reads movement records, one train at a time so that a large file stays small in memory. */
final class Records {
  static final Field<Double> WEIGHT =
      new Field<>("weight_t", Kind.NON_NEGATIVE, "Gross tonnes of the train; 0 is unknown.");
  static final Field<Double> LENGTH =
      new Field<>("length_m", Kind.NON_NEGATIVE, "Length of the train in metres; 0 is unknown.");
  static final Field<String> CAUSE =
      new Field<>("cause", Kind.name("cause"), "The cause of delay.");
  private static final Field<Written> DATE =
      new Field<>(
          "date",
          Written.DATE,
          "The day of the record, or that on which its run began; needed with clock times.");
  private static final Field<Written> ARRIVE =
      new Field<>("arrive", Written.TIME, "The actual arrival.");
  private static final Field<Written> DEPART =
      new Field<>("depart", Written.TIME, "The actual departure, or the time of passing.");
  private static final Field<Written> PLAN_ARR =
      new Field<>("plan_arr", Written.TIME, "The planned arrival.");
  private static final Field<Written> PLAN_DEP =
      new Field<>("plan_dep", Written.TIME, "The planned departure.");

  static final LayerInput INPUT =
      LayerInput.required("records", "Movement records in any order, one per train and station.")
          .needs(TRAIN, STATION)
          .reads(TYPE, DATE, ARRIVE, DEPART, PLAN_ARR, PLAN_DEP, WEIGHT, LENGTH, CAUSE);
  static final Param<ZoneId> TIME_ZONE =
      Param.optional(
          "timeZone",
          Kind.custom("a time zone, as in Asia/Tehran", Records::zone, ZoneId.of("UTC")),
          "The zone of times that have no offset, so that clock changes are allowed for.");

  private final Layer layer;
  private final Optional<DateOrder> order;
  private final boolean zoned;
  private @Nullable Boolean withOffsets;

  Records(Call call) {
    layer = call.get(INPUT);
    order = DateOrder.of(call, layer, List.of(DATE, ARRIVE, DEPART, PLAN_ARR, PLAN_DEP));
    zoned = call.given(TIME_ZONE);
    if (!layer.has(ARRIVE) && !layer.has(DEPART)) {
      layer.fault(
          "there is no column arrive or depart. Add the actual times, or name yours in the fields"
              + " input, as in arrive=YOUR_NAME.");
    }
    if (!layer.has(PLAN_ARR) && !layer.has(PLAN_DEP)) {
      layer.warn("There is no column plan_arr or plan_dep, so no delays are worked out.");
    }
  }

  Layer layer() {
    return layer;
  }

  Optional<DateOrder> order() {
    return order;
  }

  /** The rows of each train, in the order in which the trains first appear. */
  Collection<List<Row>> byTrain() {
    Map<String, List<Row>> trains = new LinkedHashMap<>();
    layer
        .rows()
        .forEach(row -> trains.computeIfAbsent(row.get(TRAIN), t -> new ArrayList<>()).add(row));
    return trains.values();
  }

  /** The rows that place a train at one of the stations; the others are reported. */
  List<Sighting> sightings(List<Row> rows, Set<String> stations, LeftOut leftOut) {
    List<Sighting> sightings = new ArrayList<>(rows.size());
    for (Row row : rows) {
      String station = row.get(STATION);
      Times actual = new Times(stamp(row, ARRIVE), stamp(row, DEPART));
      Stamp first = actual.first();
      int date = row.get(DATE, Written.NOTHING).stamp(monthsFirst()).day();
      if (!stations.contains(station)) {
        leftOut.unknownStation(row, stations);
      } else if (first == null) {
        leftOut.add(row, Flaw.NO_TIME);
      } else if (date == Stamp.NONE && !first.hasDay()) {
        row.fault(DATE, "the time has no day. Give the date, or write it before the time.");
      } else {
        Times planned = new Times(stamp(row, PLAN_ARR), stamp(row, PLAN_DEP));
        Consist consist = new Consist(row.get(TYPE, ""), known(row, WEIGHT), known(row, LENGTH));
        sightings.add(
            new Sighting(row.index(), station, date, actual, planned, consist, row.get(CAUSE, "")));
      }
    }
    return sightings;
  }

  private @Nullable Stamp stamp(Row row, Field<Written> column) {
    Written cell = row.get(column, Written.NOTHING);
    if (cell.equals(Written.NOTHING)) {
      return null;
    }
    Stamp stamp = cell.stamp(monthsFirst());
    if (!stamp.hasTime() && (column.equals(PLAN_ARR) || column.equals(PLAN_DEP))) {
      row.warn(column, "No clock shows this planned time, so it gives no delay.");
    }
    if (withOffsets == null) {
      withOffsets = stamp.hasOffset();
    } else if (!zoned && withOffsets != stamp.hasOffset()) {
      row.fault(
          column,
          "some times have an offset from UTC and others have none. Set timeZone to the zone of"
              + " those without, as in Asia/Tehran.");
    }
    return stamp;
  }

  private boolean monthsFirst() {
    return order.isPresent() && order.get() == DateOrder.MDY;
  }

  private static double known(Row row, Field<Double> column) {
    double value = row.get(column, 0.0);
    return value > 0 ? value : Double.NaN;
  }

  private static ZoneId zone(Object cell) {
    try {
      return ZoneId.of(Cells.text(cell).strip());
    } catch (DateTimeException e) {
      throw new BadValue(
          Cells.quote(cell) + " is not a time zone", "Give one such as Asia/Tehran or +03:30");
    }
  }
}
