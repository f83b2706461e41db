package org.railcap.process.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

class TrafficStatisticsTest {
  private static final String TYPED = "train,type,date,station,arrive,depart,weight_t";

  /** Block A-B on 1 and 3 May. */
  private static Job mixed() {
    return Line.records(
        TYPED,
        "1,freight,2024-05-01,A,,08:00,1000",
        "1,,2024-05-01,B,08:20,,",
        "1,freight,2024-05-03,A,,08:00,2000",
        "1,freight,2024-05-03,B,08:30,,2000",
        "2,باري,2024-05-03,B,,09:00,",
        "2,باري,2024-05-03,A,09:15,,",
        "3,passenger,2024-05-01,A,,10:00,400",
        "3,passenger,2024-05-01,B,10:10,,",
        "3,passenger,2024-05-03,A,,10:00,400",
        "3,passenger,2024-05-03,B,10:10,,",
        "5,passenger,2024-05-03,A,,11:00,400",
        "5,passenger,2024-05-03,B,11:10,,",
        "4,passenger,2024-05-03,B,,12:00,400",
        "4,passenger,2024-05-03,A,12:06,,",
        "9,works,2024-05-01,B,,13:00,",
        "9,works,2024-05-01,A,13:40,,");
  }

  private static List<String> first(Job job, String output, String... columns) {
    return Stream.of(columns).map(Rows.of(job.run(), output).get(0)::text).toList();
  }

  @Test
  void fillsTheOperatingColumns() {
    assertThat(first(mixed(), "blocks", "run_fwd", "run_back", "obs_fwd", "obs_back", "speed_kmh"))
        .containsExactly("25", "15", "2", "1", "27.692308");
    assertThat(first(mixed(), "blocks", "frt_pairs", "frt_back", "pax_pairs", "svc_pairs", "days"))
        .containsExactly("1", "0.5", "1", "0.25", "2");
    assertThat(first(mixed(), "blocks", "epsilon", "eps_back", "train_t", "obs_weight"))
        .containsExactly("1.333333", "2", "1500", "2");
    assertThat(first(mixed(), "blockTraffic", "to_stn", "type", "per_day", "speed_kmh", "weight_t"))
        .containsExactly("B", "freight", "1", "24", "1500");
  }

  @Test
  void aDayWithNoRecordsIsAGapUnlessItIsToCount() {
    assertThat(Rows.warnings(mixed().run())).anyMatch(text -> text.contains("1 of the 3 days"));
    assertThat(first(mixed().with("countEmptyDays", true), "blocks", "days", "epsilon"))
        .containsExactly("3", "2");
    assertThat(
            first(
                mixed().with("countEmptyDays", true).with("endDate", "2024-05-04"),
                "blocks",
                "frt_pairs"))
        .containsExactly("0.5");
  }

  @Test
  void selectsByDatesInEitherCalendar() {
    Job job = mixed().with("startDate", "1403/02/13");

    assertThat(first(job, "blocks", "run_fwd", "days")).containsExactly("30", "1");
    assertThat(Rows.warnings(job.run())).anyMatch(text -> text.contains("3 not used"));
    assertThat(job.with("endDate", "2024-05-02").refusal()).contains("none of the 8 runs");
    assertThat(job.with("endDate", "2024-04-02").refusal()).contains("ends before it starts");
  }

  @Test
  void aRouteSelectsBlocksAndTrainsButNotDays() {
    Job job =
        Line.freight(
            "1,2024-05-01,A,,08:00",
            "1,2024-05-01,B,08:20,",
            "2,2024-05-02,C,,08:00",
            "2,2024-05-02,D,08:40,");
    Results results = job.with("from", "D").with("to", "B").run();

    assertThat(Rows.of(results, "blocks").texts("frt_pairs")).containsExactly("", "", "0.5");
    assertThat(Rows.of(results, "trains").texts("train")).containsExactly("2");
    assertThat(job.with("to", "Q").refusal()).contains("to", "Q is not in blocks");
  }

  @Test
  void selectsARouteByName() {
    Job job = mixed().csv("routes", "route,from_stn,to_stn\nWest,A,B\nEast,B,D\n");

    assertThat(first(job.with("route", "West"), "blocks", "run_fwd")).containsExactly("25");
    assertThat(job.with("route", "East").refusal()).contains("on the route");
    assertThat(job.with("route", "Wets").refusal()).contains("Did you mean West");
  }

  @Test
  void neverClassesAnUnknownType() {
    Job job = Line.records(TYPED, "1,IC,2024-05-01,A,,08:00,", "1,IC,2024-05-01,B,08:20,,");

    assertThat(job.refusal()).contains("records", "row 1", "type IC is unknown", "passengerTypes");
    assertThat(job.with("defaultType", "freight").refusal()).contains("type IC is unknown");
    assertThat(first(job.with("passengerTypes", "ic|EC"), "trains", "category"))
        .containsExactly("passenger");
    assertThat(job.with("freightTypes", "EC").refusal()).contains("EC is in two lists");
    assertThat(Line.records(TYPED, "1,,2024-05-01,A,,08:00,", "1,,2024-05-01,B,08:20,,").refusal())
        .contains("no type", "defaultType");
  }

  @Test
  void keepsWhatTheRecordsDoNotCover() {
    Job job =
        Line.records(TYPED, "1,pax,2024-05-01,A,,08:00,", "1,pax,2024-05-01,B,08:10,,")
            .csv("blocks", "from_stn,to_stn,run_fwd,frt_pairs,pax_pairs\nA,B,22,3,9\nB,C,30,4,9\n");
    Results results = job.run();

    assertThat(Rows.of(results, "blocks").texts("run_fwd")).containsExactly("22", "30");
    assertThat(Rows.of(results, "blocks").texts("frt_pairs")).containsExactly("3", "4");
    assertThat(Rows.of(results, "blocks").texts("pax_pairs")).containsExactly("0.5", "9");
    assertThat(Rows.warnings(results))
        .anyMatch(text -> text.contains("is replaced"))
        .anyMatch(text -> text.contains("No freight train was timed"))
        .anyMatch(text -> text.contains("No train was recorded"));
    assertThat(first(job.with("timedBy", "passenger"), "blocks", "run_fwd")).containsExactly("10");
  }

  @Test
  void countsADelayWhereItArises() {
    Job job =
        Line.records(
            "train,type,date,station,arrive,depart,plan_arr,plan_dep,cause",
            "1,goods,2024-05-01,A,,23:35,,23:30,crew",
            "1,goods,2024-05-01,B,23:55,00:12,23:50,23:52,crossing",
            "1,goods,2024-05-01,C,00:40,00:42,00:22,00:24,",
            "1,goods,2024-05-01,D,01:20,,01:24,,");
    Rows delays = Rows.of(job.run(), "delays");

    assertThat(delays.texts("station")).containsExactly("B", "A", "C");
    assertThat(delays.texts("cause")).containsExactly("crossing", "crew", "");
    assertThat(delays.texts("delay_min")).containsExactly("15", "5", "0");
    assertThat(delays.texts("max_late")).containsExactly("20", "5", "18");
    assertThat(first(job, "trains", "arrived", "travel_min", "stop_min", "length_km", "late_min"))
        .containsExactly("2024-05-02T01:20:00", "105", "19", "60", "-4");
  }

  @Test
  void givesTheSameOnItsOwnOutput() {
    Results first = mixed().run();
    Results second = mixed().with("blocks", first.table("blocks")).run();

    assertThat(Rows.of(second, "blocks").dump()).isEqualTo(Rows.of(first, "blocks").dump());
    assertThat(Rows.warnings(second)).isEqualTo(Rows.warnings(first));
  }

  @Test
  void refusesRecordsThatSayNothing() {
    assertThat(Line.records("train,station", "1,A").refusal()).contains("no column arrive");
    assertThat(Line.freight("1,,A,,08:00").refusal()).contains("row 1", "date", "no day");
    assertThat(Line.freight("1,2024-05-01,X,,08:00", "1,2024-05-01,Y,09:00,").refusal())
        .contains("no train is recorded at two stations", "not in blocks");
  }
}
