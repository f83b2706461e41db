package org.railcap.process.metro;

import static org.railcap.process.metro.Figures.BOARDED;
import static org.railcap.process.metro.Figures.LEFT;
import static org.railcap.process.metro.Figures.SKIPS;
import static org.railcap.process.metro.Figures.amount;
import static org.railcap.process.metro.TripTable.DIRECTION;
import static org.railcap.process.metro.TripTable.TRIP;
import static org.railcap.process.metro.TripTable.VEHICLE;

import java.util.List;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.metro.Crowding.Exchange;
import org.railcap.metro.MetroLine;
import org.railcap.metro.Recovery;
import org.railcap.metro.Replayed;
import org.railcap.metro.Trip;
import org.railcap.metro.Visit;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;

/** The outputs that say what each trip does: the full timetable, and a line for its driver. */
final class TripSheets {
  private static final Field<Double> ARRIVE =
      amount("arrive_s", "The arrival, in seconds after midnight.");
  private static final Field<Double> DEPART =
      amount("depart_s", "The departure, in seconds after midnight.");
  private static final Field<Boolean> STOPS =
      new Field<>("stops", Kind.FLAG, "Whether the trip stops here.");
  private static final Field<Double> ALIGHTED = amount("alighted", "Passengers who get off.");
  private static final Field<Double> LOAD = amount("load_pax", "Passengers on board on leaving.");
  private static final Field<Integer> START =
      new Field<>("start", Kind.CLOCK, "The departure from at_stn.");
  private static final Field<Integer> END =
      new Field<>("end", Kind.CLOCK, "The arrival at the terminus.");
  private static final Field<List<String>> SKIPPED =
      new Field<>("skipped", Kind.STATIONS, "The stations that the trip skips, in order.");
  private static final Field<Double> HELD =
      amount("held_s", "Seconds at stops beyond minDwell, to take passengers or keep the headway.");

  static final Output TIMETABLE =
      Output.table("timetable", "A row for each trip at each station that it stops at or passes.")
          .adds(TRIP, VEHICLE, DIRECTION, Columns.STATION, ARRIVE, DEPART, STOPS)
          .adds(ALIGHTED, BOARDED, LOAD, LEFT);
  static final Output PATTERN =
      Output.table("pattern", "A row for each trip, with the stations that it skips.")
          .adds(TRIP, VEHICLE, DIRECTION, TripTable.AT, START, END, SKIPS, SKIPPED, HELD, LEFT);

  private TripSheets() {}

  static void write(Call call, Recovery recovery, Replayed plan) {
    Sheet timetable = call.table(TIMETABLE);
    Sheet pattern = call.table(PATTERN);
    for (int index = 0; index < recovery.trips().size(); index++) {
      Trip trip = recovery.trips().get(index);
      List<Visit> visits = plan.timetable().trips().get(index);
      List<Exchange> exchanges = plan.crowding().trips().get(index);
      for (int i = 0; i < visits.size(); i++) {
        Sheet.Entry entry = TripTable.identify(timetable.add(), trip);
        writeVisit(entry, recovery.line(), visits.get(i), exchanges.get(i));
      }
      writePattern(TripTable.identify(pattern.add(), trip), recovery, visits)
          .set(LEFT, exchanges.stream().mapToDouble(Exchange::left).sum());
    }
  }

  private static void writeVisit(Sheet.Entry entry, MetroLine line, Visit visit, Exchange people) {
    entry
        .set(Columns.STATION, line.name(visit.station()))
        .set(ARRIVE, visit.arrive())
        .set(DEPART, visit.depart())
        .set(STOPS, visit.stops())
        .set(ALIGHTED, people.alighted())
        .set(BOARDED, people.boarded())
        .set(LOAD, people.load())
        .set(LEFT, people.left());
  }

  private static Sheet.Entry writePattern(
      Sheet.Entry entry, Recovery recovery, List<Visit> visits) {
    MetroLine line = recovery.line();
    List<String> skipped =
        visits.stream().filter(v -> !v.stops()).map(v -> line.name(v.station())).toList();
    double held =
        visits.stream()
            .filter(Visit::stops)
            .mapToDouble(v -> v.depart() - v.arrive() - recovery.rules().minDwell())
            .sum();
    return entry
        .set(TripTable.AT, line.name(visits.get(0).station()))
        .set(START, (int) Math.round(visits.get(0).depart()))
        .set(END, (int) Math.round(visits.get(visits.size() - 1).arrive()))
        .set(SKIPS, skipped.size())
        .set(SKIPPED, skipped)
        .set(HELD, held);
  }
}
