package org.railcap.metro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railcap.metro.Heading.BACK;
import static org.railcap.metro.Heading.FWD;
import static org.railcap.metro.SmallLine.A;
import static org.railcap.metro.SmallLine.B;
import static org.railcap.metro.SmallLine.C;
import static org.railcap.metro.SmallLine.D;
import static org.railcap.metro.SmallLine.E;
import static org.railcap.metro.SmallLine.recovery;
import static org.railcap.metro.SmallLine.run;
import static org.railcap.metro.SmallLine.trip;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railcap.metro.TimetableChecker.Rule;
import org.railcap.metro.TimetableChecker.Violation;

/** Each rule is broken once, beside the timetable that just keeps it. */
class TimetableCheckerTest {
  private static final Trip FIRST = trip("1", "x", FWD);
  private static final Trip SECOND = trip("2", "y", FWD);
  private static final Recovery ONE = recovery(FIRST);

  @Test
  void everyTripCoversItsRoute() {
    assertThat(broken(ONE, List.of(run(FWD, 0)))).isEmpty();
    assertThat(broken(ONE, List.of())).containsExactly(Rule.ROUTE);
    assertThat(broken(ONE, List.of(run(BACK, 0)))).containsExactly(Rule.ROUTE);
    assertThat(broken(ONE, List.of(run(FWD, 0).subList(0, 4)))).containsExactly(Rule.ROUTE);
  }

  @Test
  void noTripStartsBeforeItIsReady() {
    Recovery late = recovery(new Trip("1", "x", FWD, A, 30, Map.of()));
    Recovery early = recovery(new Trip("1", "x", FWD, A, -30, Map.of()));

    assertThat(broken(late, List.of(run(FWD, 30)))).isEmpty();
    assertThat(broken(late, List.of(run(FWD, 29)))).containsExactly(Rule.READY);
    assertThat(broken(early, List.of(run(FWD, -1)))).containsExactly(Rule.READY);
  }

  @Test
  void aVehicleNeedsTimeToTurn() {
    Recovery back = recovery(FIRST, trip("2", "x", BACK));

    assertThat(broken(back, List.of(run(FWD, 0), run(BACK, 660)))).isEmpty();
    assertThat(broken(back, List.of(run(FWD, 0), run(BACK, 659)))).containsExactly(Rule.TURNAROUND);
  }

  @Test
  void endsAndMarkedStationsAreNeverSkipped() {
    for (int station : List.of(A, D, E)) {
      assertThat(broken(ONE, List.of(run(FWD, 100, station)))).containsExactly(Rule.MUST_STOP);
    }
  }

  @Test
  void runningTimesAreExact() {
    assertThat(broken(ONE, endingAt(559, 579))).containsExactly(Rule.RUNNING_TIME);
    assertThat(broken(ONE, endingAt(561, 581))).containsExactly(Rule.RUNNING_TIME);
  }

  @Test
  void dwellsStayWithinTheirLimits() {
    List<Visit> lingering = run(FWD, 0, B);
    lingering.subList(B, lingering.size()).clear();
    lingering.add(new Visit(B, 130, 135, false));
    lingering.addAll(run(FWD, 5, B).subList(C, E + 1));

    assertThat(broken(ONE, endingAt(560, 620))).isEmpty();
    assertThat(broken(ONE, endingAt(560, 621))).containsExactly(Rule.DWELL);
    assertThat(broken(ONE, endingAt(560, 579))).containsExactly(Rule.DWELL);
    assertThat(broken(ONE, List.of(lingering))).containsExactly(Rule.DWELL);
  }

  @Test
  void aSkippingTripMayNotCatchUp() {
    Recovery two = recovery(FIRST, SECOND);

    assertThat(broken(two, List.of(run(FWD, 0), run(FWD, 110, C)))).isEmpty();
    assertThat(TimetableChecker.check(two, new Timetable(List.of(run(FWD, 0), run(FWD, 109, C)))))
        .containsExactly(
            new Violation(Rule.HEADWAY, "2", "D"), new Violation(Rule.HEADWAY, "2", "E"));
  }

  @Test
  void skipsPerTripAreLimited() {
    assertThat(broken(ONE, List.of(run(FWD, 0, B, C)))).containsExactly(Rule.MAX_SKIPS);
  }

  @Test
  void onlyOneOfThreeTripsSkipsAStation() {
    Recovery four = recovery(FIRST, SECOND, trip("3", "z", FWD), trip("4", "w", FWD));
    List<Visit> first = run(FWD, 0, B);
    List<Visit> second = run(FWD, 200);

    assertThat(broken(four, List.of(first, second, run(FWD, 400), run(FWD, 600, B)))).isEmpty();
    assertThat(broken(four, List.of(first, second, run(FWD, 400, B), run(FWD, 600))))
        .containsExactly(Rule.SKIP_SPACING);
  }

  private static List<List<Visit>> endingAt(double arrive, double depart) {
    List<Visit> visits = run(FWD, 0);
    visits.set(E, new Visit(E, arrive, depart, true));
    return List.of(visits);
  }

  private static List<Rule> broken(Recovery recovery, List<List<Visit>> trips) {
    return TimetableChecker.check(recovery, new Timetable(trips)).stream()
        .map(Violation::rule)
        .toList();
  }
}
