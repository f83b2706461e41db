package org.railcap.process.formation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

class TrainFormationTest {
  @Test
  void provesTheBestProfitOfTheSmallSample() {
    Results results =
        Job.of(new TrainFormation())
            .sample("formation-5")
            .with("method", "profit")
            .with("timeLimit", 1)
            .run();
    assertThat(Rows.of(results, "summary").get(0).number("profit")).isEqualTo(4882);
    assertThat(Rows.of(results, "summary").get(0).text("status")).isEqualTo("optimal");
  }
}
