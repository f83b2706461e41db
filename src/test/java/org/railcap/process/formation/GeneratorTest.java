package org.railcap.process.formation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Needs;
import org.railcap.testing.Rows;

class GeneratorTest {
  private static Job sample() {
    Job job = Job.of(new TrainFormation()).with("method", "profit").with("timeLimit", 1);
    for (String layer : List.of("stations", "blocks", "demands")) {
      job.with(layer, Path.of("test-data", "formation-5", layer + ".csv"));
    }
    return job;
  }

  @Test
  void pricesTheShortestRoutesBetweenAllYards() {
    Results results =
        sample().with("trainCost", 100).with("trainCostPerKm", 3).with("wagonCostPerKm", 0.1).run();
    Rows services = Rows.of(results, "services");
    assertThat(new HashSet<>(services.texts("service"))).hasSize(20);
    assertThat(services.all().stream().filter(row -> row.text("service").equals("Mine-Port")))
        .extracting(
            row -> row.text("via") + " " + row.text("train_cost") + " " + row.text("wagon_cost"))
        .containsExactly("Junction 970 29", "Junction|Works 1285 29");
    assertThat(Rows.warnings(results)).anyMatch(text -> text.contains("defaults minWagons 10"));
  }

  @Test
  void generatedServicesCanBeGivenBack() {
    Results generated = sample().run();
    Results given = sample().with("services", generated.table("services")).run();
    assertThat(Rows.of(given, "summary").dump()).isEqualTo(Rows.of(generated, "summary").dump());
  }

  @Test
  void keepsTheDirectAndTheBusiestPairsWhenItMustChoose() {
    Results results = sample().with("maxServices", 6).run();
    assertThat(Rows.of(results, "services").texts("service"))
        .containsOnly(
            "Mine-Port",
            "Mine-Works",
            "Quarry-Port",
            "Quarry-Works",
            "Works-Port",
            "Junction-Port");
    assertThat(Rows.warnings(results)).anyMatch(text -> text.contains("Not every pair"));
  }

  @Test
  void fillsEveryTrainWhereTrainsAreWantedAndNothingLimitsThem() {
    Results results =
        sample()
            .csv("stations", "station\nMine\nQuarry\nWorks\nPort\n")
            .csv(
                "blocks",
                "from_stn,to_stn,length_km\nMine,Quarry,9\nQuarry,Works,9\nWorks,Port,9\n")
            .with("method", "trains")
            .with("minWagons", 1)
            .run();
    assertThat(Rows.of(results, "summary").get(0).number("trains")).isEqualTo(3 * 212);
  }

  @Test
  void needsTheLengthsOfBlocks() {
    assertThat(sample().csv("blocks", "from_stn,to_stn\nMine,Port\n").refusal())
        .contains("length_km");
  }

  @Test
  void plansTheRasInstance() throws IOException {
    Job job = Ras2011.job(Needs.publicData(Ras2011.FOLDER));
    Results results = job.with("maxServices", 400).with("timeLimit", 0.45).run();
    assertThat(results.table("stations").size()).isEqualTo(94);
    Rows.One summary = Rows.of(results, "summary").get(0);
    assertThat(summary.number("carried") + summary.number("refused")).isEqualTo(6776);
    assertThat(summary.number("carried")).isGreaterThan(5000);
    assertThat(Rows.of(results, "blocks").numbers("residual")).allMatch(left -> left >= 0);
  }
}
