package org.railcap.process.timetable;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.railcap.bench.Benchmark;
import org.railcap.bench.Commands;

/** TimetableCapacity from file to file, on synthetic lines of 30 blocks with 200 trains each. */
public final class TimetableCapacityBenchmark implements Benchmark {
  private static final int BLOCKS = 30;
  private static final int TRAINS = 200;

  @Override
  public String title() {
    return "TimetableCapacity";
  }

  @Override
  public List<Case> cases() {
    return List.of(synthetic(1, 2), synthetic(10, 2), synthetic(100, 2), synthetic(1, 1));
  }

  private static Case synthetic(int lines, int tracks) {
    return new Case(
        String.format(
            Locale.ROOT,
            "%,d trains on %,d blocks of %s track, CSV to CSV",
            lines * TRAINS,
            lines * BLOCKS,
            tracks == 1 ? "single" : "double"),
        "",
        1024,
        () -> {
          Path bundle = write(lines, tracks);
          return () ->
              Commands.rowsWritten("conflicts", "timetable-capacity", "--bundle", bundle)
                  + " conflicts";
        });
  }

  private static Path write(int lines, int tracks) throws IOException {
    Path folder = Commands.scratch();
    Random random = new Random(1);
    try (PrintWriter blocks = writer(folder, "blocks", "from_stn,to_stn,length_km,tracks");
        PrintWriter timetable = writer(folder, "timetable", "train,station,arrive,depart")) {
      for (int line = 0; line < lines; line++) {
        int first = line * BLOCKS;
        for (int i = first; i < first + BLOCKS; i++) {
          blocks.println("S" + i + ",S" + (i + 1) + ",4," + tracks);
        }
        for (int train = 0; train < TRAINS; train++) {
          int clock = 300 + train * 5 + random.nextInt(3);
          int dwell = random.nextInt(8) == 0 ? 1 : 0;
          for (int i = 0; i <= BLOCKS; i++) {
            int station = first + (train % 2 == 0 ? i : BLOCKS - i);
            timetable.println(
                line + "/" + train + ",S" + station + "," + clock + "," + (clock + dwell));
            clock += dwell + 3;
          }
        }
      }
    }
    return folder;
  }

  private static PrintWriter writer(Path folder, String name, String header) throws IOException {
    PrintWriter out = new PrintWriter(Files.newBufferedWriter(folder.resolve(name + ".csv")));
    out.println(header);
    return out;
  }
}
