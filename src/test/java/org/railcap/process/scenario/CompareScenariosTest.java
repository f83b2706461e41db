package org.railcap.process.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** Most cases are blocks of 20 and 10 km with a loop between, and 60 km/h for two hours. */
class CompareScenariosTest {
  private static final String HEADER =
      "scenario,action,station,at_km,count,sidings,from_stn,to_stn,speed_kmh,cost\n"
          + "base,none,,,,,,,,\n";

  private static Job compare(String rows) {
    return Job.of(new CompareScenarios())
        .csv(
            "blocks",
            """
            from_stn,to_stn,length_km,owner,wkt
            B,C,10,y,"LINESTRING (0.1 0.1, 0.2 0.1)"
            A,B,20,x,"LINESTRING (0.1 0.1, 0.1 0, 0 0)"
            """)
        .csv("stations", "station,sidings\nB,1\n")
        .csv("trainTypes", "type,speed_kmh\nfreight,60\n")
        .csv("costs", "item,unit_cost\nsignalling,3\nbuilding,1\nsiding,18\ntrack_km,10\n")
        .csv("scenarios", HEADER + rows)
        .with("period", 120)
        .with("timeLimit", 0.3);
  }

  @Test
  void reproducesTheIndicesOfThePaperFromItsOwnCapacities() {
    Results results =
        Job.of(new CompareScenarios())
            .sample("badrud-ardakan")
            .with("scenarios", Path.of("test-data/badrud-ardakan/scenarios-published.csv"))
            .run();

    Rows rows = Rows.of(results, "scenarios");
    assertThat(rounded(rows, "gain_pct", 1)).containsExactly(50.0, 183.0, 189.0, 106.0);
    assertThat(rounded(rows, "train_cost", 100)).containsExactly(3.06, 1.67, 2.94, 31.58);
    assertThat(rounded(rows, "cap_cost", 100)).containsExactly(0.98, 0.93, 0.52, 0.06);
    assertThat(rows.texts("rank_train")).containsExactly("", "3", "1", "2", "4");
    assertThat(rows.get(0).text("train_cost") + rows.get(0).text("cap_cost")).isEmpty();
    assertThat(Rows.of(results, "best").texts("scenario")).containsExactly("S4", "S3", "S2");
    assertThat(results.picture("chart")).contains("S5", "31.58", "not defined");
  }

  private static List<Double> rounded(Rows rows, String column, double scale) {
    return rows.numbers(column).stream().skip(1).map(x -> Math.round(x * scale) / scale).toList();
  }

  @Test
  void buildsAndPricesTheScenariosOfThePaper() {
    Results results =
        Job.of(new CompareScenarios()).sample("badrud-ardakan").with("timeLimit", 0.2).run();

    Rows rows = Rows.of(results, "scenarios");
    assertThat(rows.numbers("cost")).containsExactly(0.0, 110.0, 220.0, 400.0, 2400.0);
    assertThat(rows.numbers("capacity").subList(0, 4)).isSorted();
    assertThat(Rows.of(results, "blocks").all()).hasSize(5 + 10 + 15 + 15 + 5);
  }

  @Test
  void carriesOutEachAction() {
    Rows rows =
        Rows.of(
            compare(
                    """
                    loop,add_loops,,,1,2,B,A,,
                    sidings,add_sidings,B,,,2,,,,
                    double,double_track,,,,,A,B,,
                    signals,add_signals,,,1,,A,B,,
                    fast,set_speed,,,,,A,B,120,7
                    """)
                .run(),
            "scenarios");

    assertThat(rows.numbers("capacity")).containsExactly(6.0, 10.0, 6.0, 10.0, 10.0, 12.0);
    assertThat(rows.numbers("cost")).containsExactly(0.0, 40.0, 36.0, 200.0, 3.0, 7.0);
    assertThat(rows.texts("status")).containsOnly("optimal");
    assertThat(rows.texts("rank_gain")).containsExactly("5", "2", "5", "2", "2", "1");
    assertThat(rows.where("scenario", "sidings").text("train_cost")).isEmpty();
  }

  @Test
  void combinesRowsInAnyOrderAndBuildsNothingTwice() {
    Results results =
        compare("s,double_track,,,,,A,N,,\ns,double_track,,,,,,N,,\ns,add_station,N,5,,,,,,\n")
            .run();

    assertThat(Rows.of(results, "scenarios").get(1).number("cost")).isEqualTo(22 + 50);
    assertThat(Rows.of(results, "blocks").texts("tracks")).containsExactly("1", "1", "2", "1", "1");
    assertThat(Rows.warnings(results)).singleElement().asString().contains("changes nothing");
  }

  @Test
  void putsNewStationsOnTheDrawnLineAndSplitsBlocksThere() {
    Results results = compare("s,add_station,N,5,,,,,,\n").run();

    Rows.One station = Rows.of(results, "stations").where("station", "N");
    assertThat(station.flag("changed")).isTrue();
    assertThat(station.geometry().getCoordinate().distance(new Coordinate(0.05, 0)))
        .isCloseTo(0, within(0.001));
    Rows.One rest = Rows.of(results, "blocks").where("from_stn", "N");
    assertThat(rest.number("length_km")).isEqualTo(15);
    assertThat(rest.text("owner")).isEqualTo("x");
    assertThat(rest.geometry().getCoordinates())
        .containsExactly(
            station.geometry().getCoordinate(), new Coordinate(0.1, 0), new Coordinate(0.1, 0.1));
  }

  @Test
  void neverScoresAScenarioBelowOneThatItAddsTo() {
    // Rounded up, the two halves of a block of 9 km take a minute longer than the whole.
    Results results =
        compare("s,add_loops,,,1,,B,C,,\n")
            .csv("blocks", "from_stn,to_stn,length_km,tracks\nA,B,10,2\nB,C,9,2\n")
            .with("period", 29)
            .run();

    assertThat(Rows.of(results, "scenarios").numbers("capacity")).containsExactly(4.0, 4.0);
    assertThat(Rows.warnings(results)).singleElement().asString().contains("fewer upgrades");
  }

  @Test
  void keepsFixedTrainsOnTheUpgradedLine() {
    Results results =
        compare("s,add_station,N,5,,,,,,\n")
            .csv("fixedTrains", "train,station,depart\nX,A,0\nX,B,10\n")
            .run();

    assertThat(Rows.of(results, "timetable").where("station", "N").number("arrive")).isEqualTo(2.5);
  }

  @Test
  void leavesACostThatItCannotFindBlank() {
    Results results = compare("s,set_speed,,,,,,,120,\n").run();

    Rows.One row = Rows.of(results, "scenarios").get(1);
    assertThat(row.text("cost") + row.text("train_cost") + row.text("rank_cap")).isEmpty();
    assertThat(Rows.warnings(results)).singleElement().asString().contains("price speed_km");
  }

  @Test
  void saysWhenIndicesRestOnUnprovedCapacities() {
    Results results =
        Job.of(new CompareScenarios()).sample("badrud-ardakan").with("timeLimit", 0.1).run();

    assertThat(Rows.of(results, "scenarios").get(0).text("status")).isEqualTo("feasible");
    assertThat(String.join("\n", Rows.warnings(results)))
        .contains("base scenario S1 is not proved", "may be too high", "S3 is not proved");
  }

  @Test
  void letsTheSpeedOfTheShorterStretchHoldAndPaysForABlockOnce() {
    Results results =
        compare("s,set_speed,,,,,A,B,120,\ns,set_speed,,,,,,,100,\n")
            .csv("blocks", "from_stn,to_stn,length_km\nA,B,20\nB,C,10\n")
            .csv("costs", "item,unit_cost\nspeed_km,1\n")
            .run();

    Rows.One row = Rows.of(results, "scenarios").get(1);
    assertThat(row.number("capacity")).isEqualTo(12);
    assertThat(row.number("cost")).isEqualTo(30);
  }

  @Test
  void warnsWhenAGivenCostCoversOnlySomeRows() {
    Results results = compare("s,double_track,,,,,A,B,,500\ns,add_sidings,B,,,,,,,\n").run();

    assertThat(Rows.of(results, "scenarios").get(1).number("cost")).isEqualTo(518);
    assertThat(Rows.warnings(results)).singleElement().asString().contains("on top of");
  }

  @Test
  void locatesBadScenarios() {
    assertThat(compare("s,add_station,N,31,,,,,,\n").refusal()).contains("at_km", "0 and 30.");
    assertThat(compare("s,add_station,N,,,,,,,\n").refusal()).contains("at_km", "missing");
    assertThat(compare("s,add_station,B,5,,,,,,\n").refusal()).contains("B is at km 20.");
    assertThat(compare("s,add_station,N,20,,,,,,\n").refusal()).contains("B is at that place");
    assertThat(compare("s,add_loops,,5,,,,,,\n").refusal()).contains("at_km", "does not use");
    assertThat(compare("s,double_track,,,,,A,Z,,\n").refusal()).contains("to_stn", "Z");
    assertThat(compare("s,tunnel,,,,,,,,\n").refusal()).contains("action", "add_loops");
    assertThat(compare("s,set_speed,,,,,,,1,\n").refusal()).contains("scenario s", "too short");
  }
}
