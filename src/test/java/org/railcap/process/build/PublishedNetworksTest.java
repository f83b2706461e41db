package org.railcap.process.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.process.block.BlockCapacity;
import org.railcap.testing.Job;
import org.railcap.testing.Needs;
import org.railcap.testing.Rows;

/** BuildBlocks and then BlockCapacity, on files as SNCF Réseau and Caltrain publish them. */
class PublishedNetworksTest {
  static final String LINES = "regime-dexploitation-des-lignes.zip";
  static final String STATIONS = "liste-des-gares.csv";
  static final String FIELDS = "station=LIBELLE;lon=X_WGS84;lat=Y_WGS84;track_kind=exploitati";
  static final String KINDS = "Double voie:2|*:1";

  private static Results rated(Results built) {
    return Job.of(new BlockCapacity())
        .with("blocks", built.table("blocks"))
        .with("speedKmh", 70)
        .run();
  }

  @Test
  void france() {
    Path data = Needs.publicData("sncf-regime");
    Results built =
        Job.of(new BuildBlocks())
            .with("tracks", data.resolve(LINES))
            .with("stations", data.resolve(STATIONS))
            .with("fields", FIELDS)
            .with("trackKinds", KINDS)
            .run();
    Rows blocks = Rows.of(rated(built), "blocks");
    // The lines are 31,490 km long; the rest is track side by side, or leads to no station.
    assertThat(blocks.numbers("length_km").stream().mapToDouble(km -> km).sum())
        .isBetween(29_000.0, 31_490.0);
    assertThat(blocks.numbers("capacity")).allMatch(capacity -> capacity > 0);
    assertThat(Rows.of(built, "stations").texts("junction"))
        .filteredOn("false"::equals)
        .hasSizeGreaterThan(3400);
  }

  @Test
  void caltrainIsOneLineWhateverItsExpressesSkip() {
    Results built =
        Job.of(new BuildBlocks())
            .with("bundle", Needs.publicData("gtfs-caltrain"))
            .with("defaultTracks", 2)
            .run();
    assertThat(built.table("blocks").size()).isEqualTo(built.table("stations").size() - 1);
    assertThat(Rows.of(rated(built), "routes").numbers("length_km"))
        .singleElement()
        .matches(km -> km > 120 && km < 127);
  }
}
