package org.railcap.process.timetable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.railcap.chart.Panel;
import org.railcap.chart.Symbol;
import org.railcap.chart.Ticks;
import org.railcap.chart.TimeDistanceDiagram;
import org.railcap.network.Block;
import org.railcap.network.Route;
import org.railcap.network.Route.Step;
import org.railcap.timetable.Conflict;
import org.railcap.timetable.Leg;
import org.railcap.timetable.Occupation;
import org.railcap.timetable.Occupation.Direction;
import org.railcap.timetable.Rules;
import org.railcap.timetable.TimetableAnalysis;
import org.railcap.timetable.Train;

/** Draws a section's trains twice on one time scale: as they are timetabled, and compressed. */
final class Diagrams {
  private static final int MOST_SECTIONS = 6;
  private static final int MOST_MARKS = 2000;
  private static final double ROUND_MINUTES = 10;

  private final Occupation occupation;
  private final List<Panel.Station> stations = new ArrayList<>();

  /** For each block, its step along the section; its ends are that station and the next. */
  private final Map<Block, Integer> positions = new HashMap<>();

  private Diagrams(Occupation occupation) {
    this.occupation = occupation;
    Route route = occupation.section().route();
    boolean measured = !Double.isNaN(route.lengthKm());
    double km = 0;
    for (Step step : route.steps()) {
      positions.put(step.block(), stations.size());
      stations.add(new Panel.Station(step.from(), km, 0, Math.min(2, step.block().tracks())));
      km += measured ? step.block().lengthKm() : 0;
    }
    stations.add(new Panel.Station(route.destination(), km, 0, 0));
  }

  static String draw(TimetableAnalysis analysis, Rules rules) {
    List<Occupation> used =
        analysis.fullestFirst().stream().filter(o -> !o.trains().isEmpty()).toList();
    List<Panel> panels = new ArrayList<>();
    used.stream().limit(MOST_SECTIONS).map(Diagrams::new).forEach(d -> d.addPanels(panels));
    String note =
        String.format(
            Locale.ROOT,
            "%s to %s, margin %s min, limit %s %%. Sections and directions with trains, fullest"
                + " first: %d of %d shown.",
            Ticks.clock(rules.period().start() * 60),
            Ticks.clock(rules.period().end() * 60),
            Ticks.label(rules.signalling().margin()),
            Ticks.label(rules.limitPercent()),
            panels.size() / 2,
            used.size());
    return TimeDistanceDiagram.draw("Timetable occupation", note, TimeUnit.MINUTES, panels);
  }

  private void addPanels(List<Panel> panels) {
    Route way = occupation.way();
    String name =
        occupation.direction() == Direction.BOTH
            ? occupation.section().name()
            : way.origin() + " to " + way.destination();
    List<Train> given = occupation.trains();
    double start = Math.floor(given.get(0).entry() / ROUND_MINUTES) * ROUND_MINUTES;
    List<Panel.Mark> marks =
        occupation.conflicts().stream().limit(MOST_MARKS).map(this::mark).toList();
    // A title that began with a Persian name would be laid out from right to left.
    panels.add(panel("As timetabled: " + name, start, given).withMarks(marks));

    List<Train> pushed = new ArrayList<>();
    occupation.compression().trains().forEach(train -> pushed.add(train.shifted(start)));
    Train first = pushed.get(0);
    pushed.add(
        new Train(first.name(), "first train again", first.legs()).shifted(occupation.occupied()));
    String title =
        String.format(
            Locale.ROOT,
            "Compressed to %.1f min, occupancy %.1f %%, consumption %.1f %%: %s",
            occupation.occupied(),
            occupation.occupancyPercent(),
            occupation.consumptionPercent(),
            name);
    Panel.Span occupied = new Panel.Span("", first.entry(), first.entry() + occupation.occupied());
    panels.add(panel(title, start, pushed).withSpans(List.of(occupied)));
  }

  private Panel panel(String title, double start, List<Train> trains) {
    double last = trains.stream().mapToDouble(Train::exit).max().orElseThrow();
    double end = (Math.floor(last / ROUND_MINUTES) + 1) * ROUND_MINUTES;
    return new Panel(title, stations, start, end, trains.stream().map(this::path).toList());
  }

  private Panel.Train path(Train train) {
    List<Panel.Call> calls = new ArrayList<>();
    double arrival = train.entry();
    for (Leg leg : train.legs()) {
      calls.add(new Panel.Call((int) place(leg, 0), arrival, leg.entry()));
      arrival = leg.exit();
    }
    Leg last = train.legs().get(train.legs().size() - 1);
    calls.add(new Panel.Call((int) place(last, 1), arrival, arrival));
    return new Panel.Train(train.name(), train.type(), calls, false);
  }

  /** Marks the second train where it is half way through the time that it is too early. */
  private Panel.Mark mark(Conflict conflict) {
    Leg leg = conflict.secondLeg();
    double share = conflict.shortfall() / Math.max(conflict.shortfall(), leg.minutes()) / 2;
    String tip = conflict.first().name() + " and " + conflict.second().name();
    return new Panel.Mark(
        Symbol.CONFLICT, place(leg, share), leg.entry() + share * leg.minutes(), tip);
  }

  /** The place on the axis of a train that has run this share of a leg. */
  private double place(Leg leg, double share) {
    int position = positions.getOrDefault(leg.block(), 0);
    boolean downward = leg.step().equals(occupation.section().route().steps().get(position));
    return position + (downward ? share : 1 - share);
  }
}
