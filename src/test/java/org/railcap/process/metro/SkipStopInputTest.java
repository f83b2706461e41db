package org.railcap.process.metro;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** What is refused or pointed out about the inputs, on a line of four stations. */
class SkipStopInputTest {
  private static final String TRIPS = "trip,vehicle,direction,at_stn,ready\n";
  private static final String DEMAND = "from_stn,to_stn,start,end,trips\n";
  private static final String ONBOARD = "trip,to_stn,riders\n";

  @Test
  void aTripMayNotBeListedBehindOneThatItLeads() {
    assertThat(job().csv("trips", TRIPS + "1,x,fwd,A,\n2,y,fwd,C,").refusal())
        .contains("trips", "row 2", "at_stn", "2 at C is ahead of 1 at A");
  }

  @Test
  void aTripThatWaitsForALaterOneListedAheadIsPointedOut() {
    assertThat(Rows.warnings(job().csv("trips", TRIPS + "1,x,fwd,A,08:30\n2,y,fwd,A,08:05").run()))
        .anyMatch(warning -> warning.contains("swap their rows"));
    assertThat(Rows.warnings(job().csv("trips", TRIPS + "1,x,fwd,A,08:05\n2,y,fwd,A,08:30").run()))
        .noneMatch(warning -> warning.contains("swap their rows"));
  }

  @Test
  void demandOnTheWrongSideOfMidnightIsPointedOut() {
    Job job = job().csv("trips", TRIPS + "1,x,fwd,A,\n2,x,back,D,");
    job.csv("demand", DEMAND + "A,D,23:00,25:00,100").with("recovery", "23:58");
    assertThat(Rows.warnings(job.run())).isEmpty();
    assertThat(Rows.warnings(job.with("recovery", "00:10").run()))
        .anyMatch(warning -> warning.startsWith("No passengers arrive"));
    job.csv("demand", DEMAND + "A,D,23:00,24:00,50\nA,D,00:00,01:00,50").with("recovery", "23:58");
    assertThat(Rows.warnings(job.run())).anyMatch(warning -> warning.contains("past midnight"));
  }

  @Test
  void aVehicleGoesThereAndBack() {
    assertThat(job().csv("trips", TRIPS + "1,x,fwd,A,\n2,x,fwd,A,").refusal())
        .contains("direction", "vehicle x runs 1 and then 2 in the same direction");
    assertThat(job().csv("trips", TRIPS + "1,x,fwd,A,\n2,x,back,C,").refusal())
        .contains("at_stn", "2 starts at C, but its vehicle x ends 1 at D");
  }

  @Test
  void ridersMustFitTheirTrip() {
    assertThat(withTrips().csv("onboard", ONBOARD + "1,A,5").refusal())
        .contains("onboard", "row 1", "to_stn", "trip 1 has already passed A");
    assertThat(withTrips().csv("onboard", ONBOARD + "1,C,1000\n1,D,487").refusal())
        .contains("onboard", "row 2", "riders", "1487 riders", "1486 places");
    assertThat(withTrips().csv("onboard", ONBOARD + "2,A,5").refusal())
        .contains("its vehicle x runs 1 first");
    assertThat(withTrips().csv("onboard", ONBOARD + "9,A,5").refusal()).contains("is not in trips");
  }

  @Test
  void unknownStationsAreNamedWithTheirPlace() {
    assertThat(withTrips().csv("demand", DEMAND + "A,Z,08:00,09:00,1").refusal())
        .contains("demand", "row 1", "to_stn", "is not in stations");
    assertThat(withTrips().csv("waiting", "from_stn,to_stn,waiting\nZ,A,1").refusal())
        .contains("waiting", "from_stn", "is not in stations");
    assertThat(job().csv("trips", TRIPS + "1,x,fwd,Z,").refusal())
        .contains("at_stn", "is not in stations");
    assertThat(withTrips().with("mustStop", "Z").refusal()).contains("mustStop", "not in stations");
  }

  @Test
  void contradictorySettingsAreRefused() {
    assertThat(job().refusal()).contains("there are no trips");
    assertThat(withTrips().with("fleetSize", 2).refusal()).contains("fleetSize", "Give only one");
    assertThat(withTrips().with("maxDwell", 10).refusal()).contains("below minDwell");
    assertThat(withTrips().with("disruptionStart", "08:01").refusal()).contains("after recovery");
    assertThat(job().with("fleetSize", 50).refusal()).contains("minHeadway and minDwell need 120");
    assertThat(job().with("fleetSize", 2).with("horizonMinutes", 1e12).refusal())
        .startsWith("Over a limit");
    assertThat(withTrips().csv("demand", DEMAND + "A,B,23:00,01:00,1").refusal())
        .contains("does not end after it starts");
  }

  @Test
  void stationsNeedAnOrderAndRunningTimes() {
    assertThat(withTrips().csv("stations", "station,seq,run_s\nA,1,60\nB,1,").refusal())
        .contains("seq", "is also in");
    assertThat(withTrips().csv("stations", "station,seq,run_s\nA,1,\nB,2,9\nD,3,").refusal())
        .contains("row 1", "run_s", "missing");
  }

  @Test
  void runningTimesCanBeEstimatedFromPositions() {
    Results results =
        withTrips()
            .csv("stations", "station,seq,run_s,lon,lat\nA,1,,0,0\nB,2,75,0.01,0\nD,3,,0.02,0")
            .with("speedKmh", 36)
            .run();

    assertThat(Rows.of(results, "stations").texts("run_s")).containsExactly("111", "75", "");
    assertThat(Rows.warnings(results)).singleElement().asString().contains("estimated");
  }

  @Test
  void theLineFollowsSeqAndKeepsMarkedStops() {
    Results results = withTrips().with("method", "sequential").with("slack", 0).run();

    assertThat(Rows.of(results, "timetable").texts("station"))
        .containsExactly("B", "C", "D", "D", "C", "B", "A");
    assertThat(Rows.of(results, "pattern").texts("skipped")).containsExactly("", "B");
    assertThat(Rows.of(results, "stations").texts("station")).containsExactly("C", "A", "D", "B");
  }

  @Test
  void whatIsLeftOutOrChangedIsPointedOut() {
    Results results =
        job()
            .csv("trips", TRIPS + "1,x,fwd,A,07:55")
            .csv("demand", DEMAND + "A,A,08:00,09:00,3\nA,B,06:00,07:00,3")
            .with("slack", 70)
            .run();

    assertThat(String.join("\n", Rows.warnings(results)))
        .contains("already at their destination", "ready before recovery", "no effect")
        .contains("No passengers arrive after recovery");
    assertThat(Rows.of(results, "timetable").get(0).number("arrive_s")).isEqualTo(8 * 3600);
    assertThat(Rows.warnings(job().with("fleetSize", 2).with("normalHeadway", 300).run()))
        .containsExactly(
            "The fleet is too small for this headway; its trains run 690 seconds apart.");
  }

  @Test
  void queuesBuildUpFromTheStartOfTheDisruption() {
    Results results = withTrips().with("disruptionStart", "07:30").run();

    assertThat(Rows.of(results, "waiting").numbers("waiting")).containsExactly(300.0);
  }

  private static Job job() {
    return Job.of(new SkipStop())
        .csv("stations", "station,seq,run_s,must_stop\nC,30,100,yes\nA,10,100,\nD,40,,\nB,20,100,")
        .csv("demand", DEMAND + "B,D,07:00,09:00,1200")
        .with("recovery", "08:00")
        .with("method", "all-stop");
  }

  private static Job withTrips() {
    return job().csv("trips", TRIPS + "1,x,fwd,B,\n2,x,back,D,");
  }
}
