package org.railcap.process.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railcap.frame.LayerInput;
import org.railcap.network.NoRoute;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.timetable.Leg;
import org.railcap.timetable.Period;
import org.railcap.timetable.Train;
import org.railcap.timetable.TrainTracer;
import org.railcap.timetable.TrainTracer.Call;

/** Reads trains from a table with a row for each train and station, in any order. */
final class TimetableRows {
  private static final Field<Double> ARRIVE =
      new Field<>(
          "arrive", Minutes.CELL, "The arrival, in minutes or as HH:MM; depart where blank.");
  private static final Field<Double> DEPART =
      new Field<>(
          "depart", Minutes.CELL, "The departure, in minutes or as HH:MM; arrive where blank.");
  private static final Field<Double> SEQ =
      new Field<>("seq", Kind.NUMBER, "The order of the rows of a train; else that of time.");
  private static final Field<String> SCENARIO =
      new Field<>("scenario", Kind.TEXT, "The scenario, which must be the same in all rows.");

  static final LayerInput INPUT =
      LayerInput.optional(
              "timetable",
              "A row for each train and station, as LineCapacity returns it. Stations that a train"
                  + " passes may be left out. Give this or a GTFS feed.")
          .needs(Columns.TRAIN, Columns.STATION)
          .reads(ARRIVE, DEPART, Columns.TYPE, SEQ, SCENARIO);

  private static final String BACKWARDS =
      "the time is before the one that precedes it in this train. Correct it; after midnight,"
          + " count on from 24:00. If the rows are out of order, number them in seq.";

  private final BlockLayer blocks;
  private final TrainTracer tracer;

  TimetableRows(BlockLayer blocks, TrainTracer tracer) {
    this.blocks = blocks;
    this.tracer = tracer;
  }

  /** The trains that have no fault; the faults of the others are recorded. */
  List<Train> read(Layer layer) {
    if (!layer.has(ARRIVE) && !layer.has(DEPART)) {
      layer.fault("there are no times. Add arrive and depart, or name yours in the fields input.");
      return List.of();
    }
    if (layer.rows().stream().map(row -> row.get(SCENARIO, "")).distinct().count() > 1) {
      layer.fault("the rows belong to several scenarios. Give those of one, with its blocks.");
      return List.of();
    }
    Map<String, List<Row>> byTrain = new LinkedHashMap<>();
    for (Row row : layer.rows()) {
      byTrain.computeIfAbsent(row.get(Columns.TRAIN), train -> new ArrayList<>()).add(row);
    }
    return byTrain.values().stream().flatMap(rows -> train(rows).stream()).toList();
  }

  private Optional<Train> train(List<Row> rows) {
    if (rows.stream().filter(this::isSound).count() < rows.size()) {
      return Optional.empty();
    }
    boolean numbered = rows.stream().anyMatch(row -> !row.isBlank(SEQ));
    if (numbered) {
      rows.sort(Comparator.comparing(row -> row.get(SEQ)));
    }
    Optional<Row> backwards = firstBackwards(rows);
    if (backwards.isEmpty()) {
      Optional<Train> train = trace(rows);
      if (train.filter(TimetableRows::turnsBack).isPresent()) {
        rows.get(0)
            .warn(Columns.TRAIN, "The train turns back. If these are two trains, name them apart.");
      }
      return train;
    }
    Optional<Train> train = numbered ? Optional.empty() : traceByTime(rows);
    Row culprit = backwards.get();
    if (train.isEmpty()) {
      culprit.fault(culprit.isBlank(ARRIVE) ? DEPART : ARRIVE, BACKWARDS);
    } else {
      culprit.warn("The rows of the train are not in order of time, and are read in that order.");
    }
    return train;
  }

  private boolean isSound(Row row) {
    boolean known = blocks.requireStation(row, Columns.STATION, row.get(Columns.STATION));
    if (row.isFaulty(ARRIVE) || row.isFaulty(DEPART) || row.isFaulty(Columns.TRAIN)) {
      return false;
    }
    Call call = call(row);
    if (call.depart() < call.arrive()) {
      row.fault(DEPART, "the train departs before it arrives. Correct one of the two times.");
      return false;
    }
    return known;
  }

  /** Shuffled rows make a plain run once sorted; a mistyped time makes a zigzag or a long gap. */
  private Optional<Train> traceByTime(List<Row> rows) {
    List<Row> sorted = new ArrayList<>(rows);
    sorted.sort(
        Comparator.comparingDouble((Row row) -> call(row).arrive())
            .thenComparingDouble(row -> call(row).depart()));
    if (!rows.stream().allMatch(row -> call(row).isTimed()) || firstBackwards(sorted).isPresent()) {
      return Optional.empty();
    }
    return trace(sorted).filter(t -> !turnsBack(t) && t.exit() - t.entry() < longestRun(rows));
  }

  /** With only two rows nothing else gives away a time that wrapped round at midnight. */
  private static double longestRun(List<Row> rows) {
    return rows.size() == 2 ? Period.DAY / 2 : Double.POSITIVE_INFINITY;
  }

  private static Optional<Row> firstBackwards(List<Row> rows) {
    List<Row> timed = rows.stream().filter(row -> call(row).isTimed()).toList();
    return IntStream.range(1, timed.size())
        .filter(i -> call(timed.get(i)).arrive() < call(timed.get(i - 1)).depart())
        .mapToObj(timed::get)
        .findFirst();
  }

  private static boolean turnsBack(Train train) {
    List<Leg> legs = train.legs();
    return IntStream.range(1, legs.size())
        .anyMatch(i -> legs.get(i).block().equals(legs.get(i - 1).block()));
  }

  private Optional<Train> trace(List<Row> rows) {
    Row first = rows.get(0);
    for (Row end : List.of(first, rows.get(rows.size() - 1))) {
      if (!call(end).isTimed()) {
        end.fault(DEPART, "the first or last row of the train has no time. Give one.");
        return Optional.empty();
      }
    }
    try {
      List<Leg> legs = tracer.trace(rows.stream().map(TimetableRows::call).toList());
      if (legs.isEmpty()) {
        first.warn(Columns.TRAIN, "The train is at one station only, and is left out.");
        return Optional.empty();
      }
      return Optional.of(new Train(first.get(Columns.TRAIN), first.get(Columns.TYPE, ""), legs));
    } catch (NoRoute e) {
      first.fault(Columns.TRAIN, e.getMessage());
      return Optional.empty();
    }
  }

  private static Call call(Row row) {
    double arrive = row.get(ARRIVE, row.get(DEPART, Double.NaN));
    return new Call(row.get(Columns.STATION), arrive, row.get(DEPART, arrive));
  }
}
