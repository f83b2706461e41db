package org.railcap.process.metro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.geo.Geodesy;
import org.railcap.metro.MetroLine;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/**
 * The stations layer read as a {@link MetroLine}.
 *
 * @param rows the row of each station of the line
 * @param indexes the stations by name
 */
record LineLayer(Layer layer, MetroLine line, List<Row> rows, Map<String, Integer> indexes) {
  private static final double KMH_PER_METRE_A_SECOND = 3.6;

  private static final Field<Double> SEQ =
      new Field<>("seq", Kind.NUMBER, "The place along the line; direction fwd runs upwards.");
  static final Field<Double> RUN_S =
      new Field<>(
          "run_s",
          Kind.between(0, 86_400),
          "Seconds to the next station at line speed, both ways; blank at the last.");
  private static final Field<Boolean> MUST_STOP_HERE =
      new Field<>("must_stop", Kind.FLAG, "Whether no trip may skip the station.");

  static final LayerInput STATIONS =
      LayerInput.required("stations", "The stations of one metro line.")
          .needs(Columns.STATION, SEQ)
          .reads(RUN_S, MUST_STOP_HERE);
  static final Param<List<String>> MUST_STOP =
      Param.optional(
          "mustStop",
          Kind.STATIONS,
          "Stations that no trip may skip, beside those marked must_stop.");
  static final Param<Double> SPEED =
      Param.optional(
          "speedKmh",
          Kind.atLeast(1),
          "Line speed in km/h, to estimate a blank run_s from the straight distance to the next"
              + " station.");

  /** Reads the line; without two stations the run ends here. */
  static LineLayer read(Call call) {
    Layer layer = call.get(STATIONS);
    layer.index(Columns.STATION);
    layer.index(SEQ);
    if (layer.size() < 2) {
      layer.fault("a line needs at least two stations. Add the others.");
    }
    call.stopOnFaults();
    List<Row> rows = layer.rows().stream().sorted(Comparator.comparing(r -> r.get(SEQ))).toList();
    List<String> mustStop = call.find(MUST_STOP).orElse(List.of());
    List<MetroLine.Station> stations = new ArrayList<>();
    Map<String, Integer> indexes = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      String name = row.get(Columns.STATION);
      double run = i + 1 < rows.size() ? runSeconds(call, row, rows.get(i + 1)) : 0;
      boolean always = row.get(MUST_STOP_HERE, false) || mustStop.contains(name);
      stations.add(new MetroLine.Station(name, run, always));
      indexes.put(name, i);
    }
    for (String name : mustStop) {
      if (!indexes.containsKey(name)) {
        call.fault(MUST_STOP, Row.unknown(name, indexes.keySet(), STATIONS.name()));
      }
    }
    return new LineLayer(layer, new MetroLine(stations), rows, indexes);
  }

  /** The station that a cell of another table names; an unknown one is recorded as a fault. */
  Optional<Integer> station(Row row, Field<String> field) {
    String name = row.get(field);
    row.requireKnown(field, name, indexes.keySet(), STATIONS.name());
    return Optional.ofNullable(indexes.get(name));
  }

  private static double runSeconds(Call call, Row row, Row next) {
    Optional<Double> seconds = row.find(RUN_S).or(() -> estimate(call, row, next));
    if (seconds.isEmpty()) {
      row.fault(
          RUN_S,
          "the time to the next station is missing. Give it in seconds, or give speedKmh and the"
              + " positions of both stations.");
    } else if (seconds.get() == 0) {
      row.fault(RUN_S, "the time to the next station is 0. Give seconds above 0.");
    }
    return seconds.orElse(1.0);
  }

  private static Optional<Double> estimate(Call call, Row row, Row next) {
    if (!call.given(SPEED) || row.geometry().isEmpty() || next.geometry().isEmpty()) {
      return Optional.empty();
    }
    row.warn(RUN_S, "The running time is estimated from speedKmh and the straight distance.");
    double metres = Geodesy.metres(centre(row), centre(next));
    return Optional.of(Math.rint(metres * KMH_PER_METRE_A_SECOND / call.get(SPEED)));
  }

  private static Coordinate centre(Row row) {
    return row.lonLat().orElseThrow().getCentroid().getCoordinate();
  }
}
