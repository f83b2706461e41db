package org.railcap.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Checks a timetable against every rule of a {@link LineProblem}. It works in minutes and shares no
 * logic with the search.
 */
public final class TimetableChecker {
  private static final double TOLERANCE = 1e-6;

  /** What a timetable must keep to. */
  public enum Rule {
    ROUTE,
    RUNNING_TIME,
    PERIOD,
    BLOCK,
    SIDINGS,
    STATION_TRACKS,
    BALANCE,
    SHARE
  }

  /** A broken rule; the message names the trains and the place. */
  public record Violation(Rule rule, String message) {}

  private final LineProblem problem;
  private final Line line;
  private final Rules rules;
  private final List<Violation> found = new ArrayList<>();

  private TimetableChecker(LineProblem problem) {
    this.problem = problem;
    line = problem.line();
    rules = problem.rules();
  }

  /** The rules that the added trains break, among themselves or with the fixed trains. */
  public static List<Violation> check(LineProblem problem, List<Train> added) {
    TimetableChecker checker = new TimetableChecker(problem);
    added.forEach(checker::checkRoute);
    if (checker.found.isEmpty()) {
      added.forEach(checker::checkTimes);
      List<Train> all = Stream.concat(problem.fixed().stream(), added.stream()).toList();
      checker.checkBlocks(all);
      checker.checkPoints(all);
      problem.types().forEach(type -> checker.checkCounts(type, added));
    }
    return List.copyOf(checker.found);
  }

  private void checkRoute(Train train) {
    int index = problem.typeIndex(train.type());
    if (index < 0 || !followsRoute(train, problem.types().get(index))) {
      report(Rule.ROUTE, train.name() + " does not follow the route of type " + train.type());
    }
  }

  private static boolean followsRoute(Train train, TrainType type) {
    int from = train.first().point();
    int to = train.last().point();
    boolean out = from == type.origin() && to == type.destination();
    boolean back = from == type.destination() && to == type.origin() && !type.oneWay();
    for (int k = 0; k < train.calls().size(); k++) {
      if (train.calls().get(k).point() != from + (train.forward() ? k : -k)) {
        return false;
      }
    }
    return out || back;
  }

  private void checkTimes(Train train) {
    int type = problem.typeIndex(train.type());
    for (Train.Call call : train.calls()) {
      if (call.depart() < call.arrive()) {
        String place = line.name(call.point());
        report(Rule.RUNNING_TIME, train.name() + " leaves " + place + " before it arrives");
      }
    }
    for (Train.Leg leg : train.legs()) {
      String place = line.blockName(leg.block());
      double due = line.blocks().get(leg.block()).minutes(type, leg.forward());
      if (Math.abs(leg.exit() - leg.entry() - rules.minutes(rules.runSteps(due))) > TOLERANCE) {
        report(Rule.RUNNING_TIME, train.name() + " does not keep its running time in " + place);
      }
      if (!rules.isOpenFor(leg)) {
        report(Rule.PERIOD, train.name() + " runs in " + place + " outside the open period");
      }
    }
  }

  private void checkBlocks(List<Train> trains) {
    List<Claims> tracks =
        Stream.generate(() -> new Claims(rules)).limit(2L * line.blocks().size()).toList();
    for (Train train : trains) {
      for (Train.Leg leg : train.legs()) {
        Claims track = tracks.get(line.track(leg.block(), leg.forward()));
        track.until(train.name(), leg.entry(), leg.exit() + rules.headway());
      }
    }
    for (int track = 0; track < tracks.size(); track++) {
      checkRoom(tracks.get(track), 1, Rule.BLOCK, "hold the block " + line.blockName(track / 2));
    }
  }

  private void checkPoints(List<Train> trains) {
    for (int point = 1; point < line.blocks().size(); point++) {
      Claims waiting = new Claims(rules);
      Claims present = new Claims(rules);
      for (Train train : trains) {
        int k = train.forward() ? point - train.first().point() : train.first().point() - point;
        if (k >= 0 && k < train.calls().size()) {
          Train.Call call = train.calls().get(k);
          waiting.until(train.name(), call.arrive(), call.depart());
          present.through(train.name(), call.arrive(), call.depart());
        }
      }
      int sidings = line.points().get(point).sidings();
      String place = line.name(point) + " (sidings: " + sidings + ")";
      checkRoom(waiting, sidings, Rule.SIDINGS, "would wait at " + place);
      checkRoom(present, line.tracksAt(point), Rule.STATION_TRACKS, "are together at " + place);
    }
  }

  private void checkRoom(Claims claims, int room, Rule rule, String what) {
    claims
        .firstExcess(room)
        .ifPresent(
            excess ->
                report(
                    rule,
                    String.join(" and ", excess.trains())
                        + " "
                        + what
                        + " at minute "
                        + excess.minute()));
  }

  private void checkCounts(TrainType type, List<Train> added) {
    List<Train> trains = added.stream().filter(train -> train.type().equals(type.name())).toList();
    long forward = trains.stream().filter(Train::forward).count();
    if (rules.balanced() && !type.oneWay() && 2 * forward != trains.size()) {
      report(Rule.BALANCE, "type " + type.name() + " runs more trains one way than the other");
    }
    if (trains.size() < type.minShare() * added.size() - TOLERANCE) {
      report(Rule.SHARE, "type " + type.name() + " has less than its least share");
    }
  }

  private void report(Rule rule, String message) {
    found.add(new Violation(rule, message));
  }
}
