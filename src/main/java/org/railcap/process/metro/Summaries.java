package org.railcap.process.metro;

import static org.railcap.process.metro.Figures.BOARDED;
import static org.railcap.process.metro.Figures.LEFT;
import static org.railcap.process.metro.Figures.QUEUE;
import static org.railcap.process.metro.Figures.SKIPS;
import static org.railcap.process.metro.Figures.TRAVEL;
import static org.railcap.process.metro.Figures.WAIT;
import static org.railcap.process.metro.Figures.amount;

import java.util.List;
import java.util.Map;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.metro.Crowding;
import org.railcap.metro.Method;
import org.railcap.metro.Outcome;
import org.railcap.metro.Recovery;
import org.railcap.metro.Replayed;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Row;
import org.railcap.table.Sheet;

/** The outputs that sum a plan up: for the line, for each station, and beside other plans. */
final class Summaries {
  private static final Field<Method> METHOD =
      new Field<>("method", Kind.choice(Method.class), "The method that was used.");
  private static final Field<Double> UNSERVED =
      amount("unserved", "Passengers still waiting when the last trip has left their platform.");
  private static final Field<Double> ALL_LEFT = underAllStop("all_left", LEFT);
  private static final Field<Double> ALL_TRAVEL = underAllStop("all_travel", TRAVEL);
  private static final Field<Double> ALL_WAIT = underAllStop("all_wait", WAIT);
  private static final Field<Double> ALL_QUEUE = underAllStop("all_queue", QUEUE);
  private static final Field<Double> ALL_BOARD = underAllStop("all_board", BOARDED);
  private static final Field<Double> SLACK =
      amount("slack_s", "The slack in seconds that gives this sequential plan.");
  private static final Field<Boolean> CHOSEN =
      new Field<>("chosen", Kind.FLAG, "Whether this is the plan in the other outputs.");

  static final Output SUMMARY =
      Output.table("summary", "The plan beside all-stop, in one row.")
          .adds(METHOD, LEFT, ALL_LEFT, TRAVEL, ALL_TRAVEL, WAIT, ALL_WAIT, QUEUE, ALL_QUEUE)
          .adds(BOARDED, ALL_BOARD, UNSERVED, SKIPS)
          .adds(
              Columns.BOUND.describedAs("No plan has a lower left_pax than this."),
              Columns.STATUS.describedAs("Optimal if left_pax meets the bound; else feasible."));
  static final Output FRONTIER =
      Output.table(
              "frontier",
              "From fastest to least crowded, the plans found that no other beats on both counts.")
          .adds(METHOD, SLACK, LEFT, TRAVEL, WAIT, SKIPS, CHOSEN);
  static final Output STATIONS =
      Output.table("stations", "The stations with their crowding, both directions together.")
          .fills(LineLayer.RUN_S)
          .adds(LEFT, ALL_LEFT, WAIT, ALL_WAIT, QUEUE, ALL_QUEUE, BOARDED, ALL_BOARD, SKIPS)
          .adds(
              Columns.UTILISATION.describedAs(
                  "The fullest train to leave the station, in per cent of trainCapacity."),
              Columns.CRITICAL.describedAs("Whether the most passengers are left here."));

  private static final Crowding NO_TRIPS = new Crowding(List.of());

  private Summaries() {}

  static void write(
      Call call, LineLayer stations, Recovery recovery, Method method, Outcome outcome) {
    Replayed plan = outcome.chosen();
    compare(call.table(SUMMARY).add(), plan.crowding(), outcome.allStop().crowding())
        .set(METHOD, method)
        .set(TRAVEL, plan.travelSeconds())
        .set(ALL_TRAVEL, outcome.allStop().travelSeconds())
        .set(UNSERVED, plan.unserved())
        .set(SKIPS, plan.timetable().skips())
        .set(Columns.BOUND, outcome.bound())
        .set(Columns.STATUS, outcome.status());
    writeFrontier(call.table(FRONTIER), outcome.frontier());
    writeStations(call.annotate(STATIONS, stations.layer()), stations, recovery, outcome);
  }

  private static void writeFrontier(Sheet sheet, List<Outcome.Point> frontier) {
    for (Outcome.Point point : frontier) {
      sheet
          .add()
          .set(METHOD, point.method())
          .set(SLACK, point.method() == Method.SEQUENTIAL ? point.slack() : null)
          .set(LEFT, point.left())
          .set(TRAVEL, point.travelSeconds())
          .set(WAIT, point.waitMinutes())
          .set(SKIPS, point.skips())
          .set(CHOSEN, point.chosen());
    }
  }

  private static void writeStations(
      Sheet sheet, LineLayer stations, Recovery recovery, Outcome outcome) {
    Map<Integer, Crowding> planned = outcome.chosen().crowding().byStation();
    Map<Integer, Crowding> allStop = outcome.allStop().crowding().byStation();
    double most = planned.values().stream().mapToDouble(Crowding::left).max().orElse(0);
    for (int station = 0; station < stations.rows().size(); station++) {
      Row row = stations.rows().get(station);
      Crowding here = planned.getOrDefault(station, NO_TRIPS);
      Sheet.Entry entry =
          compare(sheet.row(row.index()), here, allStop.getOrDefault(station, NO_TRIPS))
              .set(SKIPS, outcome.chosen().timetable().skipsAt(station))
              .set(Columns.UTILISATION, 100 * here.heaviestLoad() / recovery.rules().capacity())
              .set(Columns.CRITICAL, Kind.rounded(most) > 0 && here.left() == most);
      if (row.isBlank(LineLayer.RUN_S) && station + 1 < stations.rows().size()) {
        entry.set(LineLayer.RUN_S, recovery.line().stations().get(station).runSeconds());
      }
    }
  }

  private static Sheet.Entry compare(Sheet.Entry entry, Crowding plan, Crowding allStop) {
    return entry
        .set(LEFT, plan.left())
        .set(ALL_LEFT, allStop.left())
        .set(WAIT, plan.waitMinutes())
        .set(ALL_WAIT, allStop.waitMinutes())
        .set(QUEUE, plan.longestQueue())
        .set(ALL_QUEUE, allStop.longestQueue())
        .set(BOARDED, plan.boarded())
        .set(ALL_BOARD, allStop.boarded());
  }

  private static Field<Double> underAllStop(String name, Field<Double> figure) {
    return amount(name, "The same as " + figure.name() + " if every trip stops everywhere.");
  }
}
