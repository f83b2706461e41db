package org.railcap.process.traffic;

import static org.railcap.process.common.Columns.STATION;
import static org.railcap.process.common.Columns.TRAIN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Names;
import org.railcap.table.Row;
import org.railcap.table.Sheet;
import org.railcap.traffic.Flaw;

/** Reports the records that could not be used in full: counted in the warnings, and row by row. */
final class LeftOut {
  private static final int MOST_STATIONS_NAMED = 20;
  private static final Field<Integer> ROW =
      new Field<>("row", Kind.whole(1), "The row of the record, counted from 1.");
  private static final Field<Flaw> REASON =
      new Field<>("reason", Kind.choice(Flaw.class), "What is wrong with the record.");

  static final Output OUTPUT =
      Output.table("leftOut", "The records that were left out, wholly or for their times.")
          .adds(ROW, TRAIN, STATION, REASON);

  private final List<Flaw.At> flaws = new ArrayList<>();
  private final Map<String, String> unknownStations = new HashMap<>();

  void add(Row row, Flaw flaw) {
    flaws.add(new Flaw.At(row.index(), flaw));
    row.warn(message(flaw));
  }

  /** Names the first few such stations, since they may be misspelt. */
  void unknownStation(Row row, Set<String> known) {
    String station = row.get(STATION);
    if (unknownStations.size() < MOST_STATIONS_NAMED) {
      unknownStations.computeIfAbsent(
          station,
          name ->
              (Cells.quote(name)
                      + " is not in blocks, so its records are left out. "
                      + Names.suggestion(name, known))
                  .strip());
    }
    flaws.add(new Flaw.At(row.index(), Flaw.UNKNOWN_STATION));
    row.warn(STATION, unknownStations.getOrDefault(station, message(Flaw.UNKNOWN_STATION)));
  }

  /** The first reason so far as a sentence, or nothing. */
  String firstReason() {
    return flaws.isEmpty()
        ? ""
        : "Row " + (flaws.get(0).row() + 1) + ", for one: " + message(flaws.get(0).flaw()) + " ";
  }

  void write(Call call, Layer records) {
    Sheet sheet = call.table(OUTPUT);
    flaws.sort(Comparator.comparingInt(Flaw.At::row));
    for (Flaw.At flaw : flaws) {
      Row row = records.row(flaw.row());
      sheet
          .add()
          .set(ROW, flaw.row() + 1)
          .set(TRAIN, row.get(TRAIN))
          .set(STATION, row.get(STATION))
          .set(REASON, flaw.flaw());
    }
  }

  private static String message(Flaw flaw) {
    return switch (flaw) {
      case UNKNOWN_STATION -> "The station is not in blocks, so the record is left out.";
      case NO_TIME -> "The record has no possible actual time and is left out.";
      case DUPLICATE -> "The record is a duplicate and is left out.";
      case CONFLICTING_DUPLICATE ->
          "The record is a duplicate with other times and is left out. Check which is right.";
      case LONE_RECORD -> "The record is the only one of its run and is left out.";
      case IMPOSSIBLE_TIME ->
          "A time is impossible or out of order and is left out. The train is still counted.";
      case TOO_FAST ->
          "The running time to here is impossible, being 0 or faster than maxSpeedKmh, and is left"
              + " out. The train is still counted.";
      case TOO_SLOW ->
          "The running time to here is above maxBlockMinutes and is left out. The train is still"
              + " counted.";
      case NO_PATH -> "No blocks lead here from the record before, so that stretch is left out.";
    };
  }
}
