package org.railcap.process.station;

import static org.railcap.process.common.Columns.CAPACITY;
import static org.railcap.process.common.Columns.CRITICAL;
import static org.railcap.process.common.Columns.RESIDUAL;
import static org.railcap.process.common.Columns.STATION;
import static org.railcap.process.common.Columns.UTILISATION;
import static org.railcap.process.station.Stations.MINUTES;
import static org.railcap.process.station.Stations.TRAINS;

import java.util.List;
import java.util.Locale;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Limiting;
import org.railcap.station.Load;
import org.railcap.station.Occupation;
import org.railcap.station.Station;
import org.railcap.station.SwitchGroup;
import org.railcap.station.Yard;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.table.Sheet;

/** Writes rated stations, with their yards, train types and switch groups. */
final class StationTables {
  private static final Field<Double> UTIL_RATE =
      figure("util_rate", "The share of track time that is occupied, without buffers; 1 is all.");
  private static final Field<Double> CAP_ABS =
      figure("cap_abs", "Trains in the period that the tracks take with no idle time.");
  private static final Field<Double> CAP_BUFFER =
      figure("cap_buffer", "Trains in the period that the tracks take with buffer times.");
  private static final Field<Double> CAP_FIXED =
      figure("cap_fixed", "As cap_buffer, with the fixed trains held at their number.");
  private static final Field<Double> CAP_WAGONS =
      figure("cap_wagons", "Wagons that the classification tracks hold at one time.");
  private static final Field<String> GROUP =
      new Field<>("group", Kind.TEXT, "The name given to the group, else its switches.");

  static final Output STATIONS =
      Output.table(
              "stations",
              "The stations with their capacity and what limits it. Track figures are those of the"
                  + " busiest yard.")
          .adds(
              TRAINS, Limiting.FIXED_TRAINS, UTIL_RATE, CAP_ABS, CAP_BUFFER, CAP_FIXED, CAP_WAGONS)
          .adds(
              CAPACITY.describedAs("Trains in the period at which the first element is full."),
              UTILISATION,
              RESIDUAL.describedAs(
                  "Trains that can be added in the period; negative if overloaded."),
              Limiting.LIMIT_BY.describedAs(
                  "What fills first: tracks, switches or classification."),
              Limiting.LIMIT_AT.describedAs("The named yard or the switch group that fills first."),
              CRITICAL.describedAs("Whether no station has a higher util_pct."),
              Limiting.PERIOD);
  static final Output TYPES =
      Output.table("types", "The capacity of the tracks, split by train type in the mix of today.")
          .adds(STATION, Yards.YARD, Columns.TYPE, TRAINS, MINUTES, Yards.FIXED)
          .adds(CAP_ABS, CAP_BUFFER, CAP_FIXED);
  static final Output SWITCH_GROUPS =
      Output.table("switchGroups", "The groups of switches that serve one movement at a time.")
          .adds(STATION, GROUP, Switches.SWITCHES.describedAs("The switches of the group."))
          .adds(
              TRAINS.describedAs("Movements over the group in the period."),
              MINUTES.describedAs("The mean minutes of a movement."),
              CAPACITY.describedAs("Movements in the period that the group can take."),
              UTILISATION,
              RESIDUAL);
  static final Output YARDS =
      Output.table("yards", "The receiving and departure tracks, a row per yard.")
          .adds(STATION, Yards.YARD, Stations.RD_TRACKS, TRAINS)
          .adds(UTIL_RATE, CAP_ABS, CAP_BUFFER, CAP_FIXED)
          .adds(CAPACITY.describedAs("The same as cap_fixed."), UTILISATION, RESIDUAL);

  private final Sheet stations;
  private final Sheet types;
  private final Sheet switchGroups;
  private final Sheet yards;

  private StationTables(Call call, Layer layer) {
    stations = call.annotate(STATIONS, layer);
    types = call.table(TYPES);
    switchGroups = call.table(SWITCH_GROUPS);
    yards = call.table(YARDS);
  }

  /** Writes all outputs; station {@code i} is row {@code i} of the layer. */
  static void write(Call call, Layer layer, List<Station> rated) {
    StationTables tables = new StationTables(call, layer);
    double[] percent = new double[rated.size()];
    double highest = 0;
    for (Row row : layer.rows()) {
      Station station = rated.get(row.index());
      tables.writeParts(row.get(STATION), station);
      percent[row.index()] = tables.writeStation(row, station);
      highest = Math.max(highest, percent[row.index()]);
    }
    for (int i = 0; i < percent.length; i++) {
      tables.stations.row(i).set(CRITICAL, highest > 0 && percent[i] == highest);
    }
  }

  /** Returns the utilisation in per cent, or 0 if the station cannot be rated. */
  private double writeStation(Row row, Station station) {
    Sheet.Entry entry = stations.row(row.index());
    station
        .busiestYard()
        .ifPresent(yard -> methods(entry, yard).set(Limiting.FIXED_TRAINS, yard.fixedTrains()));
    entry.set(CAP_WAGONS, station.classification().isEmpty() ? null : station.wagons().capacity());
    Station.Bottleneck first = station.bottleneck().orElse(null);
    if (first == null) {
      row.warn("The station has no trains in traffic or movements, so its capacity is blank.");
      return 0;
    }
    if (first.load().residual() < 0) {
      row.warn("The station is overloaded: it has more trains than its capacity.");
    }
    if (station.yards().isEmpty()) {
      row.warn("The station has no traffic, so it is rated in movements of its busiest switches.");
    }
    load(entry, first.load())
        .set(Limiting.LIMIT_BY, first.element().name().toLowerCase(Locale.ROOT))
        .set(Limiting.LIMIT_AT, first.name())
        .set(Limiting.PERIOD, station.period().minutes());
    return first.load().utilisationPercent();
  }

  private void writeParts(String name, Station station) {
    for (Yard yard : station.yards()) {
      load(methods(yards.add(), yard), yard.load())
          .set(STATION, name)
          .set(Yards.YARD, yard.name())
          .set(Stations.RD_TRACKS, yard.tracks());
      writeTypes(name, yard);
    }
    for (SwitchGroup group : station.switchGroups()) {
      load(switchGroups.add(), group.load(station.period()))
          .set(STATION, name)
          .set(GROUP, group.name())
          .set(Switches.SWITCHES, group.switches())
          .set(MINUTES, group.meanMinutes());
    }
  }

  private void writeTypes(String station, Yard yard) {
    List<Double> absolute = yard.absolute().byType();
    List<Double> buffered = yard.buffered().byType();
    List<Double> withFixed = yard.withFixed().byType();
    for (int i = 0; i < yard.traffic().size(); i++) {
      Occupation type = yard.traffic().get(i);
      types
          .add()
          .set(STATION, station)
          .set(Yards.YARD, yard.name())
          .set(Columns.TYPE, type.name())
          .set(TRAINS, type.trains())
          .set(MINUTES, type.minutes())
          .set(Yards.FIXED, type.fixed())
          .set(CAP_ABS, absolute.get(i))
          .set(CAP_BUFFER, buffered.get(i))
          .set(CAP_FIXED, withFixed.get(i));
    }
  }

  private static Sheet.Entry methods(Sheet.Entry entry, Yard yard) {
    return entry
        .set(UTIL_RATE, yard.utilisationRate())
        .set(CAP_ABS, yard.absolute().total())
        .set(CAP_BUFFER, yard.buffered().total())
        .set(CAP_FIXED, yard.withFixed().total());
  }

  private static Sheet.Entry load(Sheet.Entry entry, Load load) {
    return entry
        .set(TRAINS, load.used())
        .set(CAPACITY, load.capacity())
        .set(UTILISATION, load.utilisationPercent())
        .set(RESIDUAL, load.residual());
  }

  private static Field<Double> figure(String name, String description) {
    return new Field<>(name, Kind.NON_NEGATIVE, description);
  }
}
