package org.railcap.process.station;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railcap.frame.LayerInput;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/** The stations layer, to which the rows of the other tables are joined by name. */
final class Stations {
  static final Field<Integer> RD_TRACKS =
      new Field<>("rd_tracks", Kind.COUNT, "Receiving and departure tracks.");
  static final Field<Double> TRAINS =
      new Field<>("trains", Kind.NON_NEGATIVE, "Trains in the period, both directions together.");
  static final Field<Double> MINUTES =
      new Field<>("minutes", Kind.POSITIVE, "Minutes for which one train occupies its track.");
  static final LayerInput INPUT =
      LayerInput.required("stations", "One row per station.")
          .needs(Columns.STATION)
          .reads(RD_TRACKS);

  private final Map<String, Row> byName;

  Stations(Layer layer) {
    byName = layer.index(Columns.STATION);
  }

  /** The rows of a table by the row of their station; an unknown station is a fault. */
  Map<Row, List<Row>> join(Optional<Layer> table) {
    Map<Row, List<Row>> joined = new LinkedHashMap<>();
    for (Row row : table.map(Layer::rows).orElse(List.of())) {
      String name = row.get(Columns.STATION);
      if (row.requireKnown(Columns.STATION, name, byName.keySet(), INPUT.name())) {
        joined.computeIfAbsent(byName.get(name), station -> new ArrayList<>()).add(row);
      }
    }
    return joined;
  }

  /** Records a fault for each row that repeats a name, as it would be counted twice. */
  static void requireDistinct(List<Row> rows, Field<String> key) {
    Map<String, Row> seen = new LinkedHashMap<>();
    for (Row row : rows) {
      row.find(key)
          .map(name -> seen.putIfAbsent(name, row))
          .ifPresent(
              first ->
                  row.fault(
                      key,
                      row.get(key)
                          + " is a duplicate of "
                          + first.label()
                          + ". Join the two rows, or give them different names."));
    }
  }
}
