package org.railcap.metro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.railcap.metro.Heading.BACK;
import static org.railcap.metro.Heading.FWD;
import static org.railcap.metro.SmallLine.A;
import static org.railcap.metro.SmallLine.B;
import static org.railcap.metro.SmallLine.D;
import static org.railcap.metro.SmallLine.E;
import static org.railcap.metro.SmallLine.LINE;
import static org.railcap.metro.SmallLine.RULES;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The derived state on a line whose round trip takes 1,320 seconds. */
class NormalServiceTest {
  private static final NormalService FOUR_TRAINS = new NormalService(LINE, RULES, 4, 330);
  private static final double HALT = 10_000;
  private static final double RECOVERY = 10_600;

  @Test
  void trainsGoOnFromWhereTheyStood() {
    Recovery recovery = FOUR_TRAINS.recover(new Demand(List.of()), HALT, RECOVERY, 700);

    assertThat(recovery.trips())
        .extracting(Trip::vehicle, Trip::heading, Trip::firstStation, t -> t.ready() - RECOVERY)
        .containsExactly(
            tuple("V02", FWD, D, 90.0),
            tuple("V04", BACK, B, 90.0),
            tuple("V01", FWD, A, 0.0),
            tuple("V03", BACK, E, 0.0),
            tuple("V02", BACK, E, 0.0),
            tuple("V04", FWD, A, 0.0),
            tuple("V01", BACK, E, 60.0),
            tuple("V03", FWD, A, 60.0));
  }

  @Test
  void everyoneSinceTheTrainBeforeIsOnBoardOrWaiting() {
    for (double perSecond : List.of(0.1, 1.0)) {
      Demand demand = new Demand(List.of(new Demand.Flow(A, E, 0, 20_000, 20_000 * perSecond)));

      Recovery recovery = FOUR_TRAINS.recover(demand, HALT, RECOVERY, 700);

      double riders = Math.min(RULES.capacity(), 330 * perSecond);
      assertThat(recovery.trips().get(0).load()).isCloseTo(riders, within(1e-9));
      assertThat(recovery.waiting().get(new Journey(A, E)))
          .isCloseTo((330 + 330 + 600) * perSecond - riders, within(1e-9));
    }
  }

  @Test
  void anUndisturbedDayKeepsItsHeadway() {
    Recovery day =
        new NormalService(LINE, RULES, 3, 500).recover(new Demand(List.of()), HALT, HALT, 2000);
    Courses courses = new Courses(day);

    assertThat(Runs.of(courses, Plan.allStop(courses).orders()).timetable().trips())
        .map(visits -> visits.get(0))
        .filteredOn(visit -> visit.station() == A)
        .map(visit -> visit.arrive() - HALT)
        .containsExactly(0.0, 500.0, 1000.0, 1500.0);
  }

  @Test
  void aSmallFleetRunsAsOftenAsItCan() {
    assertThat(new NormalService(LINE, RULES, 2, 330).headway()).isEqualTo(660);
  }
}
