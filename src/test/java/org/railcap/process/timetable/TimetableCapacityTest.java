package org.railcap.process.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

class TimetableCapacityTest {
  private static final String SINGLE = "from_stn,to_stn,length_km\nA,B,10\nB,C,30\n";
  private static final String DOUBLE = "from_stn,to_stn,length_km,tracks\nA,B,10,2\nB,C,30,2\n";

  @Test
  void theMixedOrderOccupies24MinutesAndTheGroupedOrder20() {
    assertThat(sections(compression("mixed")).numbers("occupied")).containsExactly(24.0, 0.0);
    assertThat(sections(compression("grouped")).numbers("occupied")).containsExactly(20.0, 0.0);
  }

  @Test
  void aPeakIsRatedAgainstItsLimit() {
    Rows.One row = sections(compression("mixed").with("start", "00:00").with("end", 60)).get(0);
    assertThat(List.of("occ_pct", "limit_pct", "spare_min", "residual"))
        .map(row::number)
        .containsExactly(40.0, 75.0, 21.0, 3.5);
    assertThat(row.number("cons_pct")).isCloseTo(40 * 4 / 3.0, within(1e-5));
    assertThat(row.number("cap_uic405")).isCloseTo(60 / (4 + 4 / 3.0 + 0.75), within(1e-5));
  }

  @Test
  void theLimitFollowsTheLineTypeAndPeriodUnlessItIsGiven() {
    assertThat(limit(compression("mixed"))).isEqualTo(60);
    assertThat(limit(compression("mixed").with("lineType", "suburban"))).isEqualTo(70);
    assertThat(limit(compression("mixed").with("lineType", "suburban").with("end", "04:00")))
        .isEqualTo(85);
    assertThat(limit(compression("mixed").with("maxOccupancy", 50))).isEqualTo(50);
  }

  @Test
  void aDayThatRunsIntoTheNightIsNotTakenForTwo() {
    Results night = onSingleTrack("1,A,0\n1,B,72\n2,A,24:20\n2,B,25:32").run();
    assertThat(Rows.of(night, "sections").get(0).number("occ_pct")).isEqualTo(10);
    assertThat(Rows.warnings(night)).anyMatch(warning -> warning.contains("against 24 hours"));
    Results twoDays = onSingleTrack("1,A,0\n1,B,72\n2,A,40:00\n2,B,41:12").run();
    assertThat(Rows.of(twoDays, "sections").get(0).number("occ_pct")).isEqualTo(5);
    assertThat(Rows.warnings(twoDays)).anyMatch(warning -> warning.contains("against 48 hours"));
  }

  @Test
  void trainsThatMissThePeriodByADayArePointedOut() {
    Job job = onSingleTrack("1,A,00:10\n1,B,00:20\n2,A,24:30\n2,B,24:40");
    assertThat(Rows.warnings(job.with("start", "00:00").with("end", "02:00").run()))
        .anyMatch(warning -> warning.contains("do not count: 1."));
    assertThat(Rows.warnings(job.with("end", "25:00").run())).isEmpty();
  }

  @Test
  void runsOfNoTimeAndInterpolationWithoutLengthsArePointedOut() {
    assertThat(Rows.warnings(onSingleTrack("1,A,5\n1,B,5").run()))
        .anyMatch(warning -> warning.contains("take no time"));
    Job unmeasured = onSingleTrack("1,A,0\n1,C,9").csv("blocks", "from_stn,to_stn\nA,B\nB,C\n");
    assertThat(Rows.warnings(unmeasured.run()))
        .anyMatch(warning -> warning.contains("each block the same time"));
  }

  @Test
  void onlyTrainsThatEnterInThePeriodCount() {
    Rows.One row = sections(compression("mixed").with("start", 15).with("end", 45)).get(0);
    assertThat(List.of("trains", "occupied")).map(row::number).containsExactly(2.0, 12.0);
    assertThat(Rows.warnings(compression("mixed").with("start", "10:00").run()))
        .anyMatch(warning -> warning.startsWith("No train enters"));
  }

  @Test
  void aCrossingIsKeptAndItsWaitShrinksOnlyIfAsked() {
    Job job = job(SINGLE, "1,A,0,0", "1,B,10,40", "1,C,50,50", "2,C,5,5", "2,B,15,45", "2,A,55,55");
    assertThat(sections(job).texts("direction")).containsExactly("both");
    assertThat(sections(job).numbers("occupied")).containsExactly(50.0);
    assertThat(sections(job.with("meetingDwell", 2)).numbers("occupied")).containsExactly(22.0);
  }

  @Test
  void anOvertakingIsKept() {
    Job job =
        job(DOUBLE, "S,A,0,0", "S,B,10,30", "S,C,40,40", "F,A,15,15", "F,B,20,20", "F,C,25,25");
    assertThat(Rows.of(job.run(), "conflicts").all()).isEmpty();
    assertThat(sections(job).numbers("occupied")).containsExactly(20.0, 0.0);
  }

  @Test
  void anHourlyPatternOnALongSingleTrackIsClosedWithTheNextHoursTrains() {
    Job job =
        job(SINGLE, "1,A,0,0", "1,B,25,25", "1,C,50,50", "2,C,58,58", "2,B,83,86", "2,A,111,111");
    assertThat(sections(job.with("end", 60)).numbers("occupied")).containsExactly(51.5);
  }

  @Test
  void conflictsNameBothTrainsThePlaceAndTheKind() {
    Results results =
        job(
                SINGLE,
                "1,A,0,0",
                "1,B,10,10",
                "2,B,8,8",
                "2,A,30,30",
                "3,B,12,12",
                "3,A,20,20",
                "4,B,29,29",
                "4,A,40,40",
                "5,A,40,40",
                "5,B,50,50")
            .run();
    assertThat(Rows.of(results, "conflicts").dump())
        .map(cells -> String.join(" ", cells.subList(0, 8)))
        .containsExactly(
            "train train_2 kind from_stn to_stn at_min at_time early_min",
            "1 2 opposing B A 8 00:08 2",
            "2 3 overtaking B A 12 00:12 18",
            "2 4 following B A 29 00:29 1");
    assertThat(Rows.of(results, "blocks").numbers("conflicts")).containsExactly(3.0, 0.0);
  }

  @Test
  void theMarginMakesConflictsAndSignalsLetTrainsFollow() {
    Job job = job(DOUBLE, "1,A,0,0", "1,B,10,10", "2,A,10,10", "2,B,20,20");
    assertThat(Rows.of(job.run(), "conflicts").all()).isEmpty();
    assertThat(Rows.of(job.with("margin", 1).run(), "conflicts").all()).hasSize(1);
    assertThat(Rows.of(job.with("signalSpacing", 2).run(), "conflicts").all()).isEmpty();
    assertThat(sections(job).get(0).number("occupied")).isEqualTo(6);
  }

  @Test
  void passingTimesAreInterpolatedByLengthAndSaidToBe() {
    Results results =
        job(SINGLE, "1,A,,08:00", "1,C,08:40,", "2,B,08:05,08:05", "2,A,08:15,").run();
    assertThat(Rows.of(results, "conflicts").numbers("early_min")).containsExactly(5.0);
    assertThat(Rows.warnings(results)).anyMatch(warning -> warning.contains("interpolated"));
  }

  @Test
  void sectionsAreCutWhereTrafficOrTrackChangesOrWhereTheUserSays() {
    Job sample = Job.of(new TimetableCapacity()).sample("branch-line");
    assertThat(sections(sample).texts("section").stream().distinct())
        .containsExactly("Harbour - Junction", "Junction - Airport", "Junction - Lakeside");
    Job job = job(SINGLE + "C,D,5\n", "1,A,0,0", "1,D,45,45", "2,B,60,60", "2,D,90,90");
    assertThat(sections(job).texts("section")).containsExactly("A - B", "B - D");
    assertThat(sections(job.with("sectionEnds", "C")).texts("section"))
        .containsExactly("A - C", "C - D");
  }

  @Test
  void aRingIsOneSectionAndEachLapCounts() {
    Job job =
        job(
            DOUBLE + "C,A,5,2\n",
            "1,A,0,0",
            "1,B,5,5",
            "1,C,9,9",
            "1,A,12,12",
            "1,B,17,17",
            "1,C,21,21",
            "1,A,24,24");
    assertThat(sections(job.with("sectionEnds", "A")).numbers("occupied"))
        .containsExactly(10.0, 0.0);
  }

  @Test
  void rowsAndBlocksMayComeInAnyOrderAndDirection() {
    Job plain =
        job(SINGLE, "1,A,0,0", "1,B,10,12", "1,C,30,30", "2,C,40,40", "2,B,50,50", "2,A,55,55");
    String turned = "from_stn,to_stn,length_km\nC,B,30\nA,B,10\n";
    Job shuffled =
        job(turned, "2,B,50,50", "1,C,30,30", "2,A,55,55", "1,A,0,0", "2,C,40,40", "1,B,10,12");
    assertThat(sections(shuffled).numbers("occupied"))
        .isEqualTo(sections(plain).numbers("occupied"))
        .containsExactly(45.0);
  }

  @Test
  void itsOwnBlocksGiveTheSameOutput() {
    Job job = Job.of(new TimetableCapacity()).sample("branch-line");
    Results first = job.run();
    assertThat(Rows.of(job.with("blocks", first.table("blocks")).run(), "blocks").dump())
        .isEqualTo(Rows.of(first, "blocks").dump());
    assertThat(Rows.of(first, "blocks").where("critical", "true").text("to_stn"))
        .isEqualTo("Quarry");
  }

  @Test
  void theDiagramShowsTheTimetableAsGivenAndCompressed() {
    assertThat(compression("mixed").run().pictures().get("diagram"))
        .contains("As timetabled: A to D", "Compressed to 24.0 min", "first train again");
  }

  @Test
  void badInputIsRefusedWithItsPlace() {
    assertThat(job(SINGLE, "1,A,0,0", "1,Bb,5,5").refusal())
        .contains("row 2", "station", "Did you mean");
    assertThat(job(SINGLE, "1,A,0,0", "1,B,9,5").refusal())
        .contains("row 2", "departs before it arrives");
    assertThat(job(SINGLE, "1,A,5,5", "1,B,2,2", "1,C,9,9").refusal())
        .contains("row 2", "the time is before");
    assertThat(job(SINGLE, "1,A,23:58,", "1,B,00:05,").refusal()).contains("count on from 24:00");
    assertThat(job(SINGLE, "1,A,0,0", "1,B,,").refusal()).contains("row 2", "has no time");
    assertThat(job(SINGLE, "1,A,0,0").refusal()).contains("at least two rows");
    assertThat(job(SINGLE + "X,Y,1\n", "1,A,0,0", "1,X,5,5").refusal())
        .contains("no path leads from A to X");
    assertThat(compression("mixed").with("start", "09:00").with("end", "08:00").refusal())
        .contains("end: ");
    assertThat(compression("mixed").with("sectionEnds", "Z").refusal()).contains("sectionEnds: ");
    assertThat(Job.of(new TimetableCapacity()).csv("blocks", SINGLE).refusal())
        .contains("Give a timetable");
  }

  private static Job compression(String order) {
    return Job.of(new TimetableCapacity())
        .sample("compression")
        .with("timetable", Path.of("test-data/compression/timetable-" + order + ".csv"))
        .with("margin", 1);
  }

  private static Job job(String blocks, String... rows) {
    return Job.of(new TimetableCapacity())
        .csv("blocks", blocks)
        .csv("timetable", "train,station,arrive,depart\n" + String.join("\n", rows) + "\n");
  }

  private static Rows sections(Job job) {
    return Rows.of(job.run(), "sections");
  }

  private static double limit(Job job) {
    return sections(job).get(0).number("limit_pct");
  }

  private static Job onSingleTrack(String calls) {
    return Job.of(new TimetableCapacity())
        .csv("blocks", SINGLE)
        .csv("timetable", "train,station,depart\n" + calls + "\n");
  }
}
