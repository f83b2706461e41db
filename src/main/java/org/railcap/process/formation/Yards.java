package org.railcap.process.formation;

import java.util.List;
import java.util.Map;
import org.railcap.formation.Yard;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/** The {@code stations} layer as yards. Yard {@code i} is row {@code i}. */
final class Yards {
  static final Field<Double> MAX_TRAINS =
      new Field<>(
          "max_trains",
          Kind.NON_NEGATIVE,
          "Trains that the yard can form in the period; no limit where blank.");
  static final Field<Double> MAX_SHUNT =
      new Field<>(
          "max_shunt",
          Kind.NON_NEGATIVE,
          "Wagons that the yard can reshunt in the period; no limit where blank.");
  static final Field<Double> SHUNT_T =
      new Field<>(
          "shunt_t",
          Kind.NON_NEGATIVE,
          "Tonnes per shunting move: the yard reshunts at most max_shunt times this.");
  static final LayerInput INPUT =
      LayerInput.required("stations", "The yards, where trains start and end.")
          .needs(Columns.STATION)
          .reads(MAX_TRAINS, MAX_SHUNT, SHUNT_T);

  private final Layer layer;
  private final Map<String, Row> rows;
  private final List<Yard> yards;

  Yards(Call call) {
    layer = call.get(INPUT);
    rows = layer.index(Columns.STATION);
    yards = layer.rows().stream().map(Yards::yard).toList();
  }

  private static Yard yard(Row row) {
    double none = Double.POSITIVE_INFINITY;
    if (row.isBlank(MAX_SHUNT) && !row.isBlank(SHUNT_T)) {
      row.warn(SHUNT_T, "Without max_shunt this limits nothing. Give max_shunt too.");
    }
    return new Yard(
        row.get(Columns.STATION),
        Math.floor(row.get(MAX_TRAINS, none)),
        Math.floor(row.get(MAX_SHUNT, none)),
        row.find(MAX_SHUNT).flatMap(moves -> row.find(SHUNT_T).map(t -> moves * t)).orElse(none));
  }

  Layer layer() {
    return layer;
  }

  List<Yard> all() {
    return yards;
  }

  String name(int yard) {
    return yards.get(yard).name();
  }

  /** The position of the yard at a station, or -1. */
  int indexOf(String station) {
    Row row = rows.get(station);
    return row == null ? -1 : row.index();
  }

  /** Whether a row goes from one yard to another; if not, records a fault. */
  boolean requireEnds(Row row) {
    String from = row.get(Columns.FROM);
    String to = row.get(Columns.TO);
    boolean known = row.requireKnown(Columns.FROM, from, rows.keySet(), layer.name());
    known &= row.requireKnown(Columns.TO, to, rows.keySet(), layer.name());
    if (known && from.equals(to)) {
      row.fault(Columns.TO, "it starts and ends at " + from + ". Name two different yards.");
    }
    return known && !from.equals(to);
  }
}
