package org.railcap.process.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railcap.format.Results;
import org.railcap.process.build.BuildBlocks;
import org.railcap.process.gtfs.Feeds;
import org.railcap.process.line.LineCapacity;
import org.railcap.testing.Job;
import org.railcap.testing.Needs;
import org.railcap.testing.Rows;

/** Timetables that come from GTFS feeds and from other processes. */
class TimetableSourcesTest {
  @TempDir Path folder;

  @Test
  void aFeedIsReadForItsDateWithPassingTimesInterpolated() throws IOException {
    Job job = onFeed("A,B,10\nB,C,20\n").with("date", "2026-03-04");
    Results results = job.run();
    assertThat(Rows.of(results, "sections").numbers("trains")).containsExactly(2.0);
    assertThat(Rows.warnings(results)).anyMatch(warning -> warning.endsWith("1 in all."));
    assertThat(Rows.of(job.with("date", "2026-03-06").run(), "sections").numbers("trains"))
        .containsExactly(3.0);
  }

  @Test
  void stationsOfTheFeedMayBeMissingOrKnownByTheirIds() throws IOException {
    Results results = onFeed("a2,c,30\n").run();
    assertThat(Rows.of(results, "sections").numbers("occupied")).containsExactly(75.0);
    assertThat(Rows.warnings(results))
        .anyMatch(warning -> warning.contains("not in the blocks: 1"));
    assertThat(onFeed("X,Y,30\n").refusal()).contains("no train runs between two stations");
  }

  @Test
  void aServiceDayIsOneDayHoweverLateItsLastTrain() throws IOException {
    Job job = onFeed("A,C,30\n").with("date", "2026-03-04");
    new Feeds(folder)
        .stopTimes(
            "local,01:00:00,01:00:00,a1,1",
            "local,02:12:00,02:12:00,c,2",
            "express,40:00:00,40:00:00,a1,1",
            "express,41:12:00,41:12:00,c,2");
    assertThat(Rows.of(job.run(), "sections").numbers("occ_pct")).containsExactly(10.0);
  }

  @Test
  void aFeedBesideATimetableIsRefused() throws IOException {
    assertThat(onFeed("A,B,10\n").csv("timetable", "train,station,depart\n1,A,0\n").refusal())
        .contains("Give only one");
  }

  @Test
  void caltrainRunsOnTheBlocksBuiltFromItsFeed() {
    Path feed = Needs.publicData("gtfs-caltrain");
    Results built = Job.of(new BuildBlocks()).with("gtfs", feed).run();
    Results results =
        Job.of(new TimetableCapacity())
            .with("blocks", built.table("blocks"))
            .with("gtfs", feed)
            .with("date", "2026-03-04")
            .run();
    assertThat(Rows.of(results, "blocks").numbers("occupied")).allMatch(minutes -> minutes > 0);
    assertThat(Rows.warnings(results)).noneMatch(warning -> warning.contains("not in the blocks"));
  }

  @Test
  void everyTimetableOfLineCapacityIsConflictFreeAndFitsItsPeriod() {
    for (int seed = 0; seed < 8; seed++) {
      String blocks = randomLine(new Random(seed));
      int headway = seed % 3;
      Results planned =
          Job.of(new LineCapacity())
              .csv("blocks", blocks)
              .csv("stations", "station,sidings\nS0,2\nS1,1\nS2,0\nS3,2\nS4,1\nS5,2\n")
              .csv("trainTypes", "type,speed_kmh,min_share\nfast,110,0\nslow,55,0.3\n")
              .with("period", 360)
              .with("headway", headway)
              .with("cyclic", seed % 4 == 3)
              .with("timeStep", seed % 2 == 0 ? 1 : 0.5)
              .with("timeLimit", 0.2)
              .run();
      Results rated =
          Job.of(new TimetableCapacity())
              .csv("blocks", blocks)
              .with("timetable", planned.table("timetable"))
              .with("margin", headway)
              .run();
      assertThat(Rows.of(rated, "conflicts").all()).isEmpty();
      assertThat(Rows.warnings(rated)).isEmpty();
      if (seed % 4 != 3) {
        assertThat(Rows.of(rated, "sections").numbers("occupied"))
            .allMatch(minutes -> minutes > 0 && minutes <= 360 + headway);
      }
    }
  }

  @Test
  void aCyclicDayOfLineCapacityOccupiesNoMoreThanADay() {
    Results planned =
        Job.of(new LineCapacity())
            .sample("badrud-ardakan")
            .with("cyclic", true)
            .with("timeLimit", 0.2)
            .run();
    Job rating =
        Job.of(new TimetableCapacity())
            .sample("badrud-ardakan")
            .with("timetable", planned.table("timetable"));
    assertThat(Rows.of(rating.run(), "sections").get(0).number("occ_pct")).isBetween(80.0, 100.0);
  }

  private static String randomLine(Random random) {
    StringBuilder blocks = new StringBuilder("from_stn,to_stn,length_km,tracks\n");
    for (int i = 0; i < 5; i++) {
      int turned = random.nextInt(2);
      int tracks = random.nextInt(4) == 0 ? 2 : 1;
      blocks.append(
          "S%d,S%d,%d,%d\n".formatted(i + turned, i + 1 - turned, 8 + random.nextInt(20), tracks));
    }
    return blocks.toString();
  }

  private Job onFeed(String blocks) throws IOException {
    new Feeds(folder);
    return Job.of(new TimetableCapacity())
        .csv("blocks", "from_stn,to_stn,length_km\n" + blocks)
        .with("gtfs", folder);
  }
}
