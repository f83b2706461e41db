package org.railcap.metro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The incremental simulator against the checker and the plain replay. */
class SimulatorTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void followsAnyRunOfKeptAndUndoneChanges(long seed) {
    Recovery recovery = RandomLines.of(seed, 7, 6, 36);
    Courses courses = new Courses(recovery);
    Simulator simulator = new Simulator(courses, Plan.allStop(courses));
    SplittableRandom random = new SplittableRandom(seed);
    HoldMoves holds = new HoldMoves(courses, simulator, random);
    SkipMoves skips = new SkipMoves(courses, simulator, holds, random);
    double bound = LowerBound.fromEachTrip(courses)[0];

    for (int step = 0; step < 250; step++) {
      int trip = random.nextInt(courses.size());
      boolean made =
          switch (step % 7) {
            case 0 -> skips.changeAll(courses.platoon(trip, 4));
            case 1 -> skips.exchange(courses.platoon(trip, 4));
            case 2 -> holds.changeAll(courses.platoon(trip, 4));
            case 3, 4 -> holds.change(trip);
            default -> skips.change(trip);
          };
      simulator.retime();
      boolean finished = simulator.recarry(simulator.left() + random.nextInt(60));
      simulator.keepIf(made && finished && random.nextInt(4) > 0);

      Timetable timetable = Runs.of(courses, simulator.plan().orders()).timetable();
      Replayed replayed = PassengerReplay.of(recovery, timetable);
      assertThat(TimetableChecker.check(recovery, timetable)).isEmpty();
      assertThat(simulator.left()).isCloseTo(replayed.crowding().left(), within(1e-5));
      assertThat(simulator.travel()).isCloseTo(replayed.travelSeconds(), within(1e-5));
      assertThat(simulator.left()).isGreaterThanOrEqualTo(bound - 1e-5);
    }
  }
}
