package org.railcap.process.build;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railcap.bench.Benchmark;
import org.railcap.bench.Commands;
import org.railcap.testing.Needs;

/**
 * BuildBlocks from file to file, on published networks and on a synthetic one ten times as large.
 */
public final class BuildBlocksBenchmark implements Benchmark {
  private static final int LINES = 400;
  private static final int STATIONS_PER_LINE = 100;
  private static final int VERTICES_PER_BLOCK = 45;

  @Override
  public String title() {
    return "BuildBlocks";
  }

  @Override
  public List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    Needs.findPublicData("sncf-regime")
        .ifPresent(
            data ->
                cases.add(
                    new Case(
                        "SNCF Réseau: 1,125 lines, 3,884 stations",
                        "30 s, 2 GB",
                        1024,
                        () ->
                            () ->
                                blocks(
                                    "--tracks",
                                    data.resolve(PublishedNetworksTest.LINES),
                                    "--stations",
                                    data.resolve(PublishedNetworksTest.STATIONS),
                                    "--fields",
                                    PublishedNetworksTest.FIELDS,
                                    "--track-kinds",
                                    PublishedNetworksTest.KINDS))));
    Needs.findPublicData("gtfs-caltrain")
        .ifPresent(
            feed ->
                cases.add(
                    new Case("Caltrain GTFS feed", "", 512, () -> () -> blocks("--gtfs", feed))));
    cases.add(
        new Case(
            "Ten times SNCF, synthetic: 1.8 million vertices, 40,000 stations",
            "",
            2048,
            () -> {
              Path folder = synthetic();
              return () -> blocks("--bundle", folder);
            }));
    return cases;
  }

  private static String blocks(Object... inputs) throws IOException {
    List<Object> command = new ArrayList<>(List.of("build-blocks"));
    command.addAll(List.of(inputs));
    return String.format(
        Locale.ROOT, "%,d blocks", Commands.rowsWritten("blocks", command.toArray()));
  }

  private static Path synthetic() throws IOException {
    Path folder = Commands.scratch();
    try (PrintWriter tracks =
            new PrintWriter(Files.newBufferedWriter(folder.resolve("tracks.csv")));
        PrintWriter stations =
            new PrintWriter(Files.newBufferedWriter(folder.resolve("stations.csv")))) {
      tracks.println("tracks,wkt");
      stations.println("station,lon,lat");
      for (int line = 0; line < LINES; line++) {
        double y = 25 + 0.05 * line;
        for (int i = 0; i < STATIONS_PER_LINE; i++) {
          int first = i * VERTICES_PER_BLOCK;
          stations.printf(
              Locale.ROOT, "S%d-%d,%s%n", line, i, point(first + 7, y).replace(' ', ','));
          tracks.println(
              IntStream.rangeClosed(first, first + VERTICES_PER_BLOCK)
                  .mapToObj(v -> point(v, y))
                  .collect(Collectors.joining(", ", "1,\"LINESTRING (", ")\"")));
        }
      }
    }
    return folder;
  }

  private static String point(int vertex, double y) {
    return String.format(
        Locale.ROOT, "%.5f %.5f", 45 + 0.002 * vertex, y + 0.005 * Math.sin(vertex / 9.0));
  }
}
