package org.railcap.formation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railcap.formation.Problems.NONE;
import static org.railcap.formation.Problems.openYard;

import java.util.List;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private static final Plan.Run AB = new Plan.Run(0, 0, 1);
  private static final Plan.Run BC = new Plan.Run(1, 0, 1);
  private static final Plan.Run BA = new Plan.Run(2, 0, 1);
  private static final Plan VALID = plan(flow(10, 0, 1), AB, BC);

  private Yard middle = openYard("B");
  private Track track = new Track("A - B", NONE);
  private Train train = new Train(List.of(0), 100, 4, 10, 600);
  private int maxTransfers = 3;

  private Problem problem() {
    Train other = new Train(List.of(), 50, 1, 20, 1000);
    return new Problem(
        List.of(openYard("A"), middle, openYard("C")),
        List.of(track),
        List.of(
            new Service("AB", 0, 1, 2, List.of(train, other)),
            new Service("BC", 1, 2, 3, List.of(other)),
            new Service("BA", 1, 0, 2, List.of(other))),
        List.of(new Demand("D", 0, 2, 12, 50, 40, 5, 3)),
        maxTransfers);
  }

  private static Plan.Flow flow(int wagons, Integer... services) {
    return new Plan.Flow(new Itinerary(0, List.of(services)), wagons);
  }

  private static Plan plan(Plan.Flow flow, Plan.Run... runs) {
    return new Plan(List.of(runs), List.of(flow));
  }

  private List<String> faults(Plan plan) {
    return Checker.faults(problem(), plan);
  }

  @Test
  void scoresAValidPlan() {
    assertThat(faults(VALID)).isEmpty();
    assertThat(new Tally(problem(), VALID).score())
        .isEqualTo(new Score(10 * 40 - 2 * 5 - 10 * (2 + 3) - 150, 2, 10, 1600 - 2 * 500));
  }

  @Test
  void poolsTheLimitsOfTheRoutesOfAService() {
    assertThat(faults(plan(flow(12, 0, 1), AB, new Plan.Run(0, 1, 1), BC))).isEmpty();
  }

  @Test
  void limitsWagonsPerTrain() {
    assertThat(faults(plan(flow(11, 0, 1), AB, BC))).containsExactly("AB has too many wagons");
    assertThat(faults(plan(flow(10, 0, 1), new Plan.Run(0, 0, 3), BC)))
        .containsExactly("AB has too few wagons");
  }

  @Test
  void limitsTonnesPerTrain() {
    train = new Train(List.of(0), 100, 4, 10, 499);
    assertThat(faults(VALID)).containsExactly("AB has too many tonnes");
  }

  @Test
  void limitsYards() {
    middle = new Yard("B", 0, 9, 499);
    assertThat(faults(VALID))
        .containsExactly(
            "too many trains formed at yard B",
            "too many wagons reshunted at yard B",
            "too many tonnes reshunted at yard B");
  }

  @Test
  void limitsBlocks() {
    track = new Track("A - B", 0);
    assertThat(faults(VALID)).containsExactly("too many trains on block A - B");
  }

  @Test
  void limitsWhatIsRefusedAndCarried() {
    Plan.Run large = new Plan.Run(0, 1, 1);
    assertThat(faults(plan(flow(8, 0, 1), large, BC))).containsExactly("D is refused too often");
    assertThat(faults(plan(flow(13, 0, 1), large, BC)))
        .containsExactly("D has wagons that nobody ordered");
  }

  @Test
  void limitsTransfers() {
    maxTransfers = 0;
    assertThat(faults(VALID)).containsExactly("D has too many transfers");
  }

  @Test
  void needsAnUnbrokenLoopFreeItinerary() {
    assertThat(faults(plan(flow(10, 1), BC)))
        .containsExactly("D boards a service that starts elsewhere");
    assertThat(faults(plan(flow(10, 0), AB))).containsExactly("D ends away from its destination");
    assertThat(faults(plan(flow(10, 0, 2, 0, 1), new Plan.Run(0, 0, 2), BC, BA)))
        .containsOnly("D rides in a loop");
  }

  @Test
  void needsPositiveCounts() {
    assertThat(faults(plan(flow(10, 0, 1), AB, BC, new Plan.Run(2, 0, 0))))
        .containsExactly("BA has a run with no trains");
    assertThat(faults(new Plan(VALID.runs(), List.of(flow(11, 0, 1), flow(-1, 0, 1)))))
        .containsExactly("D has a flow with no wagons");
  }
}
