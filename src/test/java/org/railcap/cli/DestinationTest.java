package org.railcap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The --out and --format options, and layers named within a file. */
class DestinationTest {
  private static final String SAMPLE = "--bundle test-data/three-routes";

  @TempDir Path folder;

  /** Runs BlockCapacity with @ standing for the folder, and returns all that it printed. */
  private String run(int status, String arguments) {
    StringWriter text = new StringWriter();
    String[] words = ("block-capacity --quiet " + arguments).split(" ");
    Arrays.setAll(words, i -> words[i].replace("@", folder.toString()));
    assertThat(Main.run(new PrintWriter(text), new PrintWriter(text), words))
        .as("%s", text)
        .isEqualTo(status);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "--out @/r --format pdf, is not known",
    "--format gpkg, cannot be printed",
    "--out @/r.kml, writes no .kml",
    "--out @/r.gpkg --format csv, does not agree",
    "--out @/r.svg, draws no picture",
    "--out @/file/r, is a file",
    "--out @/file, is a file"
  })
  void aBadDestinationIsRefusedBeforeTheInputsAreRead(String arguments, String message)
      throws IOException {
    Files.writeString(folder.resolve("file"), "mine");
    assertThat(run(2, "--blocks @/missing.csv " + arguments)).contains(message);
    assertThat(folder.toFile().list()).containsExactly("file");
  }

  @Test
  void resultsDoNotReplaceTheBundleThatTheyCameFrom() {
    run(0, SAMPLE + " --out @");
    assertThat(run(2, "--bundle @ --out @")).contains("is an input of this run");
  }

  @Test
  void aLayerOfAGeoPackageIsNamedAfterAColon() {
    run(0, SAMPLE + " --out @/r.gpkg");
    assertThat(run(0, "--blocks @/r.gpkg:blocks --format csv"))
        .isEqualTo(run(0, "--blocks @/r.gpkg --format csv"))
        .startsWith("route,from_stn,");
    assertThat(run(2, "--blocks @/r.gpkg:blcks")).contains("Did you mean blocks?");
  }

  @Test
  void aFileOfOneLayerGetsTheChosenOutput() {
    assertThat(run(0, SAMPLE + " --result routes --out @/r.csv")).contains("holds routes alone");
    assertThat(folder.resolve("r.csv")).content().hasLineCount(4);
  }
}
