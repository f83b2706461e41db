package org.railcap.process.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.station.Period;
import org.railcap.station.Station;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/**
 * The process that rates the tracks, switches and classification tracks of each {@link Station}.
 */
public final class StationCapacity implements RailProcess {
  private static final Param<Double> BUFFER_RATIO =
      Param.of(
          "bufferRatio",
          Kind.between(0, 10),
          0.43,
          "Idle minutes per minute of occupation; 0.43 stands for 70 per cent occupation.");
  private static final Param<Double> PERIOD =
      Param.of(
          "period",
          Kind.POSITIVE,
          1440.0,
          "Minutes in which the trains of traffic and movements are counted.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "StationCapacity",
              "Station capacity",
              "Rates the receiving and departure tracks, switch groups and classification tracks of"
                  + " stations, and finds the element that limits each.")
          .takes(Stations.INPUT, Yards.TRAFFIC, Switches.MOVEMENTS, Classification.YARD_TRACKS)
          .takes(BUFFER_RATIO, PERIOD, Classification.WAGON_METRES)
          .returns(
              StationTables.STATIONS,
              StationTables.TYPES,
              StationTables.SWITCH_GROUPS,
              StationTables.YARDS)
          .example("--bundle test-data/yazd-bafq")
          .example("--bundle test-data/station --result types");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    Layer layer = call.get(Stations.INPUT);
    Stations stations = new Stations(layer);
    Map<Row, List<Row>> traffic = stations.join(call.find(Yards.TRAFFIC));
    Map<Row, List<Row>> movements = stations.join(call.find(Switches.MOVEMENTS));
    Map<Row, List<Row>> tracks = stations.join(call.find(Classification.YARD_TRACKS));
    if (traffic.isEmpty() && movements.isEmpty() && tracks.isEmpty() && !call.hasFaults()) {
      call.fault(Yards.TRAFFIC, "there is nothing to rate. Give traffic, movements or yardTracks.");
    }
    Period period = new Period(call.get(PERIOD), call.get(BUFFER_RATIO));
    List<Station> rated = new ArrayList<>();
    for (Row row : layer.rows()) {
      if (row.index() % 1000 == 0) {
        call.progress(0.3 + 0.5 * row.index() / layer.size(), "Rating stations");
      }
      rated.add(
          new Station(
              Yards.read(row, traffic.getOrDefault(row, List.of()), period),
              Switches.read(movements.getOrDefault(row, List.of())),
              Classification.read(call, tracks.getOrDefault(row, List.of())),
              period));
    }
    call.stopOnFaults();
    StationTables.write(call, layer, rated);
  }
}
