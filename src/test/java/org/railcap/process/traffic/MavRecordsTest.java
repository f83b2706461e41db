package org.railcap.process.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.process.block.BlockCapacity;
import org.railcap.testing.Job;
import org.railcap.testing.Needs;
import org.railcap.testing.Rows;

/** Three days of MAV passenger information for the Budapest to Kecskemét line, as published. */
class MavRecordsTest {
  private static final String FIELDS =
      "arrive=Estimated Arrival;depart=Estimated Departure;plan_arr=Scheduled Arrival;"
          + "plan_dep=Scheduled Departure;";

  private final Path file =
      Needs.publicData("mav-line142-movements").resolve("movements_2024-12-17_19.csv");

  private Job job() throws IOException {
    // The blocks are the stops of the first run, which goes from Táborfalva to Budapest.
    List<String> stops =
        Files.readAllLines(file).subList(1, 18).stream().map(line -> line.split(",")[4]).toList();
    return Job.of(new TrafficStatistics())
        .csv(
            "blocks",
            IntStream.range(1, stops.size())
                .mapToObj(i -> stops.get(i - 1) + "," + stops.get(i))
                .collect(Collectors.joining("\n", "from_stn,to_stn\n", "\n")))
        .with("defaultType", "passenger")
        .with("timedBy", "passenger")
        .with("timeZone", "Europe/Budapest");
  }

  @Test
  void readsTheFileUnchanged() throws IOException {
    Results results =
        job()
            .with("records", file)
            .with("fields", FIELDS + "train=elvira_id;date=last_request")
            .run();

    Rows.One block = Rows.of(results, "blocks").where("from_stn", "Gyál");
    assertThat(List.of(block.number("obs_fwd"), block.number("obs_back")))
        .containsExactly(69.0, 60.0);
    assertThat(Rows.of(results, "leftOut").texts("reason")).contains("impossible-time");
    // The time of the request puts one run on a fourth day, which must not pass unnoticed.
    assertThat(Rows.warnings(results)).anyMatch(text -> text.contains("first 2024-12-20"));
  }

  @Test
  void countsThreeDaysWithTheDateTakenFromTheRunId() throws IOException {
    String dated =
        Files.readString(file).replace("elvira_id", "date").replaceAll("(?m)^\\d+_", "20");
    Results results =
        job().csv("records", dated).with("fields", FIELDS + "train=train_number").run();

    Rows.One block = Rows.of(results, "blocks").where("from_stn", "Gyál");
    assertThat(block.number("days")).isEqualTo(3);
    assertThat(block.number("pax_pairs")).isEqualTo((69 + 60) / 2.0 / 3);
    assertThat(block.number("epsilon")).isEqualTo(1);
    assertThat(block.number("run_fwd")).isBetween(2.5, 3.5);
    assertThat(Rows.of(results, "trains").numbers("travel_min"))
        .noneMatch(minutes -> minutes > 150);
    Results rated = Job.of(new BlockCapacity()).with("blocks", results.table("blocks")).run();
    assertThat(Rows.of(rated, "routes").get(0).text("crit_block"))
        .isEqualTo("Inárcs-Kakucs - Ócsa");
  }
}
