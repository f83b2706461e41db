package org.railcap.process.line;

import java.util.List;
import java.util.function.Supplier;
import org.railcap.frame.Output;
import org.railcap.line.LinePlan;
import org.railcap.line.LineProblem;
import org.railcap.line.Occupation;
import org.railcap.line.Train;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;

/** The columns in which plans, timetables and the use of blocks are returned, and their writers. */
public final class LineResults {
  public static final Field<Integer> CAPACITY =
      new Field<>("capacity", Kind.COUNT, "Trains timetabled, both ways, beside any fixed ones.");
  public static final Field<Integer> BOUND =
      new Field<>("bound", Kind.COUNT, "No timetable has more trains than this.");
  static final Field<Integer> TRAINS =
      new Field<>("trains", Kind.COUNT, "Trains through the block, fixed ones included.");

  private static final Field<Double> ARRIVE =
      new Field<>("arrive", Kind.NUMBER, "The arrival, in minutes from the start of the period.");
  private static final Field<Double> DEPART =
      new Field<>("depart", Kind.NUMBER, "The departure, in minutes from the start of the period.");
  private static final Field<Boolean> FIXED =
      new Field<>("fixed", Kind.FLAG, "Whether the train was given in fixedTrains.");
  private static final Field<Double> OCCUPIED =
      new Field<>(
          "occupied", Kind.NON_NEGATIVE, "Minutes for which the busier track is held by trains.");

  private LineResults() {}

  /** Adds the columns of a timetable to an output. */
  public static Output withTimetable(Output output) {
    return output.adds(Columns.TRAIN, Columns.TYPE, Columns.STATION, ARRIVE, DEPART, FIXED);
  }

  /** Adds the columns that say how much a block is used. */
  public static Output withOccupation(Output output) {
    return output.adds(
        TRAINS,
        OCCUPIED,
        Columns.UTILISATION.describedAs(
            "Occupied minutes as a share of the open ones, in per cent."),
        Columns.CRITICAL.describedAs("Whether no block of the line is occupied for longer."));
  }

  public static Sheet.Entry writePlan(Sheet.Entry entry, LinePlan plan) {
    return entry
        .set(CAPACITY, plan.capacity())
        .set(BOUND, plan.bound())
        .set(Columns.STATUS, plan.status());
  }

  /** Writes a row for each call, those of the fixed trains first. */
  public static void writeTimetable(
      Supplier<Sheet.Entry> rows, LineProblem problem, List<Train> added) {
    problem.fixed().forEach(train -> writeTrain(rows, problem, train, true));
    added.forEach(train -> writeTrain(rows, problem, train, false));
  }

  private static void writeTrain(
      Supplier<Sheet.Entry> rows, LineProblem problem, Train train, boolean fixed) {
    for (Train.Call call : train.calls()) {
      rows.get()
          .set(Columns.TRAIN, train.name())
          .set(Columns.TYPE, train.type())
          .set(Columns.STATION, problem.line().name(call.point()))
          .set(ARRIVE, call.arrive())
          .set(DEPART, call.depart())
          .set(FIXED, fixed);
    }
  }

  public static void writeOccupation(Sheet.Entry entry, Occupation occupation) {
    entry
        .set(TRAINS, occupation.trains())
        .set(OCCUPIED, occupation.minutes())
        .set(Columns.UTILISATION, occupation.percent())
        .set(Columns.CRITICAL, occupation.critical());
  }
}
