package org.railcap.process.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.process.block.BlockCapacity;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

class NetworkCapacityTest {
  /** From A to C by way of B, or half as far again by way of D; E lies beyond C. */
  private static final String BLOCKS =
      """
      from_stn,to_stn,length_km,residual,wkt
      A,B,10,5.9,"LINESTRING (0 0, 1 0)"
      C,B,10,8,"LINESTRING (2 0, 1 0)"
      A,D,15,4,"LINESTRING (0 0, 1 1)"
      D,C,15,3,"LINESTRING (1 1, 2 0)"
      C,E,10,-2,"LINESTRING (2 0, 3 0)"
      """;

  @Test
  void oneFlowTakesTheWholePairsOfEveryWayAndNamesTheCut() {
    Results results = job("A,C,,,").run();
    Rows.One flow = Rows.of(results, "flows").get(0);
    assertThat(List.of("trains", "bound", "status", "lost"))
        .map(flow::text)
        .containsExactly("8", "8", "optimal", "");
    assertThat(flow.geometry().toText())
        .isEqualTo("MULTILINESTRING ((0 0, 1 0, 2 0), (0 0, 1 1, 2 0))");
    assertThat(Rows.of(results, "paths").texts("via")).containsExactly("B", "D");
    Rows blocks = Rows.of(results, "blocks");
    assertThat(blocks.numbers("added")).containsExactly(5.0, 5.0, 3.0, 3.0, 0.0);
    assertThat(blocks.numbers("spare")).containsExactly(0.9, 3.0, 1.0, 0.0, -2.0);
    assertThat(blocks.texts("binding")).containsExactly("true", "false", "false", "true", "false");
  }

  @Test
  void aDetourLimitIncludesItsOwnValueAndTheRowBeatsTheInput() {
    assertThat(trains(job("A,C,,1.5,").with("maxDetour", 1))).containsExactly(8.0);
    assertThat(trains(job("A,C,,,").with("maxDetour", 1.49))).containsExactly(5.0);
  }

  @Test
  void flowsSharePairsWhicheverWayTheyPointAndWeightDecides() {
    assertThat(trains(job("A,C,1,,", "C,A,2,,6"))).containsExactly(2.0, 6.0);
  }

  @Test
  void aFlowThatWantsFewTrainsTakesTheShortWayAndNothingBinds() {
    Results results = job("A,C,,,5").run();
    assertThat(Rows.of(results, "paths").texts("via")).containsExactly("B");
    assertThat(Rows.of(results, "blocks").texts("binding")).containsOnly("false");
  }

  @Test
  void anOverloadedBlockCarriesNothingAndBinds() {
    Results results = job("A,E,,,").run();
    assertThat(Rows.of(results, "flows").numbers("trains")).containsExactly(0.0);
    assertThat(Rows.of(results, "blocks").where("binding", "true").text("to_stn")).isEqualTo("E");
  }

  @Test
  void aClosureShowsWhatItCostsAndDetoursCountFromTheUsualWay() {
    Job job = job("A,C,2,,").with("closedBlocks", "b-c");
    assertThat(List.of("trains", "lost", "lost_value"))
        .map(Rows.of(job.run(), "summary").get(0)::number)
        .containsExactly(3.0, 5.0, 10.0);
    assertThat(trains(job.with("maxDetour", 1.2))).containsExactly(0.0);
    String closed = "from_stn,to_stn,residual,closed\nA,B,5,yes\nA,C,2,\nC,B,4,no\n";
    assertThat(trains(job("A,B,,,").csv("blocks", closed))).containsExactly(2.0);
  }

  @Test
  void theCostOfAClosureIsCalledAnEstimateUnlessBothPlansAreProved() {
    Job job =
        Job.of(new NetworkCapacity()).sample("freight-network").with("closedBlocks", "Ford-Summit");
    assertThat(Rows.warnings(job.run())).isEmpty();
    assertThat(Rows.warnings(job.with("timeLimit", 0.01).run()))
        .anyMatch(warning -> warning.contains("are estimates"));
  }

  @Test
  void stationsThatNoBlocksJoinGetAWarning() {
    Results results = job("A,X,,,").csv("blocks", BLOCKS + "X,Y,1,1,\n").run();
    assertThat(Rows.of(results, "flows").numbers("trains")).containsExactly(0.0);
    assertThat(Rows.warnings(results)).anyMatch(warning -> warning.startsWith("No blocks join"));
  }

  @Test
  void takesTheResidualPairsOfBlockCapacity() {
    Results rated = Job.of(new BlockCapacity()).sample("three-routes").run();
    assertThat(trains(job("Yazd,Bafq,,,", "Dorud,Arak,,,").with("blocks", rated.table("blocks"))))
        .containsExactly(3.0, 4.0);
  }

  @Test
  void itsOwnOutputsGiveTheSameOutputs() {
    Job job = Job.of(new NetworkCapacity()).sample("freight-network");
    Results first = job.run();
    Results second =
        job.with("blocks", first.table("blocks")).with("flows", first.table("flows")).run();
    for (String output : List.of("flows", "blocks", "paths", "summary")) {
      assertThat(Rows.of(second, output).dump()).isEqualTo(Rows.of(first, output).dump());
    }
  }

  @Test
  void badInputIsRefusedWithItsPlace() {
    assertThat(job("A,Z,,,").refusal()).contains("flows", "row 1", "to_stn", "is not in blocks");
    assertThat(job("A,A,,,").refusal()).contains("two different stations");
    assertThat(job("A,C,0,0.3,").refusal()).contains("weight", "max_detour");
    assertThat(job("A,C,,,").with("closedBlocks", "A-C").refusal()).contains("closedBlocks: ");
    assertThat(job("A,B,,,").csv("blocks", "from_stn,to_stn\nA,B\n").refusal())
        .contains("residual");
    assertThat(job("A,B,,2,").csv("blocks", "from_stn,to_stn,residual\nA,B,1\n").refusal())
        .contains("the length is missing");
  }

  private static Job job(String... flows) {
    return Job.of(new NetworkCapacity())
        .csv("blocks", BLOCKS)
        .csv(
            "flows",
            "from_stn,to_stn,weight,max_detour,max_trains\n" + String.join("\n", flows) + "\n");
  }

  private static List<Double> trains(Job job) {
    return Rows.of(job.run(), "flows").numbers("trains");
  }
}
