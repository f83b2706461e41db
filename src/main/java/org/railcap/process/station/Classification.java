package org.railcap.process.station;

import java.util.List;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.process.common.Columns;
import org.railcap.station.ClassificationTrack;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Row;

/** Reads the classification tracks of a station. */
final class Classification {
  private static final Field<String> TRACK =
      new Field<>("track", Kind.name("track"), "The name of the track.");
  private static final Field<Integer> TRACKS =
      Columns.TRACKS.describedAs("How many like tracks the row stands for; 1 where blank.");
  private static final Field<Double> LENGTH =
      new Field<>("length_m", Kind.POSITIVE, "The usable length of one track in metres.");
  private static final Field<Double> WAGON =
      new Field<>("wagon_m", Kind.POSITIVE, "The mean length of a wagon in metres.");
  private static final Field<Double> WAGONS =
      new Field<>("wagons", Kind.NON_NEGATIVE, "Wagons that stand there at the busiest time.");

  static final LayerInput YARD_TRACKS =
      LayerInput.optional("yardTracks", "The classification tracks, on which wagons are sorted.")
          .needs(Columns.STATION, LENGTH)
          .reads(TRACK, TRACKS, WAGON, WAGONS);
  static final Param<Double> WAGON_METRES =
      Param.of(
          "wagonMetres", WAGON.kind(), 15.0, WAGON.description() + " Used where wagon_m is blank.");

  private Classification() {}

  static List<ClassificationTrack> read(Call call, List<Row> rows) {
    Stations.requireDistinct(rows, TRACK);
    return rows.stream().map(row -> track(call, row)).toList();
  }

  private static ClassificationTrack track(Call call, Row row) {
    if (row.isBlank(WAGON) && !call.given(WAGON_METRES)) {
      row.warn(
          WAGON,
          "No wagon length is given, so "
              + WAGON_METRES.fallbackText().orElseThrow()
              + " m is used. Give wagon_m, or the wagonMetres input.");
    }
    ClassificationTrack track =
        new ClassificationTrack(
            row.get(TRACKS, 1),
            row.get(LENGTH),
            row.get(WAGON, call.get(WAGON_METRES)),
            row.get(WAGONS, 0.0));
    if (track.capacity() == 0) {
      row.warn(LENGTH, "The track is shorter than a wagon. Check that its length is in metres.");
    }
    return track;
  }
}
