package org.railcap.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railcap.line.TimetableChecker.Rule;
import org.railcap.line.TimetableChecker.Violation;

/** Two blocks of ten minutes each. A train is given by its start and its wait in the middle. */
class TimetableCheckerTest {
  private int sidings = 1;
  private int[] tracks = {1, 1};
  private double share = 0;
  private boolean oneWay = false;
  private Rules rules = new Rules(100, 0, 1, 0, false, false);
  private List<Train> fixed = List.of();

  @Test
  void acceptsACrossingAtALoop() {
    assertThat(broken(out(0, 5), back(5, 0))).isEmpty();
  }

  @Test
  void aBlockHoldsOneTrain() {
    assertThat(check(out(0, 0), out(9, 0)))
        .extracting(Violation::message)
        .contains("out0 and out9 hold the block P0 - P1 at minute 9");
    assertThat(broken(out(0, 0), back(5, 0))).containsExactly(Rule.BLOCK);
    assertThat(broken(out(0, 0), out(10, 0))).isEmpty();
  }

  @Test
  void doubleTrackHoldsOneTrainEachWay() {
    tracks = new int[] {2, 2};
    assertThat(broken(out(0, 0), back(5, 0))).isEmpty();
    assertThat(broken(out(0, 0), out(5, 0))).containsOnly(Rule.BLOCK);
  }

  @Test
  void aBlockStaysHeldForTheHeadway() {
    rules = new Rules(100, 0, 1, 2, false, false);
    assertThat(broken(out(0, 0), out(11, 0))).containsOnly(Rule.BLOCK);
    assertThat(broken(out(0, 0), out(12, 0))).isEmpty();
  }

  @Test
  void noMoreTrainsWaitThanThereAreSidings() {
    assertThat(broken(out(0, 5), back(0, 1))).containsExactly(Rule.SIDINGS);
  }

  @Test
  void trainsDoNotCrossWhereThereIsNoLoop() {
    sidings = 0;
    assertThat(broken(out(0, 0), back(0, 0))).containsExactly(Rule.STATION_TRACKS);
    tracks = new int[] {1, 2};
    assertThat(broken(out(0, 0), back(0, 0))).containsExactly(Rule.STATION_TRACKS);
    tracks = new int[] {2, 2};
    assertThat(broken(out(0, 0), back(0, 0))).isEmpty();
  }

  @Test
  void aWaitingTrainLeavesNoRoomForTwoOthersToCross() {
    assertThat(broken(out(0, 30), out(10, 0), back(10, 0))).containsExactly(Rule.STATION_TRACKS);
  }

  @Test
  void trainsKeepTheirRunningTimes() {
    assertThat(broken(train("slow", 0, 0, 11, 0))).containsOnly(Rule.RUNNING_TIME);
    assertThat(broken(out(0, -1))).containsExactly(Rule.RUNNING_TIME);
  }

  @Test
  void trainsRunWithinTheOpenPeriod() {
    rules = new Rules(100, 20, 1, 0, false, false);
    assertThat(broken(out(60, 0))).isEmpty();
    assertThat(broken(out(61, 0))).containsExactly(Rule.PERIOD);
    assertThat(broken(out(-1, 0))).containsExactly(Rule.PERIOD);
  }

  @Test
  void aCycleWrapsRoundAndTrainsStandThroughItsClosure() {
    rules = new Rules(100, 0, 1, 0, false, true);
    assertThat(broken(out(95, 0), out(5, 0))).isEmpty();
    assertThat(broken(out(95, 0), out(4, 0))).containsOnly(Rule.BLOCK);
    rules = new Rules(100, 20, 1, 0, false, true);
    assertThat(broken(out(70, 20))).isEmpty();
    assertThat(broken(out(70, 19))).containsExactly(Rule.PERIOD);
  }

  @Test
  void trainsFollowTheRouteOfTheirType() {
    Train cutShort = new Train("short", "any", out(0, 0).calls().subList(0, 2));
    assertThat(broken(cutShort)).containsExactly(Rule.ROUTE);
    oneWay = true;
    assertThat(broken(back(0, 0))).containsExactly(Rule.ROUTE);
  }

  @Test
  void aBalancedTypeRunsAsOftenEachWay() {
    rules = new Rules(100, 0, 1, 0, true, false);
    assertThat(broken(out(0, 0))).containsExactly(Rule.BALANCE);
  }

  @Test
  void eachTypeHasItsShare() {
    share = 0.1;
    assertThat(broken(out(0, 0))).containsExactly(Rule.SHARE);
  }

  @Test
  void fixedTrainsTakeRoom() {
    fixed = List.of(train("given", 0, 0.5, 7, 0));
    assertThat(broken(out(7, 0))).containsExactly(Rule.BLOCK);
  }

  private static Train out(int start, int wait) {
    return train("out" + start, 0, start, 10, wait);
  }

  private static Train back(int start, int wait) {
    return train("back" + start, 2, start, 10, wait);
  }

  private static Train train(String name, int origin, double start, int run, int wait) {
    List<Train.Call> calls = new ArrayList<>();
    calls.add(new Train.Call(origin, start, start));
    calls.add(new Train.Call(1, start + run, start + run + wait));
    calls.add(new Train.Call(2 - origin, start + 2 * run + wait, start + 2 * run + wait));
    return new Train(name, "any", calls);
  }

  private List<Rule> broken(Train... trains) {
    return check(trains).stream().map(Violation::rule).toList();
  }

  private List<Violation> check(Train... trains) {
    Line line = Lines.line(new double[] {0, 10, 20}, new int[] {0, sidings, 0}, tracks, 60, 60);
    List<TrainType> types =
        List.of(new TrainType("any", 0, 2, 0, oneWay), new TrainType("other", 0, 2, share, false));
    return TimetableChecker.check(new LineProblem(line, types, rules, fixed), List.of(trains));
  }
}
