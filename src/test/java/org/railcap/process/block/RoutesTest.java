package org.railcap.process.block;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** The three ways to give routes, on a diamond A-B-D, A-C-D with a tail D-E. */
class RoutesTest {
  private static final String DIAMOND =
      """
      from_stn,to_stn,length_km,tracks,run_fwd,run_back,frt_pairs,wkt
      D,E,10,2,10,10,1,"LINESTRING (50.2 30, 50.3 30)"
      B,A,10,2,20,40,1,"LINESTRING (50.1 30.1, 50 30)"
      A,C,12,1,30,30,1,"LINESTRING (50 30, 50.1 29.9)"
      B,D,10,2,10,10,1,"LINESTRING (50.2 30, 50.1 30.1)"
      C,D,12,1,10,10,1,"LINESTRING (50.1 29.9, 50.2 30)"
      """;

  private static Job job(String routes) {
    return Job.of(new BlockCapacity()).csv("blocks", DIAMOND).csv("routes", routes);
  }

  @Test
  void theShortestPathIsTakenAndItsRivalNamed() {
    Results results = job("route,from_stn,to_stn,owner\nR,A,E,007").run();
    Rows.One route = Rows.of(results, "routes").get(0);
    assertThat(route.number("length_km")).isEqualTo(30);
    assertThat(route.number("cap_fwd")).as("B-A is run backwards").isEqualTo(36);
    assertThat(route.number("cap_back")).isEqualTo(72);
    assertThat(route.text("owner")).isEqualTo("007");
    assertThat(route.geometry()).hasToString("LINESTRING (50 30, 50.1 30.1, 50.2 30, 50.3 30)");
    assertThat(Rows.warnings(results))
        .singleElement()
        .asString()
        .contains("Several paths", "C - D");
  }

  @Test
  void viaSettlesIt() {
    Results results = job("route,from_stn,to_stn,via\nR,A,E,c").run();
    assertThat(Rows.of(results, "routes").get(0).text("crit_block")).isEqualTo("A - C");
    assertThat(Rows.warnings(results)).noneMatch(w -> w.contains("Several paths"));
  }

  @Test
  void anUnknownStationGetsASuggestion() {
    String message =
        Job.of(new BlockCapacity())
            .sample("three-routes")
            .csv("routes", "route,from_stn,to_stn\nR,Yazd,Bafgh\nS,Yazd,Arak")
            .refusal();
    assertThat(message)
        .contains(
            "routes, row 1 (line 2), column to_stn",
            "Did you mean Bafq?",
            "no path leads from Yazd to Arak");
  }

  @Test
  void aLineIsMatchedToTheBlocksUnderItInItsOwnDirection() {
    Results results =
        job("route,wkt\nR,\"LINESTRING (50.3 30.0005, 50.2 30.0005, 50.1 29.9005, 50 30.0005)\"")
            .run();
    Rows.One route = Rows.of(results, "routes").get(0);
    assertThat(route.text("from_stn") + route.text("via") + route.text("to_stn"))
        .isEqualTo("ED|CA");
    assertThat(route.number("capacity")).isEqualTo(24);
    assertThat(Rows.warnings(results)).isEmpty();
  }

  @Test
  void aLineOffTheBlocksIsRefusedAndOneBeyondThemIsTold() {
    assertThat(job("route,wkt\nR,\"LINESTRING (51 31, 52 31)\"").refusal())
        .contains("runs over no block");
    assertThat(Rows.warnings(job("route,wkt\nR,\"LINESTRING (50.2 30, 50.5 30)\"").run()))
        .singleElement()
        .asString()
        .contains("Only the blocks from D to E");
  }

  @Test
  void aBlockMayListSeveralRoutesButARouteMayNotBranch() {
    String blocks =
        "route,from_stn,to_stn,run_fwd,run_back\nP|Q,A,B,30,30\nP,B,C,10,10\nQ,B,D,40,40";
    assertThat(
            Rows.of(Job.of(new BlockCapacity()).csv("blocks", blocks).run(), "routes")
                .numbers("capacity"))
        .containsExactly(24.0, 18.0);
    assertThat(
            Job.of(new BlockCapacity()).csv("blocks", blocks.replace("Q,B,D", "P,B,D")).refusal())
        .contains("branch at B");
  }

  @Test
  void aLineChoosesThePathBetweenTheStationsOfItsRowUnlessViaDoes() {
    String line = "\"LINESTRING (50.2 30, 50.1 29.9, 50 30)\"";
    Results results =
        job("route,from_stn,to_stn,via,wkt\nR,A,D,," + line + "\nS,A,D,B," + line).run();
    assertThat(Rows.of(results, "routes").numbers("capacity")).containsExactly(24.0, 36.0);
    assertThat(Rows.warnings(results)).singleElement().asString().contains("other blocks");
  }

  @Test
  void aPathChosenWithoutLengthsIsTold() {
    Job job =
        Job.of(new BlockCapacity())
            .csv("blocks", "from_stn,to_stn,length_km,run_fwd\nA,B,5,9\nB,C,,9\nA,C,90,60");
    assertThat(Rows.warnings(job.csv("routes", "route,from_stn,to_stn\nR,A,C").run()))
        .anyMatch(warning -> warning.contains("fewest blocks"));
    assertThat(Rows.warnings(job.csv("routes", "route,from_stn,to_stn,via\nR,A,C,B").run()))
        .noneMatch(warning -> warning.contains("fewest blocks"));
  }
}
