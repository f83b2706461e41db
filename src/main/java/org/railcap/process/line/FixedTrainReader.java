package org.railcap.process.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.line.Line;
import org.railcap.line.Train;
import org.railcap.process.common.Columns;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/** Reads the trains that must run as timetabled, from the columns of the timetable output. */
final class FixedTrainReader {
  private static final double LATEST_MINUTE = 1e6;
  private static final Kind<Double> TIME =
      Kind.custom("minutes, or a clock time as HH:MM", FixedTrainReader::minutes, 0.0);
  private static final Field<Double> ARRIVE =
      new Field<>("arrive", TIME, "When the train arrives; its departure where blank.");
  private static final Field<Double> DEPART =
      new Field<>("depart", TIME, "When the train departs; its arrival where blank.");

  static final LayerInput FIXED_TRAINS =
      LayerInput.optional(
              "fixedTrains",
              "Trains that must run as timetabled, a row for each train and station. The capacity"
                  + " is then the number of trains that can be added.")
          .needs(Columns.TRAIN, Columns.STATION)
          .reads(ARRIVE, DEPART, Columns.TYPE);

  private record Stop(Row row, Train.Call call) {}

  private FixedTrainReader() {}

  static List<Train> read(Call call, Corridor corridor, Line line) {
    Map<String, List<Stop>> stops = new LinkedHashMap<>();
    for (Row row : call.find(FIXED_TRAINS).map(Layer::rows).orElse(List.of())) {
      String station = row.get(Columns.STATION);
      int point = line.indexOf(station);
      if (point >= 0) {
        stops
            .computeIfAbsent(row.get(Columns.TRAIN), name -> new ArrayList<>())
            .add(new Stop(row, call(row, point)));
      } else if (corridor.blocks().requireStation(row, Columns.STATION, station)) {
        row.warn(Columns.STATION, "The station is not on the line, so the row is not used.");
      }
    }
    call.stopOnFaults();
    List<Train> trains = new ArrayList<>();
    stops.forEach(
        (name, own) -> {
          Row first = own.get(0).row();
          if (own.size() == 1) {
            first.warn(Columns.TRAIN, "The train has one row on the line, so it is left out.");
          } else {
            trains.add(new Train(name, first.get(Columns.TYPE, "fixed"), calls(line, own)));
          }
        });
    return trains;
  }

  private static double minutes(Object cell) {
    return Cells.text(cell).contains(":") ? Cells.clock(cell) / 60.0 : Cells.number(cell);
  }

  private static Train.Call call(Row row, int point) {
    double arrive = row.get(row.isBlank(ARRIVE) ? DEPART : ARRIVE);
    double depart = row.get(DEPART, arrive);
    if (depart < arrive) {
      row.fault(
          DEPART,
          "the train departs before it arrives. Correct the time; after midnight, count on past"
              + " 24:00.");
    } else if (arrive < -LATEST_MINUTE || depart > LATEST_MINUTE) {
      row.fault(DEPART, "the time is far outside the period. Give minutes from its start.");
    }
    return new Train.Call(point, arrive, depart);
  }

  /** The calls in order of travel, with passing times for the stations that have no row. */
  private static List<Train.Call> calls(Line line, List<Stop> stops) {
    Comparator<Stop> alongLine = Comparator.comparingInt(stop -> stop.call().point());
    stops.sort(alongLine);
    if (stops.get(0).call().arrive() > stops.get(stops.size() - 1).call().arrive()) {
      stops.sort(alongLine.reversed());
    }
    List<Train.Call> calls = new ArrayList<>(List.of(stops.get(0).call()));
    for (Stop stop : stops.subList(1, stops.size())) {
      Train.Call before = calls.get(calls.size() - 1);
      if (stop.call().point() == before.point() || stop.call().arrive() < before.depart()) {
        stop.row()
            .fault(
                ARRIVE,
                "this row does not follow on from that of the train at "
                    + line.name(before.point())
                    + ". Correct the times, and give a train that turns back a new name.");
        break;
      }
      List<Train.Call> passed = line.passingCalls(before, stop.call());
      if (!passed.isEmpty()) {
        stop.row().warn("Passing times at the stations before this one are interpolated.");
      }
      calls.addAll(passed);
      calls.add(stop.call());
    }
    return calls;
  }
}
