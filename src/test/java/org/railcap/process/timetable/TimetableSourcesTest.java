package org.railcap.process.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railcap.format.Results;
import org.railcap.process.build.BuildBlocks;
import org.railcap.process.gtfs.Feeds;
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

  private Job onFeed(String blocks) throws IOException {
    new Feeds(folder);
    return Job.of(new TimetableCapacity())
        .csv("blocks", "from_stn,to_stn,length_km\n" + blocks)
        .with("gtfs", folder);
  }
}
