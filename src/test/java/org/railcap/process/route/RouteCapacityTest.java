package org.railcap.process.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

class RouteCapacityTest {
  private static final String STATIONS =
      "station,capacity,residual,fix_trains,period_min,per_pair\n";
  private static final String FLEET =
      "resource,count,cycle_min,cycle_h,per_train,available,route\n";

  /** Ten pairs run today, on blocks that could take 20 and 16. */
  private static Job line() {
    return Job.of(new RouteCapacity())
        .csv(
            "blocks",
            "route,from_stn,to_stn,cap_total,capacity,residual\nR,A,B,25,20,10\nR,B,C,21,16,6\n");
  }

  private static List<String> verdict(Job job) {
    Rows.One route = Rows.of(job.run(), "routes").get(0);
    return Stream.of("capacity", "limit_by", "limit_at", "residual").map(route::text).toList();
  }

  @Test
  void withBlocksAloneTheWeakestLimits() {
    Results results = line().run();

    assertThat(verdict(line())).containsExactly("16", "block", "B - C", "6");
    assertThat(Rows.of(results, "routes").get(0).text("next_at")).isEqualTo("A - B");
    assertThat(Rows.of(results, "limits").texts("gain_pairs")).containsExactly("4", "");
    assertThat(Rows.of(results, "blocks").texts("critical")).containsExactly("false", "true");
    assertThat(Rows.warnings(results)).isEmpty();
  }

  @Test
  void aLargeJunctionThatOtherTrainsFillLimitsTheRoute() {
    assertThat(verdict(line().csv("stations", STATIONS + "B,200,4,0,,\n")))
        .containsExactly("12", "station", "B", "2");
  }

  @Test
  void aRouteGetsNoMoreOfAStationThanItsFixedTrainsLeave() {
    assertThat(verdict(line().csv("stations", STATIONS + "B,20,10,6,,\n")))
        .containsExactly("7", "station", "B", "-3");
  }

  @Test
  void bringsStationsToPairsADay() {
    assertThat(verdict(line().csv("stations", STATIONS + "C,700,28,0,10080,\n")).get(0))
        .isEqualTo("12");
    assertThat(verdict(line().csv("stations", STATIONS + "C,50,4,0,,1\n")).get(0)).isEqualTo("14");
    assertThat(verdict(line().csv("stations", "station,capacity\nA,26\n")).get(0)).isEqualTo("13");
  }

  @Test
  void ranksTheFleetByItsCycles() {
    Job job =
        line()
            .csv(
                "fleet",
                FLEET + "locomotive,20,720,,2,0.9,\nWagons,1200,,72,30,,R\ncrews,30,1440,,2,,\n");
    Rows limits = Rows.of(job.run(), "limits");

    assertThat(verdict(job)).containsExactly("13.333333", "wagons", "R", "3.333333");
    assertThat(Rows.warnings(job.run())).anyMatch(text -> text.contains("all units"));
    assertThat(limits.texts("limit_by"))
        .containsExactly("wagons", "crews", "block", "locomotives", "block");
    assertThat(limits.texts("capacity")).containsExactly("13.333333", "15", "16", "18", "20");
    assertThat(limits.texts("gain_pairs"))
        .containsExactly("1.666667", "2.666667", "4.666667", "6.666667", "");
  }

  @Test
  void eachRouteMeetsOnlyItsOwnStationsAndPools() {
    Job job =
        line()
            .csv("routes", "route,from_stn,to_stn\nWest,A,B\nEast,C,B\n")
            .csv("stations", STATIONS + "C,50,2,0,,\n")
            .csv("fleet", FLEET + "crews,17,1440,,,,West\n");
    Results results = job.run();

    assertThat(Rows.of(results, "routes").texts("capacity")).containsExactly("17", "11");
    assertThat(Rows.of(results, "stations").texts("critical")).containsExactly("true");
    assertThat(Rows.of(results, "blocks").texts("critical")).containsOnly("false");
    assertThat(Rows.of(job.with("routes", results.table("routes")).run(), "routes").dump())
        .isEqualTo(Rows.of(results, "routes").dump());
  }

  @Test
  void tellsOfStationsThatCannotLimit() {
    assertThat(Rows.warnings(line().csv("stations", STATIONS + "Z,1,0,0,,\nA,,,,,\n").run()))
        .anyMatch(text -> text.contains("on no block"))
        .anyMatch(text -> text.contains("no capacity figure"));
    assertThat(Rows.warnings(line().csv("stations", "station\nA\n").run()))
        .anyMatch(text -> text.contains("Run StationCapacity"));
  }

  @Test
  void refusesBadInputWithItsPlace() {
    assertThat(Job.of(new RouteCapacity()).sample("three-routes").refusal())
        .contains("blocks", "Run BlockCapacity first");
    assertThat(line().csv("blocks", "from_stn,to_stn,capacity\nA,B,1\nC,D,1\n").refusal())
        .contains("no route is given");
    assertThat(line().csv("fleet", FLEET + "buses,1,1,,,,\n").refusal())
        .contains("fleet", "row 1", "resource", "locomotives, wagons or crews");
    assertThat(
            line()
                .csv("fleet", FLEET + "wagons,1,,,,,Q\ncrews,1,1,,,,\ncrews,1,1,,,,R\n")
                .refusal())
        .contains("per_train", "one cycle time", "Q is not in routes", "duplicate of row 2");
  }

  @Test
  void namesTheStationsThatAreNotRated() {
    assertThat(Rows.warnings(line().csv("stations", STATIONS + "B,200,4,0,,\n").run()))
        .singleElement()
        .asString()
        .contains("limit nothing: A, C");
  }
}
