package org.railcap.metro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railcap.metro.Heading.FWD;
import static org.railcap.metro.SmallLine.A;
import static org.railcap.metro.SmallLine.B;
import static org.railcap.metro.SmallLine.C;
import static org.railcap.metro.SmallLine.E;
import static org.railcap.metro.SmallLine.recovery;
import static org.railcap.metro.SmallLine.run;
import static org.railcap.metro.SmallLine.trip;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railcap.metro.Crowding.Exchange;

/** Passenger flows small enough to follow by hand. */
class PassengerReplayTest {
  private static final Trip FIRST = trip("1", "x", FWD);

  @Test
  void queuesShareAFullTrainEqually() {
    Recovery recovery =
        recovery(FIRST)
            .withWaiting(
                Map.of(new Journey(A, B), 50.0, new Journey(A, E), 150.0, new Journey(B, C), 40.0));

    Replayed replayed = PassengerReplay.of(recovery, new Timetable(List.of(run(FWD, 0))));

    assertThat(replayed.crowding().trips().get(0))
        .startsWith(
            new Exchange(A, 200, 0, 100, 100, 100, 200 * 20),
            new Exchange(B, 40, 25, 25, 15, 100, 40 * 160));
    assertThat(replayed.delivered()).isEqualTo(125);
    assertThat(replayed.unserved()).isEqualTo(115);
  }

  @Test
  void peopleBoardOnlyIfTheTripStopsAtBothEnds() {
    Recovery recovery =
        recovery(FIRST)
            .withWaiting(
                Map.of(new Journey(A, B), 1.0, new Journey(B, C), 2.0, new Journey(A, C), 4.0));

    Replayed replayed = PassengerReplay.of(recovery, new Timetable(List.of(run(FWD, 0, B))));

    assertThat(replayed.crowding().left()).isEqualTo(3);
    assertThat(replayed.delivered()).isEqualTo(4);
  }

  @Test
  void ridersForASkippedStationFreeTheirPlacesAndTakeTheNextTrip() {
    Recovery recovery =
        recovery(FIRST.withRiders(Map.of(C, 100.0)), trip("2", "y", FWD))
            .withWaiting(Map.of(new Journey(B, E), 30.0));

    Replayed replayed =
        PassengerReplay.of(recovery, new Timetable(List.of(run(FWD, 0, C), run(FWD, 200))));

    assertThat(replayed.crowding().trips().get(0).get(B))
        .isEqualTo(new Exchange(B, 30, 100, 30, 100, 30, 30 * 160));
    assertThat(replayed.crowding().left()).isEqualTo(100);
    assertThat(replayed.delivered()).isEqualTo(130);
  }

  @Test
  void demandCountsFromRecoveryUntilTheTripLeaves() {
    Demand oneEveryTwoSeconds = new Demand(List.of(new Demand.Flow(B, E, -100, 300, 200)));
    Recovery recovery =
        new Recovery(
            SmallLine.LINE, SmallLine.RULES, 0, List.of(FIRST), Map.of(), oneEveryTwoSeconds);

    Replayed replayed = PassengerReplay.of(recovery, new Timetable(List.of(run(FWD, 0))));

    assertThat(replayed.delivered()).isEqualTo(80);
    assertThat(replayed.crowding().longestQueue()).isEqualTo(80);
    assertThat(replayed.crowding().waitMinutes()).isCloseTo(80 * 80 / 60.0, within(1e-9));
    assertThat(replayed.travelSeconds()).isEqualTo(580);
  }
}
