package org.railcap.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.process.block.BlockCapacity;
import org.railcap.solver.Monitor;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** What the frame does for every process, seen through one. */
class RunnerTest {
  private static final String BLOCKS = "from_stn,to_stn,run_fwd,run_back,frt_pairs\nA,B,30,30,1\n";

  private static Job job(String blocks) {
    return Job.of(new BlockCapacity()).csv("blocks", blocks);
  }

  @Test
  void aLayerGivenDirectlyWinsOverTheBundle() {
    assertThat(job(BLOCKS).sample("three-routes").run().table("blocks").size()).isOne();
  }

  @Test
  void missingAndEmptyLayersAreRefused() {
    assertThat(Job.of(new BlockCapacity()).sample("station").refusal())
        .contains("blocks: the layer is missing", "movements");
    assertThat(job("from_stn,to_stn\n").refusal()).contains("blocks: the layer is empty");
  }

  @Test
  void fieldsMapColumnsAndGeometry() {
    Results results =
        job("ORIGIN,to_stn,T_UP,run_fwd,run_back,trace\nA,B,10,99,20,\"LINESTRING (0 0, 1 0)\"")
            .with("fields", "from_stn=origin; blocks.run_fwd=T_UP;wkt=trace")
            .run();
    Rows.One block = Rows.of(results, "blocks").get(0);
    assertThat(block.number("cap_total")).isEqualTo(48);
    assertThat(block.geometry()).isNotNull();
    assertThat(results.table("blocks").columnNames())
        .startsWith("ORIGIN", "to_stn", "T_UP", "run_fwd");
    assertThat(
            job(BLOCKS.replace("from_stn", "O"))
                .with("fields", "from_stn:O,to_stn:to_stn")
                .run()
                .table("blocks")
                .size())
        .isOne();
  }

  @Test
  void aMappingThatMatchesNothingIsAFault() {
    assertThat(job(BLOCKS).with("fields", "closed_min=SHUT;run_fw=X").refusal())
        .contains("closed_min=SHUT matches no column", "Did you mean run_fwd?");
  }

  @Test
  void nearMissColumnsAreNamed() {
    assertThat(job(BLOCKS.replace("from_stn", "form_stn")).refusal())
        .contains("column from_stn: there is no such column. Did you mean form_stn?");
    assertThat(Rows.warnings(job(BLOCKS.replace("frt_pairs", "frt_pair")).run()))
        .anyMatch(w -> w.contains("frt_pairs=frt_pair"));
  }

  @Test
  void literalsAreCheckedTogetherWithTheLayers() {
    String message =
        job(BLOCKS.replace("30,1", "x,1"))
            .with("epsilon", null)
            .with("gain", "0")
            .with("result", "lines")
            .refusal();
    assertThat(message)
        .contains(
            "4 faults",
            "epsilon: the value could not be read",
            "gain: 0 is not allowed",
            "one of blocks, routes, warnings");
    assertThat(job(BLOCKS).with("epsilom", 1).refusal())
        .contains("no such input. Did you mean epsilon?");
  }

  @Test
  void controlCharactersAreNotQuoted() {
    assertThat(job(BLOCKS.replace("30,1", "\033[2J,1")).refusal()).contains("?[2J is not a number");
  }

  @Test
  void aFloodOfFaultsIsCutButHidesNoOtherColumn() {
    StringBuilder blocks = new StringBuilder(BLOCKS);
    for (int i = 0; i < 500; i++) {
      blocks.append("S" + i + ",S" + (i + 1) + ",slow,30,1\n");
    }
    String message = job(blocks + "Y,Z,30,30,many").refusal();
    assertThat(message).contains("501 faults", "many is not a number", "and 490 more");
  }

  @Test
  void spellingsOfAStationAreJoinedAndTheUsersCellsKept() {
    Results results =
        job("from_stn,to_stn,run_fwd,run_back,frt_pairs\n"
                + "يزد,كرمان,۳۰,30,1\n"
                + "کرمان ,bam,30,30,1\n"
                + "BAM,Z,30,30,1")
            .run();
    assertThat(results.table("routes").size()).isOne();
    assertThat(Rows.of(results, "blocks").texts("from_stn")).endsWith("BAM");
    assertThat(Rows.warnings(results)).hasSize(2).allMatch(w -> w.contains("is taken to be"));
  }

  @Test
  void overwritingAUsersColumnIsTold() {
    Results results =
        job("from_stn,to_stn,run_fwd,run_back,frt_pairs,Capacity\nA,B,30,30,1,high").run();
    assertThat(results.table("blocks").columnNames())
        .containsOnlyOnce("capacity")
        .doesNotContain("Capacity");
    assertThat(Rows.warnings(results)).singleElement().asString().contains("replaced");
  }

  @Test
  void resultNamesTheFirstOutputAndAllAreReturned() {
    Results results = job(BLOCKS).with("result", "routes").run();
    assertThat(results.first()).isEqualTo("routes");
    assertThat(List.copyOf(results.tables().keySet()))
        .containsExactly("blocks", "routes", "warnings");
  }

  @Test
  void aCancelledRunReturnsNothing() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }

          @Override
          public void progress(double fraction, String message) {}
        };
    assertThatThrownBy(() -> job(BLOCKS).run(cancelled)).hasMessageStartingWith("Cancelled");
  }
}
