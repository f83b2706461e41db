package org.railcap.process.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railcap.format.Results;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/** Drawn near the equator, where 0.1 degree is about 11.1 km and 0.0001 degree 11 m. */
class BuildBlocksTest {
  private static final String ABC = "A,0,0\nB,0.1,0.0005\nC,0.2,0";

  private static Job job(String stations, String... lines) {
    String tracks =
        Arrays.stream(lines)
            .map(l -> "1,\"" + (l.contains("(") ? l : "LINESTRING (" + l + ")") + "\"")
            .collect(Collectors.joining("\n"));
    return Job.of(new BuildBlocks())
        .csv("tracks", "tracks,wkt\n" + tracks)
        .csv("stations", "station,lon,lat\n" + stations);
  }

  /** Each block as its ends in alphabetical order, and its tracks. */
  private static List<String> blocks(Results results) {
    return Rows.of(results, "blocks").all().stream()
        .map(
            b ->
                Stream.of(b.text("from_stn"), b.text("to_stn"))
                        .sorted()
                        .collect(Collectors.joining("-"))
                    + ":"
                    + b.text("tracks"))
        .sorted()
        .toList();
  }

  private static List<String> problems(Results results) {
    return Rows.of(results, "problems").texts("problem");
  }

  @Test
  void reversedPartsGapsAndHeightsMakeNoDifference() {
    Results results =
        job(
                ABC,
                "MULTILINESTRING ((0 0, 0.05 0), (0.15 0, 0.05 0))",
                "LINESTRING ZM (0.1501 0 900 1, 0.2 0 950 2)")
            .run();
    assertThat(blocks(results)).containsExactly("A-B:1", "B-C:1");
    assertThat(Rows.of(results, "blocks").numbers("length_km"))
        .allSatisfy(km -> assertThat(km).isCloseTo(11.132, within(0.001)));
    assertThat(problems(results)).isEmpty();
  }

  @Test
  void aGapBeyondTheToleranceIsShown() {
    Job job = job(ABC, "0 0, 0.15 0", "0.151 0, 0.2 0");
    assertThat(problems(job.run()))
        .containsExactlyInAnyOrder("dead-end", "dead-end", "station-without-block");
    assertThat(blocks(job.with("tolerance", 150).run())).containsExactly("A-B:1", "B-C:1");
  }

  @Test
  void linesSideBySideAreTracksAndALineDrawnTwiceIsNot() {
    assertThat(blocks(job(ABC, "0 0, 0.2 0", "0.2 0.00005, 0.1 0.00005").run()))
        .containsExactly("A-B:1", "B-C:2");
    assertThat(blocks(job(ABC, "0 0, 0.07 0, 0.2 0", "0.2 0, 0.07 0, 0 0").run()))
        .containsExactly("A-B:1", "B-C:1");
  }

  @Test
  void partlyDoubleTrackIsSingleAndTold() {
    Results results = job("A,0,0\nC,0.2,0", "0 0, 0.2 0", "0.2 0.00005, 0.1 0.00005").run();
    assertThat(blocks(results)).containsExactly("A-C:1");
    assertThat(problems(results)).containsExactly("mixed-tracks");
  }

  @Test
  void aBranchMakesAJunctionAndASidingDoesNot() {
    Results results =
        job("A,0,0\nC,0.2,0\nD,0.1,0.1", "0 0, 0.2 0", "0.1 0.0001, 0.1 0.1", "0.15 0, 0.16 -0.01")
            .run();
    assertThat(blocks(results))
        .containsExactly("A junction-C:1", "A junction-D:1", "A-A junction:1");
    assertThat(problems(results)).containsExactly("dead-end");
    assertThat(Rows.of(results, "stations").where("junction", "true").number("lon")).isEqualTo(0.1);
  }

  @Test
  void aCrossingIsABridgeUnlessToldOrNoded() {
    String ends = "A,0,0\nC,0.2,0\nN,0.1,0.1\nS,0.1,-0.1";
    Job job = job(ends, "0 0, 0.2 0", "0.1 0.1, 0.1 -0.1");
    assertThat(blocks(job.run())).containsExactly("A-C:1", "N-S:1");
    assertThat(problems(job.run())).containsExactly("crossing");
    assertThat(blocks(job.with("joinCrossings", true).run())).hasSize(4);
    assertThat(blocks(job(ends, "0 0, 0.1 0, 0.2 0", "0.1 0.1, 0.1 0, 0.1 -0.1").run())).hasSize(4);
  }

  @Test
  void twoWaysBetweenTwoStationsGiveNoDuplicateBlock() {
    Results results = job("A,0,0\nC,0.2,0", "0 0, 0.2 0", "0 0, 0.1 0.05, 0.2 0").run();
    assertThat(blocks(results)).hasSize(3).doesNotHaveDuplicates();
    assertThat(problems(results)).containsExactly("second-way");
  }

  @Test
  void everyStationIsPlacedOrReported() {
    Results results =
        job(ABC + "\nB,0.101,0\nA,0.15,0\nFar,0.1,0.1\nTwin,0.2,0.00001", "0 0, 0.2 0").run();
    assertThat(blocks(results)).containsExactly("A (2)-B:1", "A (2)-C:1", "A-B:1");
    assertThat(problems(results))
        .containsExactly(
            "station-repeated", "station-renamed", "station-off-track", "station-on-another");
  }

  @Test
  void whereTheLineIsCutNeverMatters() {
    Random random = new Random(7);
    for (int round = 0; round < 20; round++) {
      // Pieces from 1 m to a few km, so that many are shorter than the tolerance.
      double[] cuts =
          Stream.iterate(0.0, x -> x < 0.2, x -> x + Math.pow(10, random.nextDouble(-5, -1.5)))
              .mapToDouble(x -> x)
              .toArray();
      String[] lines =
          IntStream.range(0, cuts.length)
              .mapToObj(
                  i -> {
                    double end = i + 1 < cuts.length ? cuts[i + 1] : 0.2;
                    return random.nextBoolean()
                        ? cuts[i] + " 0, " + end + " 0"
                        : end + " 0, " + cuts[i] + " 0";
                  })
              .toArray(String[]::new);
      Results results = job(ABC, lines).run();
      assertThat(blocks(results)).containsExactly("A-B:1", "B-C:1");
      assertThat(Rows.of(results, "blocks").numbers("length_km"))
          .allSatisfy(km -> assertThat(km).isCloseTo(11.132, within(0.001)));
    }
  }

  @Test
  void layersInDifferentSystemsWorkTogetherAndAttributesCarry() {
    Job job =
        Job.of(new BuildBlocks())
            .csv(
                "tracks",
                """
                owner,kind,speed_kmh,run_fwd,wkt
                North,double,60,5,"LINESTRING (500000 0, 506000 0)"
                South,Double,30,5,"LINESTRING (506000 0, 509000 0)"
                """)
            .csv("stations", "station,lon,lat\nA,57,0\nB,57.080883,0")
            .with("fields", "track_kind=kind")
            .with("crs", "EPSG:32640");
    assertThat(job.refusal()).contains("tracks, row 1 (line 2), column kind", "trackKinds");
    Rows.One block = Rows.of(job.with("trackKinds", "double:2").run(), "blocks").get(0);
    assertThat(block.number("length_km")).isCloseTo(9.004, within(0.001));
    assertThat(block.number("speed_kmh")).isCloseTo(45, within(0.01));
    assertThat(List.of(block.text("owner"), block.text("tracks"), block.text("run_fwd")))
        .containsExactly("North", "2", "");
    assertThat(block.geometry().getCoordinate().x).isCloseTo(500_000, within(0.01));
  }

  @Test
  void missingInputsAreNamed() {
    assertThat(Job.of(new BuildBlocks()).refusal()).contains("tracks and stations, or a GTFS feed");
    assertThat(job(ABC).csv("tracks", "name\nMain").refusal())
        .contains("tracks: the layer has no geometry");
  }

  @Test
  void aLineThatSidingsCutUpStillGivesItsColumnsAndABlankSpeedIsTold() {
    Results results =
        job("A,0,0\nB,0.1,0")
            .csv(
                "tracks",
                """
                name,tracks,speed_kmh,wkt
                long,1,,"LINESTRING (0 0, 0.03 0, 0.06 0)"
                short,1,160,"LINESTRING (0.06 0, 0.1 0)"
                siding,1,30,"LINESTRING (0.03 0, 0.031 0.004)"
                """)
            .run();
    assertThat(Rows.of(results, "blocks").texts("name")).containsExactly("long");
    assertThat(Rows.warnings(results)).anyMatch(warning -> warning.contains("has no speed"));
  }

  @Test
  void aSmallRingIsShownToo() {
    assertThat(problems(job(ABC, "0 0, 0.2 0", "1 0, 1.002 0, 1.002 0.002, 1 0").run()))
        .containsExactly("loop");
  }

  @Test
  void aLineDrawnTwiceBesideAnotherIsOneTrack() {
    String beside = "0 0.00005, 0.2 0.00005";
    assertThat(blocks(job(ABC, "0 0, 0.2 0", beside, beside).run()))
        .containsExactly("A-B:2", "B-C:2");
  }
}
