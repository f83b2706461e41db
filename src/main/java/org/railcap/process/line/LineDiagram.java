package org.railcap.process.line;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.railcap.chart.Panel;
import org.railcap.chart.TimeDistanceDiagram;
import org.railcap.line.Line;
import org.railcap.line.LinePlan;
import org.railcap.line.LineProblem;
import org.railcap.line.Rules;
import org.railcap.line.Train;
import org.railcap.solver.Status;

/** Draws a plan as a time-distance diagram of one period. */
final class LineDiagram {
  private LineDiagram() {}

  static String draw(String title, LineProblem problem, LinePlan plan) {
    Rules rules = problem.rules();
    List<Panel.Train> trains = new ArrayList<>();
    problem.fixed().forEach(train -> addTrain(trains, rules, train, true));
    plan.trains().forEach(train -> addTrain(trains, rules, train, false));
    Panel panel = new Panel("", stations(problem.line()), 0, rules.period(), trains);
    if (rules.closedMinutes() > 0) {
      panel =
          panel.withSpans(List.of(new Panel.Span("closed", rules.openMinutes(), rules.period())));
    }
    return TimeDistanceDiagram.draw(title, note(problem, plan), TimeUnit.MINUTES, List.of(panel));
  }

  private static String note(LineProblem problem, LinePlan plan) {
    return plan.capacity()
        + (plan.capacity() == 1 ? " train" : " trains")
        + (problem.fixed().isEmpty() ? "" : " added to the " + problem.fixed().size() + " fixed")
        + (plan.status() == Status.OPTIMAL
            ? "; no timetable has more."
            : "; no timetable has more than " + plan.bound() + ".");
  }

  private static List<Panel.Station> stations(Line line) {
    List<Panel.Station> stations = new ArrayList<>();
    for (Line.Point point : line.points()) {
      int index = stations.size();
      int onward = index < line.blocks().size() ? line.blocks().get(index).tracks() : 0;
      int sidings = line.isEnd(index) ? 0 : point.sidings();
      stations.add(new Panel.Station(point.name(), point.km(), sidings, onward));
    }
    return stations;
  }

  /** In a cycle, a train is drawn once for each period that it runs in. */
  private static void addTrain(List<Panel.Train> trains, Rules rules, Train train, boolean fixed) {
    int first = rules.cyclic() ? (int) Math.floor(train.first().arrive() / rules.period()) : 0;
    int last = rules.cyclic() ? (int) Math.floor(train.last().depart() / rules.period()) : 0;
    for (int period = first; period <= last; period++) {
      double shift = period * rules.period();
      List<Panel.Call> calls =
          train.calls().stream()
              .map(c -> new Panel.Call(c.point(), c.arrive() - shift, c.depart() - shift))
              .toList();
      trains.add(new Panel.Train(train.name(), train.type(), calls, fixed));
    }
  }
}
