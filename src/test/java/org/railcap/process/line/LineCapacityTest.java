package org.railcap.process.line;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** Most cases are two blocks of 10 km with a loop between, and trains at 60 km/h for two hours. */
class LineCapacityTest {
  private static final String BLOCKS = "from_stn,to_stn,length_km\nA,B,10\nB,C,10\n";
  private static final String FIXED = "train,station,arrive,depart\n";

  private static Job line() {
    return Job.of(new LineCapacity())
        .csv("blocks", BLOCKS)
        .csv("stations", "station,sidings\nB,1\n")
        .csv("trainTypes", "type,speed_kmh\nfreight,60\n")
        .with("period", 120)
        .with("timeLimit", 0.5);
  }

  private static double capacity(Job job) {
    Rows.One summary = Rows.of(job.run(), "summary").get(0);
    assertThat(summary.text("status")).isEqualTo("optimal");
    return summary.number("capacity");
  }

  @Test
  void returnsTheCapacityWithItsTimetableBottleneckAndDiagram() {
    Results results =
        Job.of(new LineCapacity())
            .sample("badrud-ardakan")
            .with("closedMinutes", 240)
            .with("timeLimit", 3)
            .run();

    Rows.One summary = Rows.of(results, "summary").get(0);
    assertThat(summary.number("capacity")).isEqualTo(36);
    assertThat(summary.text("status")).isEqualTo("optimal");
    assertThat(summary.text("crit_block")).isEqualTo("Badrud - Zavareh");
    assertThat(Rows.of(results, "timetable").all()).hasSize(36 * 6);
    assertThat(Rows.of(results, "types").numbers("trains_fwd")).containsExactly(14.0, 4.0);
    assertThat(Rows.of(results, "blocks").get(0).number("occupied")).isEqualTo(28 * 26 + 8 * 51);
    assertThat(results.picture("diagram")).contains("Siahkuh", "freight", "closed");
  }

  @Test
  void addsToFixedTrainsAndKeepsPersianNames() {
    Results results = Job.of(new LineCapacity()).sample("valley-line").with("timeLimit", 0.2).run();

    assertThat(Rows.of(results, "summary").get(0).number("fixed_trns")).isEqualTo(6);
    Rows.One first = Rows.of(results, "timetable").where("train", "IC1");
    assertThat(first.number("depart")).isEqualTo(390);
    assertThat(first.flag("fixed")).isTrue();
    assertThat(results.picture("diagram")).contains("پل سنگی");
  }

  @Test
  void appliesEachRule() {
    assertThat(capacity(line())).isEqualTo(12);
    assertThat(capacity(line().with("closedMinutes", 40))).isEqualTo(8);
    assertThat(capacity(line().with("headway", 5))).isEqualTo(8);
    assertThat(capacity(line().with("timeStep", 15))).isEqualTo(8);
    assertThat(capacity(line().csv("stations", "station,sidings\nB,0\n"))).isEqualTo(10);
    Job doubled = line().csv("blocks", "from_stn,to_stn,length_km,tracks\nA,B,10,2\nB,C,10,2\n");
    assertThat(capacity(doubled)).isEqualTo(22);
    assertThat(capacity(doubled.with("cyclic", true))).isEqualTo(24);
  }

  @Test
  void takesBlocksInAnyOrderAndDirectionAndPicksALineFromANetwork() {
    Results results =
        line()
            .csv("blocks", "from_stn,to_stn,length_km\nB,D,5\nC,B,10\nA,B,10\n")
            .with("from", "C")
            .with("to", "A")
            .run();

    assertThat(Rows.of(results, "summary").get(0).text("from_stn")).isEqualTo("C");
    assertThat(Rows.of(results, "blocks").texts("trains")).containsExactly("", "12", "12");
  }

  @Test
  void takesRunningTimesFromATableTheBlocksOrASpeedLimit() {
    assertThat(
            capacity(line().csv("runningTimes", "type,from_stn,to_stn,run_fwd\nfreight,B,A,20\n")))
        .isEqualTo(6);
    assertThat(capacity(line().csv("blocks", "from_stn,to_stn,length_km,max_kmh\nA,C,10,30\n")))
        .isEqualTo(6);
    Job timed =
        line()
            .csv("blocks", "from_stn,to_stn,run_fwd,run_back\nA,C,10,30\n")
            .csv("trainTypes", "type,one_way,from_stn,to_stn\nfreight,true,C,A\n");
    assertThat(capacity(timed)).isEqualTo(4);
  }

  @Test
  void findsNoRoomBesideItsOwnTimetable() {
    assertThat(capacity(line().with("fixedTrains", line().run().table("timetable")))).isZero();
  }

  @Test
  void interpolatesFixedTrainsAndSaysSo() {
    Results results = line().csv("fixedTrains", FIXED + "X,A,0:30,\nX,C,,0:00\n").run();

    assertThat(Rows.of(results, "timetable").numbers("arrive")).startsWith(0.0, 15.0, 30.0);
    assertThat(Rows.warnings(results)).singleElement().asString().contains("interpolated");
  }

  @Test
  void warnsOfWhatItAssumes() {
    Results results =
        line()
            .csv("blocks", "from_stn,to_stn,length_km,closed_min,tracks\nA,B,10,20,3\nB,C,10,,\n")
            .csv("stations", "station\nB\n")
            .csv("trainTypes", "type,speed_kmh\nfreight,60\nsnail,1\n")
            .run();

    assertThat(String.join("\n", Rows.warnings(results)))
        .contains("Only two tracks", "No sidings", "the longest, 20", "type snail", "not a day");
  }

  @Test
  void takesAStationWithoutARowToHaveNoSidings() {
    Results results = line().csv("stations", "station,sidings\nA,1\n").run();

    assertThat(Rows.of(results, "summary").numbers("capacity")).containsExactly(10.0);
    assertThat(Rows.warnings(results)).singleElement().asString().contains("B has no row");
  }

  @Test
  void warnsOfAFixedTrainOutsideTheOpenPeriod() {
    Job late = line().csv("fixedTrains", FIXED + "X,A,,08:00\nX,B,08:10,\n");

    assertThat(Rows.warnings(late.run())).singleElement().asString().contains("outside the open");
    assertThat(Rows.warnings(late.with("cyclic", true).run())).isEmpty();
  }

  @Test
  void saysWhyARequestIsImpossible() {
    assertThat(line().csv("trainTypes", "type,speed_kmh,min_share\na,60,0.7\nb,60,0.4\n").refusal())
        .contains("Bad input", "add up to 1.1");
    assertThat(line().with("period", 15).refusal())
        .contains("No feasible plan", "15 minutes is too short", "takes 20 minutes");
    assertThat(line().with("closedMinutes", 120).refusal()).contains("closed for 120 minutes");
    assertThat(line().with("period", 25).csv("stations", "station,sidings\nB,0\n").refusal())
        .contains("No feasible plan", "balance");
    assertThat(line().csv("blocks", BLOCKS + "D,E,1\n").with("from", "A").with("to", "E").refusal())
        .contains("Bad input", "A", "E");
    assertThat(
            line().csv("fixedTrains", FIXED + "X,A,0,0\nX,B,9,9\nY,B,5,5\nY,A,12,12\n").refusal())
        .contains("X and Y hold the block A - B at minute 5");
    assertThat(line().with("period", 1e12).refusal()).contains("Over a limit", "timeStep");
  }

  @Test
  void locatesBadInput() {
    assertThat(line().csv("blocks", BLOCKS + "B,D,1\n").refusal()).contains("branch at B", "from");
    assertThat(line().with("from", "Z").refusal()).contains("from", "Z", "is not in blocks");
    assertThat(line().csv("stations", "station,sidings\nBee,1\n").refusal())
        .contains("B", "is not in stations");
    assertThat(line().csv("trainTypes", "type\nfreight\n").refusal())
        .contains("run_fwd", "freight has no running time");
    assertThat(line().with("to", "B").csv("trainTypes", "type,speed_kmh,to_stn\nx,9,C\n").refusal())
        .contains("trainTypes", "C is not on the line A - B");
    assertThat(line().csv("fixedTrains", FIXED + "X,A,0,0\nX,B,30,30\nX,C,20,20\n").refusal())
        .contains("fixedTrains", "does not follow on");
  }
}
