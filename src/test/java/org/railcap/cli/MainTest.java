package org.railcap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  @Test
  void printsTheFirstOutputAsATable() {
    assertThat(run("block-capacity", "--bundle", "test-data/three-routes", "--result", "routes"))
        .isZero();
    assertThat(out.toString().lines())
        .hasSize(5)
        .anyMatch(line -> line.matches("Yazd-Bafq .* 13\\.58 .*Mehrdad - Bahram Gur"));
  }

  @Test
  void badInputExitsWithTwoAndLeavesEarlierResults(@TempDir Path folder) throws IOException {
    String[] good = {
      "block-capacity",
      "--bundle",
      "test-data/three-routes",
      "--out",
      folder.toString(),
      "--format",
      "csv"
    };
    assertThat(run(good)).isZero();
    String earlier = Files.readString(folder.resolve("blocks.csv"));
    good[2] = "test-data/compression";
    assertThat(run(good)).isEqualTo(2);
    assertThat(err.toString()).contains("no running time").doesNotContain("\tat ");
    assertThat(folder.resolve("blocks.csv")).hasContent(earlier);
  }

  @Test
  void aMistypedCommandOrFlagGetsASuggestion() {
    assertThat(run("blockcapacity")).isEqualTo(2);
    assertThat(run("block-capacity", "--closed-minute", "3")).isEqualTo(2);
    assertThat(err.toString()).contains("block-capacity", "--closed-minutes");
  }
}
