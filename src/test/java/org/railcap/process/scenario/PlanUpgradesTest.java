package org.railcap.process.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railcap.format.Results;
import org.railcap.frame.RailProcess;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** Most cases are blocks of 20 and 10 km with no loop between, and 60 km/h for four hours. */
class PlanUpgradesTest {
  private static Job line(RailProcess process) {
    return Job.of(process)
        .csv("blocks", "from_stn,to_stn,length_km,speed_kmh\nA,B,20,60\nB,C,10,60\n")
        .csv("stations", "station,sidings,lon,lat\nA,0,0,0\nB,0,0.2,0\nC,0,0.3,0\n")
        .csv("costs", "item,unit_cost\nloop_1_siding,22\ntrack_km,10\n")
        .with("period", 240)
        .with("timeLimit", 1);
  }

  private static Job plan() {
    return line(new PlanUpgrades()).with("minSpacing", 10);
  }

  @ParameterizedTest
  @CsvSource({"110, 68", "220, 92", "400, 110"})
  void matchesTheBestKnownScenariosOfThePaper(double budget, double trains) {
    Results results = badrudArdakan().with("budget", budget).with("timeLimit", 1.2).run();

    Rows.One summary = Rows.of(results, "summary").get(0);
    assertThat(summary.number("cost")).isLessThanOrEqualTo(budget);
    assertThat(summary.number("capacity")).isGreaterThanOrEqualTo(trains);
  }

  @Test
  void reachesATargetWithAPlanThatCompareScenariosConfirms() {
    Results results = plan().with("target", 30).run();

    Rows upgrades = Rows.of(results, "upgrades");
    assertThat(upgrades.texts("action"))
        .containsExactly("add_station", "double_track", "double_track");
    assertThat(upgrades.get(0).geometry().getCoordinate().x).isEqualTo(0.1);
    Rows.One summary = Rows.of(results, "summary").get(0);
    Results compared =
        line(new CompareScenarios())
            .csv("trainTypes", "type\nfreight\n")
            .with("scenarios", results.table("upgrades"))
            .run();
    Rows.One scenario = Rows.of(compared, "scenarios").get(0);
    assertThat(scenario.number("capacity")).isEqualTo(summary.number("capacity")).isEqualTo(44);
    assertThat(scenario.number("cost")).isEqualTo(summary.number("cost")).isEqualTo(322);
    assertThat(Rows.warnings(compared)).singleElement().asString().contains("first scenario");
  }

  private static Job badrudArdakan() {
    return Job.of(new PlanUpgrades()).sample("badrud-ardakan").with("closedMinutes", 240);
  }

  @Test
  void searchesLongerBeforeBuildingForATargetThatTheLineMayCarry() {
    Results results = badrudArdakan().with("target", 36).with("timeLimit", 1).run();

    assertThat(Rows.of(results, "upgrades").all()).isEmpty();
  }

  @Test
  void spendsSpareTimeOnTheFigureThatTheGainIsMeasuredFrom() {
    Results results = badrudArdakan().with("target", 40).with("timeLimit", 2).run();

    assertThat(Rows.of(results, "frontier").get(0).number("capacity")).isEqualTo(36);
  }

  @Test
  void triesACheaperPlanWithoutSecondSidings() {
    Results results = badrudArdakan().with("budget", 150).with("timeLimit", 0.5).run();

    assertThat(Rows.of(results, "frontier").where("cost", "110").text("capacity")).isNotEmpty();
    assertThat(Rows.warnings(results)).anyMatch(text -> text.contains("line today is not proved"));
  }

  @Test
  void givesAStationASidingAndKeepsEstimatesApartFromTimetabledFigures() {
    Results results = plan().with("budget", 50).run();

    assertThat(Rows.of(results, "upgrades").texts("station")).containsExactly("Loop km 10", "B");
    Rows frontier = Rows.of(results, "frontier");
    assertThat(frontier.numbers("cost")).isSorted();
    assertThat(frontier.where("chosen", "true").number("capacity")).isEqualTo(22);
    assertThat(frontier.where("cost", "322").text("capacity")).isEmpty();
    assertThat(results.picture("chart")).contains("chosen: 22 trains for 44");
  }

  @Test
  void buildsNothingThatIsNotNeededOrAffordable() {
    for (Job job : new Job[] {plan().with("budget", 5), plan().with("target", 4)}) {
      Results results = job.run();
      assertThat(Rows.of(results, "upgrades").all()).isEmpty();
      assertThat(Rows.warnings(results)).singleElement().asString().contains("nothing is built");
    }
  }

  @Test
  void refusesWhatItCannotPlan() {
    assertThat(plan().refusal()).contains("one of budget and target");
    assertThat(plan().with("budget", 1).with("target", 1).refusal()).contains("one of budget");
    assertThat(plan().with("target", 500).refusal()).contains("No feasible plan", "is 44 trains");
    assertThat(plan().with("budget", 9).csv("costs", "item,unit_cost\nsignal,1\n").refusal())
        .contains("costs", "loop_1_siding or track_km");
  }
}
