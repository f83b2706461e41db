package org.railcap.process.metro;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.railcap.chart.Panel;
import org.railcap.chart.Symbol;
import org.railcap.chart.TimeDistanceDiagram;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.metro.Heading;
import org.railcap.metro.MetroLine;
import org.railcap.metro.Outcome;
import org.railcap.metro.Recovery;
import org.railcap.metro.Trip;
import org.railcap.metro.Visit;

/** The plan as a time-distance diagram, with evenly spaced stations. */
final class Diagram {
  static final Output OUTPUT =
      Output.picture("diagram", "A time-distance diagram of the plan that marks skipped stops.");

  private Diagram() {}

  static void draw(Call call, Recovery recovery, Outcome outcome) {
    MetroLine line = recovery.line();
    List<Panel.Train> trains = new ArrayList<>();
    List<Panel.Mark> marks = new ArrayList<>();

    for (int index = 0; index < recovery.trips().size(); index++) {
      Trip trip = recovery.trips().get(index);
      List<Panel.Call> calls = new ArrayList<>();
      for (Visit visit : outcome.chosen().timetable().trips().get(index)) {
        calls.add(new Panel.Call(visit.station(), visit.arrive(), visit.depart()));
        if (!visit.stops()) {
          String tip = trip.name() + " skips " + line.name(visit.station());
          marks.add(new Panel.Mark(Symbol.SKIPPED_STOP, visit.station(), visit.depart(), tip));
        }
      }
      String terminus = line.name(trip.heading() == Heading.FWD ? line.size() - 1 : 0);
      trains.add(new Panel.Train(trip.name(), "to " + terminus, calls, false));
    }
    double end = outcome.chosen().timetable().end();
    Panel panel = new Panel("", axis(line), recovery.time(), end, trains).withMarks(marks);
    String title = line.name(0) + " - " + line.name(line.size() - 1);
    call.picture(
        OUTPUT, TimeDistanceDiagram.draw(title, note(outcome), TimeUnit.SECONDS, List.of(panel)));
  }

  private static List<Panel.Station> axis(MetroLine line) {
    return line.stations().stream().map(s -> new Panel.Station(s.name(), 0, 0, 0)).toList();
  }

  private static String note(Outcome outcome) {
    return String.format(
        Locale.ROOT,
        "%,.0f passengers left and %,.0f s of travel; all-stop has %,.0f and %,.0f s",
        outcome.chosen().crowding().left(),
        outcome.chosen().travelSeconds(),
        outcome.allStop().crowding().left(),
        outcome.allStop().travelSeconds());
  }
}
