package org.railcap.process.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.railcap.format.ReadOptions;
import org.railcap.format.Results;
import org.railcap.format.Source;
import org.railcap.format.Sources;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

class BlockCapacityTest {
  private static Job job() {
    return Job.of(new BlockCapacity());
  }

  private static Rows.One only(Job job) {
    return Rows.of(job.run(), "blocks").get(0);
  }

  @Test
  void all38PublishedFiguresHold() {
    Rows blocks = Rows.of(job().sample("three-routes").run(), "blocks");
    Source file = new Source.OnDisk(Path.of("test-data/three-routes/published.csv"));
    int compared = 0;
    for (Rows.One published : new Rows(Sources.read(file, "published", ReadOptions.DETECT)).all()) {
      Rows.One block = blocks.where("from_stn", published.text("from_stn"));
      for (String column : new String[] {"cap_fwd", "cap_back"}) {
        if (!published.text(column).isEmpty()) {
          assertThat(block.number(column)).isCloseTo(published.number(column), within(0.2));
          compared++;
        }
      }
    }
    assertThat(compared).isEqualTo(38);
  }

  @Test
  void aRouteIsAsGoodAsItsWorstBlockInEachDirection() {
    Results results = job().sample("three-routes").run();
    Rows routes = Rows.of(results, "routes");
    assertThat(routes.texts("crit_block"))
        .containsExactly("Mehrdad - Bahram Gur", "Shazand - Nurabad", "Gerdab - Haftkhan");
    assertThat(routes.get(0).number("capacity")).isCloseTo(13.6, within(0.05));
    assertThat(routes.get(1).number("util_pct")).isCloseTo(78.8, within(0.1));
    assertThat(routes.get(2).number("cap_fwd")).isCloseTo(2.6, within(0.1));
    assertThat(routes.get(2).number("cap_back")).isCloseTo(2.9, within(0.1));
    assertThat(Rows.of(results, "blocks").texts("critical")).filteredOn("true"::equals).hasSize(3);
    assertThat(Rows.warnings(results)).isEmpty();
  }

  @Test
  void singleTrackWorkedByHand() {
    Job job =
        job()
            .csv(
                "blocks",
                """
                from_stn,to_stn,run_fwd,run_back,op_min,closed_min,pax_pairs,svc_pairs,frt_pairs,train_t,net_ratio
                A,B,20,25,5,240,4,2,6,2000,0.5
                """);
    Rows.One block = only(job);
    assertThat(block.number("cap_total")).isEqualTo(24);
    assertThat(block.number("capacity")).isEqualTo(16);
    assertThat(block.number("util_pct")).isCloseTo(100 * 14 / 24.0, within(1e-5));
    assertThat(block.number("frt_pct")).isEqualTo(37.5);
    assertThat(block.number("residual")).isEqualTo(10);
    assertThat(block.number("year_t")).isEqualTo(2 * 16 * 1000 * 365);
    assertThat(only(job.with("serviceEpsilon", true)).number("capacity")).isEqualTo(15);
  }

  @Test
  void doubleTrackRatesEachDirection() {
    Rows.One block =
        only(
            job()
                .csv(
                    "blocks",
                    "from_stn,to_stn,tracks,run_fwd,run_back,frt_pairs,frt_back\n"
                        + "A,B,2,20,10,12,140"));
    assertThat(block.number("cap_fwd")).isEqualTo(72);
    assertThat(block.number("cap_back")).isEqualTo(144);
    assertThat(block.number("capacity")).isEqualTo(72);
    assertThat(block.number("residual")).isEqualTo(4);
  }

  @Test
  void anOverloadedBlockIsFlaggedAndHasNoNegativeCapacity() {
    Results results =
        job()
            .csv("blocks", "from_stn,to_stn,run_fwd,run_back,pax_pairs,frt_pairs\nA,B,60,60,10,2")
            .run();
    Rows.One block = Rows.of(results, "blocks").get(0);
    assertThat(block.number("capacity")).isZero();
    assertThat(block.number("residual")).isEqualTo(-2);
    assertThat(block.text("frt_pct")).isEmpty();
    assertThat(block.flag("overloaded")).isTrue();
    assertThat(Rows.warnings(results)).anyMatch(w -> w.contains("overloaded"));
  }

  @Test
  void inputsFillOnlyWhatIsBlank() {
    Results results =
        job()
            .csv("blocks", "from_stn,to_stn,length_km,closed_min\nA,B,30,0\nB,C,30,")
            .with("speedKmh", 60)
            .with("closedMinutes", 240)
            .run();
    assertThat(Rows.of(results, "blocks").numbers("cap_total")).containsExactly(24.0, 20.0);
  }

  @Test
  void assumptionsAreTold() {
    Results results =
        job().csv("blocks", "from_stn,to_stn,run_fwd,closed_min,tracks\nA,B,30,,4").run();
    assertThat(String.join(" ", Rows.warnings(results)))
        .contains("other direction", "default 0", "rated as double track", "No traffic");
  }

  @Test
  void aMissingLengthIsMeasuredInAnySystem() {
    String header = "from_stn,to_stn,speed_kmh,wkt\nA,B,60,";
    assertThat(
            only(job().csv("blocks", header + "\"LINESTRING (57 0, 57 1)\"")).number("length_km"))
        .isCloseTo(110.574, within(0.001));
    Job projected = job().csv("blocks", header + "\"LINESTRING (500000 3500000, 500000 3509996)\"");
    assertThat(projected.refusal()).contains("length_km", "crs input");
    assertThat(only(projected.with("crs", "EPSG:32640")).number("length_km"))
        .isCloseTo(10, within(0.001));
  }

  @Test
  void itsOwnOutputGivesTheSameOutput() {
    Results first = job().sample("three-routes").run();
    Results second =
        job().with("blocks", first.table("blocks")).with("routes", first.table("routes")).run();
    for (String output : first.tables().keySet()) {
      assertThat(Rows.of(second, output).dump()).isEqualTo(Rows.of(first, output).dump());
    }
  }

  @Test
  void allFaultsAreListedAtOnce() {
    String message =
        job()
            .csv(
                "blocks",
                """
                route,from_stn,to_stn,run_fwd,run_back
                R,A,B,fast,10
                R,B,C,0,-3
                R,C,B,10,10
                R,X,Y,10,10
                R,Y,Y,10,10
                R,Y,Z,,
                """)
            .refusal();
    assertThat(message)
        .contains("blocks, row 1 (line 2), column run_fwd: fast is not a number")
        .contains("row 2 (line 3), column run_fwd: 0 is not allowed", "column run_back: -3")
        .contains("duplicate of row 2", "disconnected", "starts and ends at Y", "no running time")
        .doesNotContainPattern("[<>&\"']");
  }

  @Test
  void aWeightWithoutANetRatioIsTold() {
    Results results =
        Job.of(new BlockCapacity())
            .csv("blocks", "from_stn,to_stn,run_fwd,run_back,frt_pairs,train_t\nA,B,9,9,1,2000")
            .run();
    assertThat(Rows.warnings(results)).singleElement().asString().contains("year_t is blank");
  }

  @Test
  void aMissingColumnIsToldWithThoseThatAreNotRead() {
    assertThat(Job.of(new BlockCapacity()).csv("blocks", "origin,to_stn,id\nA,B,1").refusal())
        .contains("column from_stn", "The columns not read are origin, id.");
  }
}
