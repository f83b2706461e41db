package org.railcap.process.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.process.block.BlockCapacity;
import org.railcap.process.station.StationCapacity;
import org.railcap.process.traffic.TrafficStatistics;
import org.railcap.table.Table;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** The four analytical processes, each fed by the one before. */
class RecordsToLimitTest {
  private static final String SAMPLE = "yazd-bafq";

  @Test
  void leadsFromRecordsToTheLimitingElement() {
    Table worked = Job.of(new TrafficStatistics()).sample(SAMPLE).run().table("blocks");
    Table blocks = Job.of(new BlockCapacity()).with("blocks", worked).run().table("blocks");
    Table stations = Job.of(new StationCapacity()).sample(SAMPLE).run().table("stations");
    Results results =
        Job.of(new RouteCapacity())
            .sample(SAMPLE)
            .with("blocks", blocks)
            .with("stations", stations)
            .run();

    Rows.One route = Rows.of(results, "routes").get(0);
    assertThat(route.text("limit_by") + " " + route.text("limit_at")).isEqualTo("station Bafq");
    // 68 freight pairs in 7 days, and room in Bafq for 4 more trains.
    assertThat(route.number("capacity")).isCloseTo(68 / 7.0 + 2, within(1e-5));
    assertThat(route.text("next_at")).isEqualTo("Mehrdad - Bahram Gur");
    // The records scatter round the paper's times, so its figure for the line comes back.
    assertThat(route.number("capacity") + route.number("gain_pairs")).isCloseTo(13.6, within(0.1));
    assertThat(route.geometry().getNumPoints()).isEqualTo(8);
    assertThat(Rows.warnings(results)).isEmpty();

    Results stored = Job.of(new RouteCapacity()).sample(SAMPLE + "-rated").run();
    for (String output : List.of("routes", "limits")) {
      assertThat(Rows.of(stored, output).dump()).isEqualTo(Rows.of(results, output).dump());
    }
  }
}
