package org.railcap.process.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

class StationCapacityTest {
  private static final String TRAFFIC = "station,type,trains,minutes,fixed,yard,rd_tracks\n";
  private static final String MOVEMENTS = "station,movement,switches,trains,minutes,group\n";

  private static Job lecture() {
    return Job.of(new StationCapacity()).sample("station");
  }

  private static Job twoTracks() {
    return Job.of(new StationCapacity())
        .csv("stations", "station,rd_tracks\nA,2\n")
        .with("bufferRatio", 0);
  }

  private static List<String> station(Results results, String... columns) {
    return Stream.of(columns).map(Rows.of(results, "stations").get(0)::text).toList();
  }

  @Test
  void givesTheFiguresOfTheLectureNotes() {
    Results results = lecture().run();

    assertThat(Rows.of(results, "stations").get(0).number("util_rate"))
        .isCloseTo(0.53, within(0.005));
    assertThat(station(results, "cap_abs", "cap_buffer", "cap_fixed", "capacity", "residual"))
        .containsExactly("79", "55", "55", "55", "13");
    assertThat(station(results, "limit_by", "util_pct")).containsExactly("tracks", "76.363636");
    Rows types = Rows.of(results, "types");
    assertThat(types.texts("cap_abs")).containsExactly("15", "28", "28", "8");
    assertThat(types.texts("cap_buffer")).containsExactly("10", "20", "20", "5");
    assertThat(types.texts("cap_fixed")).containsExactly("11", "20", "20", "4");
    Rows groups = Rows.of(results, "switchGroups");
    assertThat(groups.texts("switches")).containsExactly("1|2|3");
    assertThat(groups.texts("capacity")).containsExactly("128");
    assertThat(groups.texts("minutes")).containsExactly("7.8125");
  }

  @Test
  void givesTheSameOnItsOwnOutput() {
    Results first = lecture().run();
    Results second = lecture().with("stations", first.table("stations")).run();

    assertThat(Rows.of(second, "stations").dump()).isEqualTo(Rows.of(first, "stations").dump());
    assertThat(Rows.warnings(second)).isEmpty();
  }

  @Test
  void holdsFixedTrainsAndGrowsTheOthers() {
    Results results =
        twoTracks().csv("traffic", TRAFFIC + "A,pax,10,8,true,,\nA,goods,10,100,false,,\n").run();

    assertThat(station(results, "cap_buffer", "cap_fixed")).containsExactly("53", "38");
    assertThat(Rows.of(results, "types").texts("cap_fixed")).containsExactly("10", "28");
  }

  @Test
  void fixedTrainsThatOverfillTheTracksLeaveNothing() {
    Results results =
        twoTracks().csv("traffic", TRAFFIC + "A,pax,40,100,true,,\nA,goods,5,10,false,,\n").run();

    assertThat(station(results, "capacity", "residual")).containsExactly("28", "-17");
    assertThat(Rows.of(results, "types").texts("cap_fixed")).containsExactly("28", "0");
    assertThat(Rows.warnings(results)).anyMatch(text -> text.contains("overloaded"));
  }

  @Test
  void ratesTracksWithOnlyFixedTrainsByTheirOwnMix() {
    Results results = twoTracks().csv("traffic", TRAFFIC + "A,pax,10,96,true,,\n").run();

    assertThat(station(results, "cap_buffer", "cap_fixed")).containsExactly("30", "30");
  }

  @Test
  void countsInThePeriodAndLosesNoTrainToRounding() {
    Results results =
        twoTracks()
            .with("period", 33)
            .with("bufferRatio", 0.1)
            .csv("traffic", TRAFFIC + "A,goods,3,6,,,\n")
            .run();

    assertThat(station(results, "capacity", "period_min")).containsExactly("10", "33");
  }

  @Test
  void ratesSeparateYardsApart() {
    Results results =
        twoTracks().csv("traffic", TRAFFIC + "A,goods,20,60,,in,3\nA,goods,20,48,,out,1\n").run();

    assertThat(Rows.of(results, "yards").texts("capacity")).containsExactly("72", "30");
    assertThat(station(results, "capacity", "limit_at")).containsExactly("30", "out");
  }

  @Test
  void aCrossoverCountsInBothLaddersAndDoesNotJoinThem() {
    Results results =
        twoTracks()
            .csv("movements", MOVEMENTS + "A,a,1|2,20,6,\nA,b,3|4,30,12,\nA,x,2|3,10,12,\n")
            .run();

    Rows groups = Rows.of(results, "switchGroups");
    assertThat(groups.texts("switches")).containsExactly("1|2", "3|4");
    assertThat(groups.texts("capacity")).containsExactly("180", "120");
    assertThat(station(results, "capacity", "limit_at")).containsExactly("120", "3|4");
  }

  @Test
  void usesTheGroupsThatTheUserNames() {
    Results results =
        twoTracks()
            .csv("movements", MOVEMENTS + "A,a,1,20,6,east\nA,b,2,20,6,east\nA,c,,5,6,east|west\n")
            .run();

    Rows groups = Rows.of(results, "switchGroups");
    assertThat(groups.texts("group")).containsExactly("east", "west");
    assertThat(groups.texts("trains")).containsExactly("45", "5");
  }

  @Test
  void comparesElementsByTheShareInUse() {
    Job job = twoTracks().csv("traffic", TRAFFIC + "A,goods,20,60,,,\n");

    job.csv("movements", MOVEMENTS + "A,rare,9,1,120,\n");
    assertThat(station(job.run(), "capacity", "limit_by")).containsExactly("48", "tracks");
    job.csv("movements", MOVEMENTS + "A,shunt,9,192,6,\n");
    assertThat(station(job.run(), "capacity", "limit_by")).containsExactly("25", "switches");
    job.csv("yardTracks", "station,length_m,wagons\nA,750,50\n");
    assertThat(station(job.run(), "capacity", "limit_by")).containsExactly("20", "classification");
  }

  @Test
  void ratesClassificationTracksInWholeWagons() {
    Results results =
        twoTracks()
            .csv("yardTracks", "station,tracks,length_m,wagon_m\nA,2,710,20\nA,,100,\n")
            .run();

    assertThat(station(results, "cap_wagons", "capacity")).containsExactly("76", "");
    assertThat(Rows.warnings(results)).anyMatch(text -> text.contains("15 m is used"));
  }

  @Test
  void leavesAStationWithoutTrainsBlankAndSaysSo() {
    Results results = lecture().csv("stations", "station,rd_tracks\nHalt,\nExample,5\n").run();

    assertThat(Rows.of(results, "stations").texts("capacity")).containsExactly("", "55");
    assertThat(Rows.of(results, "stations").texts("critical")).containsExactly("false", "true");
    assertThat(Rows.warnings(results)).anyMatch(text -> text.contains("no trains"));
  }

  @Test
  void refusesBadTrafficWithItsPlace() {
    assertThat(twoTracks().refusal()).contains("nothing to rate");
    assertThat(lecture().csv("stations", "station\nExample\n").refusal())
        .contains("stations", "row 1", "rd_tracks", "no tracks");
    assertThat(lecture().csv("traffic", TRAFFIC + "Exampel,a,1,1,,,\n").refusal())
        .contains("traffic", "row 1", "Did you mean Example");
    assertThat(
            twoTracks()
                .csv("traffic", TRAFFIC + "A,a,1,1,,,\nA,a,1,1,,,3\nA,b,1,1,,in,\n")
                .refusal())
        .contains("duplicate of row 1", "gives these tracks as 2", "the yard in of A");
  }

  @Test
  void refusesBadMovementsWithTheirPlace() {
    assertThat(twoTracks().csv("movements", MOVEMENTS + "A,a,1 2,1,1,\nA,b,,1,1,\n").refusal())
        .contains("not separated by |", "row 2", "no switches");
    assertThat(
            twoTracks()
                .csv("movements", MOVEMENTS + "A,a,1,1,1,east\nA,b,1,1,1,west\nA,c,2,1,1,\n")
                .refusal())
        .contains("one group only", "Name it for all");
  }

  @Test
  void aMovementIsADuplicateOnlyOverTheSameSwitches() {
    String west = MOVEMENTS + "A,arrival,1|2,10,6,\n";
    assertThat(
            Rows.of(
                    twoTracks().csv("movements", west + "A,arrival,3|4,10,6,\n").run(),
                    "switchGroups")
                .texts("switches"))
        .containsExactly("1|2", "3|4");
    assertThat(twoTracks().csv("movements", west + "A,arrival,2|1,10,6,\n").refusal())
        .contains("duplicate of row 1");
  }
}
