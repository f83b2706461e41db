package org.railcap.process.formation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railcap.format.Results;
import org.railcap.process.block.BlockCapacity;
import org.railcap.solver.Monitor;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

class TrainFormationTest {
  private static final String SERVICE_HEADER =
      "service,from_stn,to_stn,via,train_cost,wagon_cost,min_wagons,max_wagons,max_tonnes\n";
  private static final String DEMAND_HEADER = "demand,from_stn,to_stn,wagons,wagon_t,revenue\n";

  private static Job sample() {
    return Job.of(new TrainFormation()).sample("formation-5").with("timeLimit", 1);
  }

  /** 100 wagons from A to B, in trains of 5 to 10, over one block. */
  private static Job shuttle(String blocks) {
    return Job.of(new TrainFormation())
        .csv("stations", "station\nA\nB\n")
        .csv("blocks", blocks)
        .csv("demands", DEMAND_HEADER + "D,A,B,100,50,20\n")
        .csv("services", SERVICE_HEADER + "AB,A,B,,10,1,5,10,900\n")
        .with("method", "profit")
        .with("timeLimit", 1);
  }

  private static Rows.One summary(Results results) {
    return Rows.of(results, "summary").get(0);
  }

  @Test
  void compromisesByDefaultAndProvesIt() {
    Results results = sample().run();
    assertThat(Rows.of(results, "payoff").numbers("bound"))
        .containsExactly(4882.0, 17.0, 16.0, 220.0);
    assertThat(summary(results).text("method")).isEqualTo("lp");
    assertThat(summary(results).text("status")).isEqualTo("optimal");
    assertThat(summary(results).number("distance"))
        .isCloseTo(50.0 / 4484 + 11.0 / 12 + 1175.0 / 29915, within(1e-6))
        .isEqualTo(summary(results).number("bound"));
    assertThat(Rows.warnings(results)).isEmpty();
  }

  @Test
  void drawsTrainsAndShowsWhatBinds() {
    Results results = sample().with("method", "shunting").run();
    Rows.One coal = Rows.of(results, "trains").where("service", "Mine-Works");
    assertThat(coal.geometry().toText()).isEqualTo("LINESTRING (54 33, 55 32.5, 56.2 33.1)");
    assertThat(coal.text("limit_by")).isEqualTo("max_wagons|max_tonnes");
    assertThat(Rows.of(results, "blocks").numbers("residual"))
        .containsExactly(4.0, 5.0, 6.0, 0.0, 5.0);
    assertThat(Rows.of(results, "blocks").get(3).flag("critical")).isTrue();
    assertThat(Rows.of(results, "demands").where("demand", "Stone").flag("critical")).isTrue();
    assertThat(Rows.of(results, "stations").where("station", "Works").number("shunted_t"))
        .isEqualTo(1120);
    assertThat(Rows.of(results, "itineraries").where("demand", "Stone").text("services"))
        .isEqualTo("Quarry-Works|Works-Port");
  }

  @Test
  void givesTheSameOutputOnItsOwnOutput() {
    Results first = sample().with("method", "profit").run();
    Job again = Job.of(new TrainFormation()).with("method", "profit").with("timeLimit", 1);
    List.of("stations", "blocks", "demands", "services")
        .forEach(n -> again.with(n, first.table(n)));
    Results second = again.run();
    for (String output : first.tables().keySet()) {
      assertThat(Rows.of(second, output).dump()).isEqualTo(Rows.of(first, output).dump());
    }
  }

  @Test
  void meetsGoalsThatAreWithinReach() {
    Results results = sample().with("method", "goal").with("goals", "3500|8|40|9000").run();
    assertThat(summary(results).number("distance")).isZero();
    assertThat(summary(results).number("trains")).isGreaterThanOrEqualTo(8);
    assertThat(summary(results).number("profit")).isGreaterThanOrEqualTo(3500);
  }

  @Test
  void scalesAsThePaperDoesOnRequest() {
    Results goal = sample().with("method", "goal").with("scaling", "paper").run();
    assertThat(Rows.of(goal, "objectives").numbers("scale")).containsOnly(1.0);
    Results lp = sample().with("scaling", "paper").with("p", "inf").run();
    assertThat(Rows.of(lp, "objectives").numbers("scale"))
        .containsExactly(4882.0, 17.0, 16.0, 220.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1|0|0|0", "1, 0, 0, 0", "trains=0; shunting = 0; Unused=0"})
  void readsWeightsByPositionOrName(String weights) {
    Job job = shuttle("from_stn,to_stn,max_trains\nA,B,50\n").with("method", "lp");
    assertThat(Rows.of(job.with("weights", weights).run(), "objectives").numbers("weight"))
        .containsExactly(1.0, 0.0, 0.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1|2|3", "speed=2", "0|0|0|0", "1|-1|1|1", "profit=2|1", "a|b|c|d"})
  void refusesUnusableWeights(String weights) {
    assertThat(sample().with("weights", weights).refusal())
        .startsWith("Bad input")
        .contains("weights");
  }

  @ParameterizedTest
  @CsvSource({"1,1,capacity,4", "1,2,capacity,9", "1,2,residual,5", "2,1,capacity,5"})
  void turnsRatedPairsADayIntoTrainsInThePeriod(int tracks, int days, String basis, int trains) {
    Results rated =
        Job.of(new BlockCapacity())
            .csv(
                "blocks",
                "from_stn,to_stn,tracks,run_fwd,run_back,op_min,closed_min,frt_pairs\nA,B,"
                    + tracks
                    + ",280,320,0,0,1\n")
            .run();
    Results results =
        shuttle("")
            .with("blocks", rated.table("blocks"))
            .with("days", days)
            .with("blockLimit", basis)
            .with("maxLostShare", 1)
            .run();
    assertThat(summary(results).number("trains")).isEqualTo(trains);
    assertThat(Rows.of(results, "blocks").get(0).flag("critical")).isTrue();
  }

  @Test
  void takesABlankViaBetweenNeighboursAsTheirOwnBlock() {
    Results results =
        shuttle("from_stn,to_stn,length_km,max_trains\nA,B,30,50\nA,C,10,50\nC,B,10,50\n").run();
    assertThat(Rows.of(results, "blocks").numbers("load")).containsExactly(10.0, 0.0, 0.0);
    assertThat(Rows.warnings(results)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'D,A,B,0,50,20', 0", "'D,B,A,9,50,20', 0", "'D,A,B,1000000,50,20', 100000"})
  void plansNothingOrVeryMuch(String demand, int trains) {
    Results results =
        shuttle("from_stn,to_stn\nA,B\n")
            .csv("demands", DEMAND_HEADER + demand)
            .with("maxLostShare", 1)
            .with("method", "lp")
            .run();
    Rows.One richest = Rows.of(results, "payoff").where("objective", "profit");
    assertThat(richest.number("trains")).isEqualTo(trains);
    assertThat(summary(results).text("status")).isEqualTo("optimal");
  }

  @Test
  void takesAnyNumberOfTransfers() {
    Job job = sample().sample("formation-30").with("method", "trains").with("maxTransfers", 1000);
    Rows.One summary = summary(job.with("timeLimit", 0.08).run());
    assertThat(summary.number("bound")).isGreaterThan(summary.number("trains"));
  }

  @Test
  void saysWhichDemandFallsShortAndWhichLimitToRaise() {
    assertThat(shuttle("from_stn,to_stn,max_trains\nA,B,4\n").refusal())
        .startsWith("No feasible plan")
        .contains("at least 30 more wagons", "demand D is 30 short of its 70")
        .contains("trains on block A - B from 4 to 7", "maxLostShare 0.600");
  }

  @Test
  void saysWhenADemandCannotFillATrain() {
    Job job = shuttle("from_stn,to_stn\nA,B\n").csv("demands", DEMAND_HEADER + "D,A,B,4,50,20\n");
    assertThat(job.refusal())
        .startsWith("No feasible plan")
        .contains("service AB needs min_wagons 5 and demand D can put 4");
  }

  @Test
  void saysWhenADemandHasNoItinerary() {
    Job job = sample().with("maxTransfers", 0);
    assertThat(job.refusal())
        .startsWith("No feasible plan")
        .contains("demand Stone (16 required wagons from Quarry to Port)");
    assertThat(
            Rows.of(job.with("maxLostShare", 1).with("method", "profit").run(), "demands")
                .where("demand", "Stone")
                .number("refused"))
        .isEqualTo(22);
  }

  @Test
  void tellsRunningOutOfTimeFromHavingNoPlan() {
    assertThat(sample().sample("formation-70").with("timeLimit", 0.001).refusal())
        .startsWith("Out of time");
  }

  @Test
  void listsFaultsWithTheirPlaces() {
    String refusal =
        sample()
            .csv("demands", DEMAND_HEADER + "D,Mine,Prot,9,50,20\nD,Mine,Mine,9.5,50,20\n")
            .csv(
                "services",
                SERVICE_HEADER
                    + "S,Mine,Port,,9,1,5,9,900\n"
                    + "S,Mine,Port,,9,2,12,9,900\n"
                    + "T|U,Mine,Port,Moon,9,1,5,9,900\n")
            .refusal();
    assertThat(refusal)
        .contains("Prot", "starts and ends at Mine", "9.5", "is also in row 1", "wagon_cost")
        .contains("has this route in row 1", "above max_wagons", "contains |", "Moon");
  }

  @Test
  void beatsTheNaivePlanAndTheLinearBoundOnThirtyYards() {
    Rows.One summary =
        summary(
            sample().sample("formation-30").with("method", "profit").with("timeLimit", 0.8).run());
    assertThat(summary.number("profit")).isGreaterThan(256_181);
    assertThat(summary.number("bound")).isBetween(summary.number("profit"), 266_000.0);
    assertThat(summary.text("status")).isEqualTo("feasible");
  }

  @Test
  void saysWhenIdealsAreNotProved() {
    Results results = sample().sample("formation-30").with("timeLimit", 0.6).run();
    assertThat(Rows.warnings(results))
        .singleElement()
        .asString()
        .contains("best found, not proved");
    assertThat(summary(results).text("status")).isEqualTo("feasible");
    assertThat(summary(results).number("bound")).isLessThan(summary(results).number("distance"));
  }

  @Test
  void reportsProgressAndStopsWhenCancelled() {
    List<String> heard = Collections.synchronizedList(new ArrayList<>());
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return heard.toString().contains("Best");
          }

          @Override
          public void progress(double fraction, String message) {
            heard.add(message);
          }
        };
    assertThatThrownBy(() -> sample().with("timeLimit", 3000).run(impatient))
        .hasMessageStartingWith("Cancelled");
  }
}
