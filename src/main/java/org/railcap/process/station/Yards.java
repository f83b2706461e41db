package org.railcap.process.station;

import static org.railcap.process.station.Stations.MINUTES;
import static org.railcap.process.station.Stations.RD_TRACKS;
import static org.railcap.process.station.Stations.TRAINS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railcap.frame.LayerInput;
import org.railcap.process.common.Columns;
import org.railcap.station.Occupation;
import org.railcap.station.Period;
import org.railcap.station.Yard;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Row;

/** Reads the receiving and departure yards of a station from its rows of the traffic table. */
final class Yards {
  static final Field<String> YARD =
      new Field<>(
          "yard",
          Kind.name("yard"),
          "A yard that is rated apart, such as receiving or departure; blank for the common tracks"
              + " of the station.");
  static final Field<Boolean> FIXED =
      new Field<>("fixed", Kind.FLAG, "Whether the number of these trains stays as traffic grows.");
  static final LayerInput TRAFFIC =
      LayerInput.optional(
              "traffic", "The trains on the receiving and departure tracks, by station and type.")
          .needs(Columns.STATION, Columns.TYPE, TRAINS, MINUTES)
          .reads(FIXED, YARD)
          .reads(
              RD_TRACKS.describedAs("The tracks of the named yard, on at least one of its rows."));

  private Yards() {}

  /** The yards that have trains. */
  static List<Yard> read(Row station, List<Row> traffic, Period period) {
    Map<String, List<Row>> byYard = new LinkedHashMap<>();
    traffic.forEach(
        row -> byYard.computeIfAbsent(row.get(YARD, ""), name -> new ArrayList<>()).add(row));
    List<Yard> yards = new ArrayList<>();
    byYard.forEach(
        (name, rows) -> {
          Stations.requireDistinct(rows, Columns.TYPE);
          List<Occupation> types = rows.stream().map(Yards::occupation).toList();
          if (types.stream().allMatch(type -> type.trains() == 0)) {
            rows.get(0).warn(TRAINS, "Tracks with no trains are not rated: the mix is unknown.");
            return;
          }
          if (types.stream().allMatch(type -> type.fixed() || type.trains() == 0)) {
            rows.get(0)
                .warn(FIXED, "All trains on these tracks are fixed, so cap_fixed is cap_buffer.");
          }
          yards.add(new Yard(name, tracks(station, name, rows), types, period));
        });
    return yards;
  }

  private static Occupation occupation(Row row) {
    return new Occupation(
        row.get(Columns.TYPE), row.get(TRAINS), row.get(MINUTES), row.get(FIXED, false));
  }

  private static int tracks(Row station, String yard, List<Row> rows) {
    List<Row> sources = new ArrayList<>(yard.isEmpty() ? List.of(station) : List.of());
    sources.addAll(rows);
    List<Row> stating = sources.stream().filter(row -> !row.isBlank(RD_TRACKS)).toList();
    Row source = stating.isEmpty() ? sources.get(0) : stating.get(0);
    int tracks = source.get(RD_TRACKS, 0);
    if (tracks == 0) {
      source.fault(
          RD_TRACKS,
          (yard.isEmpty() ? "" : "the yard " + yard + " of ")
              + station.get(Columns.STATION)
              + " has traffic but no tracks. Give the number of its receiving and departure tracks"
              + " here.");
      return 1;
    }
    for (Row row : stating) {
      if (row.get(RD_TRACKS) != tracks) {
        row.fault(
            RD_TRACKS,
            source.layer().name()
                + ", "
                + source.label()
                + " gives these tracks as "
                + tracks
                + ". Make the two agree, or name separate yards in the yard column.");
      }
    }
    return tracks;
  }
}
