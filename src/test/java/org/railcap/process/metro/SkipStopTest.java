package org.railcap.process.metro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** The process on the sample line. */
class SkipStopTest {
  @Test
  void allStopGivesTheKnownFigures() {
    Results results = sample().with("method", "all-stop").run();

    assertThat(summary(results).number("left_pax")).isCloseTo(32_831.5, within(0.1));
    assertThat(summary(results).number("travel_s")).isEqualTo(113_859);
    assertThat(Rows.of(results, "timetable").all()).allMatch(row -> row.flag("stops"));
    assertThat(Rows.warnings(results)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"70, 36450, 107279", "210, 32550, 113579"})
  void sequentialGivesTheKnownFigures(int slack, double left, double travel) {
    Rows.One summary = summary(sample().with("method", "sequential").with("slack", slack).run());

    assertThat(summary.number("left_pax")).isCloseTo(left, within(1.0));
    assertThat(summary.number("travel_s")).isEqualTo(travel);
    assertThat(summary.number("all_travel")).isEqualTo(113_859);
  }

  @Test
  void theDefaultBeatsBothAndItsOutputsAgree() {
    Results results = sample().run();
    Rows.One summary = summary(results);
    Rows frontier = Rows.of(results, "frontier");

    assertThat(summary.number("left_pax")).isBetween(summary.number("bound"), 31_300.0);
    assertThat(summary.number("travel_s")).isLessThan(113_859);
    assertThat(summary.text("status")).isEqualTo("feasible");
    for (String output : List.of("timetable", "pattern", "stations")) {
      assertThat(total(results, output, "left_pax"))
          .isCloseTo(summary.number("left_pax"), within(0.01));
    }
    assertThat(total(results, "stations", "skips")).isEqualTo(summary.number("skips"));
    assertThat(total(results, "pattern", "skips")).isEqualTo(summary.number("skips"));
    assertThat(frontier.numbers("travel_s")).hasSizeGreaterThan(2).isSorted();
    assertThat(frontier.numbers("left_pax")).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(frontier.where("chosen", "true").number("left_pax"))
        .isEqualTo(summary.number("left_pax"));
    assertThat(Rows.of(results, "stations").where("critical", "true").text("station"))
        .isEqualTo("Karaj");
    assertThat(results.pictures().get("diagram")).contains("skipped stop", " skips ");
    assertThat(Rows.warnings(results)).isEmpty();
  }

  @Test
  void maxTravelPicksAFasterPlan() {
    Rows.One summary = summary(quick().with("maxTravel", 107_279).run());

    assertThat(summary.number("travel_s")).isLessThanOrEqualTo(107_279);
    assertThat(summary.number("left_pax")).isLessThan(36_450);
    assertThat(quick().with("maxTravel", 1000).refusal()).contains("the fastest takes 104131");
  }

  @Test
  void namedStationsAreNeverSkipped() {
    Results results =
        sample().with("method", "sequential").with("slack", 0).with("mustStop", "garmdareh").run();

    assertThat(summary(results).number("skips")).isGreaterThan(100);
    assertThat(Rows.of(results, "stations").where("station", "Garmdareh").number("skips")).isZero();
  }

  @Test
  void roomForEveryoneIsProvedOptimal() {
    Rows.One summary = summary(quick().with("trainCapacity", 20_000).run());

    assertThat(summary.number("left_pax")).isZero();
    assertThat(summary.text("status")).isEqualTo("optimal");
  }

  @Test
  void itsOwnStationsGiveTheSameStations() {
    Results first = quick().run();
    Results second = quick().with("stations", first.table("stations")).run();

    assertThat(Rows.of(second, "stations").dump()).isEqualTo(Rows.of(first, "stations").dump());
  }

  @Test
  void aDerivedStateCanBeGivenBackAsTables() {
    Results derived = line().with("fleetSize", 12).with("disruptionStart", "08:20").run();
    Job given = line();
    List.of("trips", "waiting", "onboard").forEach(name -> given.with(name, derived.table(name)));

    assertThat(summary(derived).number("left_pax")).isGreaterThan(1000);
    assertThat(summary(given.run()).number("left_pax"))
        .isCloseTo(summary(derived).number("left_pax"), within(0.01));
  }

  @Test
  void anUndisturbedDayIsLessCrowded() {
    Results calm = line().with("normalHeadway", 420).run();
    Results disrupted = line().with("normalHeadway", 420).with("disruptionStart", "08:20").run();

    assertThat(summary(calm).number("max_queue"))
        .isLessThan(summary(disrupted).number("max_queue") / 2);
    assertThat(Rows.warnings(calm)).isEmpty();
  }

  private static Job sample() {
    return Job.of(new SkipStop()).sample("metro").with("recovery", "08:00");
  }

  private static Job quick() {
    return sample().with("effort", 0.05);
  }

  private static Job line() {
    return Job.of(new SkipStop())
        .with("stations", Path.of("test-data/metro/stations.csv"))
        .with("demand", Path.of("test-data/metro/demand.csv"))
        .with("recovery", "08:45")
        .with("method", "all-stop");
  }

  private static Rows.One summary(Results results) {
    return Rows.of(results, "summary").get(0);
  }

  private static double total(Results results, String output, String column) {
    return Rows.of(results, output).numbers(column).stream().mapToDouble(n -> n).sum();
  }
}
