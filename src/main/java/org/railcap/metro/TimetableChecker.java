package org.railcap.metro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tests a timetable against every operating rule. It shares no code with the searches. */
final class TimetableChecker {
  private static final double TOLERANCE = 1e-6;

  /** What a timetable can get wrong. */
  enum Rule {
    ROUTE,
    READY,
    TURNAROUND,
    MUST_STOP,
    RUNNING_TIME,
    DWELL,
    HEADWAY,
    MAX_SKIPS,
    SKIP_SPACING
  }

  record Violation(Rule rule, String trip, String station) {}

  private record Platform(Heading heading, int station) {}

  private final MetroLine line;
  private final Rules rules;
  private final double recoveryTime;
  private final List<Violation> violations = new ArrayList<>();
  private final Map<String, Double> vehicleLeft = new HashMap<>();
  private final Map<Platform, List<Visit>> earlierVisits = new HashMap<>();

  private TimetableChecker(Recovery recovery) {
    line = recovery.line();
    rules = recovery.rules();
    recoveryTime = recovery.time();
  }

  /** Every broken rule; none if the timetable can be run. */
  static List<Violation> check(Recovery recovery, Timetable timetable) {
    if (timetable.trips().size() != recovery.trips().size()) {
      return List.of(new Violation(Rule.ROUTE, "", ""));
    }
    TimetableChecker checker = new TimetableChecker(recovery);
    for (int i = 0; i < recovery.trips().size(); i++) {
      checker.checkTrip(recovery.trips().get(i), timetable.trips().get(i));
    }
    return checker.violations;
  }

  private void checkTrip(Trip trip, List<Visit> visits) {
    if (!followsLine(trip, visits)) {
      violations.add(new Violation(Rule.ROUTE, trip.name(), line.name(trip.firstStation())));
      return;
    }
    checkEnds(trip, visits.get(0), visits.get(visits.size() - 1));
    int skips = 0;
    for (int i = 0; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      if (i > 0) {
        checkRunningTime(trip, visits.get(i - 1), visit);
      }
      checkDwell(trip, visit);
      checkAgainstEarlierTrips(trip, visit);
      if (!visit.stops()) {
        skips++;
        require(skips <= rules.maxSkips(), Rule.MAX_SKIPS, trip, visit);
        require(!line.stations().get(visit.station()).mustStop(), Rule.MUST_STOP, trip, visit);
      }
    }
  }

  private boolean followsLine(Trip trip, List<Visit> visits) {
    int position = line.position(trip.heading(), trip.firstStation());
    for (Visit visit : visits) {
      if (visit.station() != line.station(trip.heading(), position++)) {
        return false;
      }
    }
    return position == line.size();
  }

  private void checkEnds(Trip trip, Visit first, Visit last) {
    require(first.stops(), Rule.MUST_STOP, trip, first);
    require(last.stops(), Rule.MUST_STOP, trip, last);
    require(atLeast(first.arrive(), Math.max(trip.ready(), recoveryTime)), Rule.READY, trip, first);
    Double left = vehicleLeft.put(trip.vehicle(), last.depart());
    if (left != null) {
      require(atLeast(first.arrive(), left + rules.turnaround()), Rule.TURNAROUND, trip, first);
    }
  }

  private void checkRunningTime(Trip trip, Visit from, Visit to) {
    double due =
        line.stations().get(Math.min(from.station(), to.station())).runSeconds()
            + (from.stops() ? rules.accel() : 0)
            + (to.stops() ? rules.accel() : 0);
    require(Math.abs(to.arrive() - from.depart() - due) <= TOLERANCE, Rule.RUNNING_TIME, trip, to);
  }

  private void checkDwell(Trip trip, Visit visit) {
    double dwell = visit.depart() - visit.arrive();
    double least = visit.stops() ? rules.minDwell() : 0;
    double most = visit.stops() ? rules.maxDwell() : 0;
    require(atLeast(dwell, least) && atLeast(most, dwell), Rule.DWELL, trip, visit);
  }

  private void checkAgainstEarlierTrips(Trip trip, Visit visit) {
    List<Visit> visits =
        earlierVisits.computeIfAbsent(
            new Platform(trip.heading(), visit.station()), platform -> new ArrayList<>());
    if (!visits.isEmpty()) {
      double clear = visits.get(visits.size() - 1).depart() + rules.minHeadway();
      require(atLeast(visit.arrive(), clear), Rule.HEADWAY, trip, visit);
    }
    if (!visit.stops()) {
      List<Visit> recent =
          visits.subList(Math.max(0, visits.size() - Rules.SKIP_SPACING + 1), visits.size());
      require(recent.stream().allMatch(Visit::stops), Rule.SKIP_SPACING, trip, visit);
    }
    visits.add(visit);
  }

  private static boolean atLeast(double value, double least) {
    return value >= least - TOLERANCE;
  }

  private void require(boolean holds, Rule rule, Trip trip, Visit visit) {
    if (!holds) {
      violations.add(new Violation(rule, trip.name(), line.name(visit.station())));
    }
  }
}
