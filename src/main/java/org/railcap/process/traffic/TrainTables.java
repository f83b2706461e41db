package org.railcap.process.traffic;

import java.util.List;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;
import org.railcap.traffic.Category;
import org.railcap.traffic.Clock;
import org.railcap.traffic.Consist;
import org.railcap.traffic.Delays;
import org.railcap.traffic.Run;

/** Writes the runs and their delays. */
final class TrainTables {
  private static final Field<String> DATE =
      text("date", "The Gregorian day on which the run began.");
  private static final Field<String> DEPARTED =
      text("departed", "The first departure, in ISO 8601.");
  private static final Field<String> ARRIVED = text("arrived", "The last arrival, in ISO 8601.");
  private static final Field<Double> TRAVEL =
      figure("travel_min", "Minutes from departed to arrived.");
  private static final Field<Double> STOPPED =
      figure("stop_min", "Minutes at the stations between.");
  private static final Field<Double> LATE =
      figure("late_min", "Minutes behind the plan at the last station; negative if early.");
  private static final Field<Integer> RECORDS =
      new Field<>("records", Kind.COUNT, "The stations at which the train was recorded.");
  private static final Field<Integer> LATE_TRAINS =
      new Field<>("trains", Kind.COUNT, "Trains that were late here, on all days.");
  private static final Field<Double> LOST =
      figure("delay_min", "Minutes that they lost here or on the way from the record before.");
  private static final Field<Double> MEAN_LATE =
      figure("mean_late", "Their mean lateness here in minutes, wherever it arose.");
  private static final Field<Double> MAX_LATE =
      figure("max_late", "Their greatest lateness here in minutes.");

  static final Output TRAINS =
      Output.table("trains", "A row per run of a train.")
          .adds(Columns.TRAIN, Columns.TYPE, TrainTypes.CATEGORY, DATE, Columns.FROM, Columns.TO)
          .adds(DEPARTED, ARRIVED, Columns.LENGTH.describedAs("The length of the run in km."))
          .adds(TRAVEL, STOPPED, Columns.SPEED.describedAs("Mean speed in km/h, stops included."))
          .adds(Records.WEIGHT.describedAs("Gross tonnes at the start."))
          .adds(Records.LENGTH.describedAs("The length of the train at the start, in metres."))
          .adds(LATE, RECORDS);
  static final Output DELAYS =
      Output.table("delays", "Delays by station and cause, most minutes lost first.")
          .adds(Columns.STATION, Records.CAUSE, LATE_TRAINS, LOST, MEAN_LATE, MAX_LATE);

  private TrainTables() {}

  static void write(Sheet.Entry entry, String train, Category category, Run run, Clock clock) {
    Consist consist = run.legs().get(0).consist();
    Run.Visit end = run.destination();
    entry
        .set(Columns.TRAIN, train)
        .set(Columns.TYPE, consist.type())
        .set(TrainTypes.CATEGORY, category)
        .set(DATE, run.date().toString())
        .set(Columns.FROM, run.origin().sighting().station())
        .set(Columns.TO, end.sighting().station())
        .set(DEPARTED, run.departure(clock))
        .set(ARRIVED, run.arrival(clock))
        .set(Columns.LENGTH, run.lengthKm())
        .set(TRAVEL, run.travelMinutes())
        .set(STOPPED, run.stopMinutes())
        .set(Columns.SPEED, 60 * run.lengthKm() / run.travelMinutes())
        .set(Records.WEIGHT, consist.tonnes())
        .set(Records.LENGTH, consist.metres())
        .set(LATE, Double.isNaN(end.lateIn()) ? end.lateOut() : end.lateIn())
        .set(RECORDS, run.visits().size());
  }

  static void write(Call call, List<Delays.Total> delays) {
    Sheet sheet = call.table(DELAYS);
    for (Delays.Total total : delays) {
      sheet
          .add()
          .set(Columns.STATION, total.station())
          .set(Records.CAUSE, total.cause())
          .set(LATE_TRAINS, total.trains())
          .set(LOST, total.lost())
          .set(MEAN_LATE, total.late() / total.trains())
          .set(MAX_LATE, total.worst());
    }
  }

  private static Field<String> text(String name, String description) {
    return new Field<>(name, Kind.TEXT, description);
  }

  private static Field<Double> figure(String name, String description) {
    return new Field<>(name, Kind.NUMBER, description);
  }
}
