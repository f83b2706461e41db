package org.railcap.process.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.RailProcess;
import org.railcap.gtfs.Feed;
import org.railcap.gtfs.Position;
import org.railcap.gtfs.Station;
import org.railcap.gtfs.Trip;
import org.railcap.testing.Job;
import org.railcap.testing.Needs;
import org.railcap.testing.Rows;

class GtfsTest {
  @TempDir Path folder;
  private Feeds files;
  private Feed feed;
  private LocalDate date;

  @BeforeEach
  void writeFeed() throws IOException {
    files = new Feeds(folder);
  }

  @Test
  void platformsMergeByParentOrByNameAndBusesAreLeftOut() {
    List<String> warnings = Rows.warnings(job().run());
    assertThat(feed.stations()).extracting(Station::name).containsExactly("A", "B", "C");
    assertThat(feed.stations().get(0).stopIds()).containsExactly("a", "a1", "a2");
    assertThat(warnings).anyMatch(warning -> warning.startsWith("Routes of type 3 are left out"));
  }

  @Test
  void distantNamesakesStayApart() throws IOException {
    files.with("stops", "stop_id,stop_name,stop_lat,stop_lon", "a1,A,50,10", "c,a,51,10");
    files.stopTimes("local,08:00:00,,a1,1", "local,09:00:00,,c,2");
    job().run();
    assertThat(feed.stations()).extracting(Station::name).containsExactly("A (a1)", "a (c)");
  }

  @Test
  void callsFollowTheirSequenceAndMayPassMidnightOrLackTimes() {
    job().run();
    assertThat(feed.trips()).extracting(Trip::name).containsExactly("L1", "express", "special");
    assertThat(feed.trips().get(0).calls())
        .extracting(Trip.Call::depart)
        .containsExactly(28_800.0, 29_460.0, 30_600.0);
    assertThat(feed.trips().get(1).calls().get(1).arrive()).isEqualTo(89_100);
    assertThat(feed.trips().get(2).calls().get(1).arrive()).isNaN();
  }

  @Test
  void theCalendarAndItsExceptionsDecideTheDay() {
    assertThat(Rows.warnings(job().run())).anyMatch(warning -> warning.contains("2026-03-06"));
    assertThat(feed.trips(date)).hasSize(3);
    assertThat(feed.trips(LocalDate.of(2026, 3, 4))).hasSize(2);
    assertThat(feed.trips(LocalDate.of(2026, 3, 7))).isEmpty();
    assertThat(job().with("date", "20260305").refusal())
        .contains("no train of the feed runs on 2026-03-05", "such as 2026-03-06");
    assertThat(job().with("date", "2026-02-30").refusal()).contains("is not a date");
  }

  @Test
  void aFrequencyBecomesItsRuns() throws IOException {
    files.with(
        "frequencies", "trip_id,start_time,end_time,headway_secs", "local,6:00:00,7:00:00,1200");
    job().run();
    assertThat(Gtfs.trainsOn(feed, date))
        .filteredOn(trip -> trip.name().startsWith("L1/"))
        .extracting(trip -> trip.calls().get(2).arrive() / 60)
        .containsExactly(390.0, 410.0, 430.0);
  }

  @Test
  void shapesAreInOrderAndOnlyThoseInUse() throws IOException {
    String header = "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence";
    files.with("shapes", header, "line,50,11,10", "line,50,10,2", "other,1,1,1");
    job().run();
    assertThat(feed.shapes()).containsOnlyKeys("line");
    assertThat(feed.shapes().get("line"))
        .containsExactly(new Position(10, 50), new Position(11, 50));
  }

  @Test
  void routeTypesCanBeChosen() {
    job().with("routeTypes", "3").run();
    assertThat(feed.trips()).extracting(Trip::id).containsExactly("bus");
    assertThat(job().with("routeTypes", "4").refusal()).contains("types are [2, 3, 101]");
  }

  @Test
  void faultsNameTheirFileRowAndColumn() throws IOException {
    files.stopTimes("local,08:00:00,,a1,1", "local,09:00:00,,nowhere,2");
    assertThat(job().refusal()).contains("stop_times", "row 2", "stop_id", "nowhere");
    files.stopTimes("local,23:50:00,,a1,1", "local,00:10:00,,c,2");
    assertThat(job().refusal()).contains("row 2", "arrival_time", "24:00:00");
    files.stopTimes("local,08:00:00,,a1,1", "local,,,c,1");
    assertThat(job().refusal()).contains("this number twice", "has no time");
    Files.delete(folder.resolve("stops.txt"));
    assertThat(job().refusal()).contains("no stops.txt");
  }

  @Test
  void readsCaltrainGivenAsTheBundle() {
    reader().with("bundle", Needs.publicData("gtfs-caltrain")).with("date", "2026-03-04").run();
    assertThat(feed.trips()).hasSize(260);
    assertThat(feed.trips(date)).hasSize(112);
    assertThat(feed.stations()).extracting(Station::name).hasSize(30).contains("Millbrae");
  }

  private Job job() {
    return reader().with("gtfs", folder);
  }

  private Job reader() {
    return Job.of(
        new RailProcess() {
          @Override
          public Declaration declaration() {
            return Declaration.of("Reader", "", "").takes(Gtfs.INPUT, Gtfs.ROUTE_TYPES, Gtfs.DATE);
          }

          @Override
          public void run(Call call) {
            feed = Gtfs.readWithShapes(call).orElseThrow();
            date = Gtfs.date(call, feed);
          }
        });
  }
}
