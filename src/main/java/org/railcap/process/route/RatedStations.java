package org.railcap.process.route;

import static org.railcap.process.common.Columns.CAPACITY;
import static org.railcap.process.common.Columns.RESIDUAL;
import static org.railcap.process.common.Columns.STATION;
import static org.railcap.process.common.Columns.UTILISATION;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railcap.frame.LayerInput;
import org.railcap.network.Network;
import org.railcap.process.common.Limiting;
import org.railcap.route.Element;
import org.railcap.route.RatedStation;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/** Reads stations as StationCapacity returns them, and tells of each that can limit nothing. */
final class RatedStations {
  private static final Field<Double> PER_PAIR =
      new Field<>(
          "per_pair",
          Kind.POSITIVE,
          "Trains of the capacity that one freight pair takes: 2 where blank, 1 if the limiting"
              + " yard serves one direction.");

  static final LayerInput INPUT =
      LayerInput.optional("stations", "Stations as StationCapacity returns them.")
          .needs(STATION)
          .reads(
              CAPACITY.describedAs("Trains of all types in the period."),
              RESIDUAL.describedAs("Trains that can be added in the period."),
              UTILISATION)
          .reads(Limiting.FIXED_TRAINS, Limiting.PERIOD, PER_PAIR);

  private RatedStations() {}

  /** The stations that have a capacity, by name. */
  static Map<String, RatedStation> read(Layer layer, Network network) {
    Map<String, Row> rows = layer.index(STATION);
    Map<String, RatedStation> rated = new HashMap<>();
    if (!layer.has(CAPACITY)) {
      layer.warn(
          CAPACITY, "The stations are not rated and limit nothing. Run StationCapacity first.");
      return rated;
    }
    List<String> absent = network.stations().stream().filter(s -> !rows.containsKey(s)).toList();
    if (!absent.isEmpty()) {
      layer.warn(
          "Stations of the blocks that are not in this layer are taken to limit nothing: "
              + Cells.quote(String.join(", ", absent))
              + " ("
              + absent.size()
              + " in all).");
    }
    rows.forEach(
        (name, row) -> {
          if (row.isBlank(CAPACITY)) {
            row.warn(CAPACITY, "The station has no capacity figure and is taken to limit nothing.");
          } else if (!network.stations().contains(name)) {
            row.warn(STATION, "The station is on no block and limits nothing. Check its name.");
          } else {
            rated.put(name, station(name, row));
          }
        });
    return rated;
  }

  private static RatedStation station(String name, Row row) {
    double period = row.get(Limiting.PERIOD, Element.DAY_MINUTES);
    if (period != Element.DAY_MINUTES) {
      row.warn(
          Limiting.PERIOD, "The period is not a day, so its figures are scaled to 1440 minutes.");
    }
    if (row.isBlank(RESIDUAL)) {
      row.warn(
          RESIDUAL,
          "The residual is not given, so all of the capacity but fix_trains is taken to be open to"
              + " the freight of the route.");
    }
    return new RatedStation(
        name,
        row.get(CAPACITY),
        row.get(RESIDUAL, Double.NaN),
        row.get(Limiting.FIXED_TRAINS, 0.0),
        row.get(UTILISATION, Double.NaN),
        period,
        row.get(PER_PAIR, 2.0));
  }
}
