package org.railcap.process.block;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.railcap.bench.Benchmark;
import org.railcap.bench.Commands;

/** BlockCapacity from file to file, on the sample and on synthetic networks. */
public final class BlockCapacityBenchmark implements Benchmark {
  private static final int BLOCKS_PER_ROUTE = 50;

  @Override
  public String title() {
    return "BlockCapacity";
  }

  @Override
  public List<Case> cases() {
    return List.of(
        new Case(
            "The sample, starting the jar",
            "2 s",
            64,
            () ->
                () ->
                    Commands.jar("block-capacity", "--bundle", "test-data/three-routes")
                        + " lines printed"),
        synthetic(20_000, ""),
        synthetic(200_000, "10 s, 1 GB of heap, linear"));
  }

  private static Case synthetic(int blocks, String target) {
    return new Case(
        String.format(Locale.ROOT, "%,d synthetic blocks, CSV to CSV", blocks),
        target,
        1024,
        () -> {
          Path file = write(blocks);
          return () ->
              Commands.rowsWritten("routes", "block-capacity", "--blocks", file) + " routes";
        });
  }

  private static Path write(int blocks) throws IOException {
    Path file = Commands.scratch().resolve("blocks.csv");
    Random random = new Random(1);
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println(
          "route,from_stn,to_stn,length_km,tracks,run_fwd,run_back,closed_min,pax_pairs,frt_pairs,wkt");
      for (int i = 0; i < blocks; i++) {
        int route = i / BLOCKS_PER_ROUTE;
        double x = 45 + 0.1 * (i % BLOCKS_PER_ROUTE);
        double y = 25 + 0.003 * route;
        out.printf(
            Locale.ROOT,
            "R%d,S%d,S%d,%d,%d,%.1f,%.1f,180,%d,%d,\"LINESTRING (%.3f %.3f, %.3f %.3f)\"%n",
            route,
            i,
            i + 1,
            8 + random.nextInt(15),
            1 + random.nextInt(2),
            random.nextDouble(10, 35),
            random.nextDouble(10, 35),
            random.nextInt(6),
            random.nextInt(9),
            x,
            y,
            x + 0.1,
            y);
      }
    }
    return file;
  }
}
