package org.railcap.traffic;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.railcap.bench.Benchmark;
import org.railcap.format.Results;
import org.railcap.process.traffic.TrafficStatistics;
import org.railcap.testing.Job;

/** Synthetic records of 100 trains a day, each over 20 of 200 stations, read from a CSV file. */
public final class TrafficBenchmark implements Benchmark {
  private static final String TARGET = "15 s, 1 GB";
  private static final int STATIONS = 200;
  private static final int STOPS = 20;
  private static final int TRAINS = 100;

  @Override
  public String title() {
    return "TrafficStatistics";
  }

  @Override
  public List<Case> cases() {
    return List.of(
        new Case("100,000 records", "", 768, () -> prepare(100_000, false)),
        new Case("1,000,000 records", TARGET, 768, () -> prepare(1_000_000, false)),
        new Case(
            "1,000,000 records, timestamps to the second",
            TARGET,
            768,
            () -> prepare(1_000_000, true)),
        new Case("3,000,000 records", "linear growth", 768, () -> prepare(3_000_000, false)));
  }

  private static Callable<String> prepare(int records, boolean timestamps) throws IOException {
    StringBuilder blocks = new StringBuilder("from_stn,to_stn,length_km\n");
    for (int i = 1; i < STATIONS; i++) {
      blocks.append("S" + (i - 1) + ",S" + i + ",15\n");
    }
    Path file = Files.createTempFile("records", ".csv");
    file.toFile().deleteOnExit();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("train,type,date,station,arrive,depart,plan_arr,plan_dep,weight_t,cause\n");
      Random random = new Random(1);
      for (int run = 0; run < records / STOPS; run++) {
        writeRun(out, run, timestamps, random);
      }
    }
    Job job =
        Job.of(new TrafficStatistics())
            .csv("blocks", blocks.toString())
            .with("records", file)
            .with("timeZone", "Europe/Budapest");
    return () -> {
      Results results = job.runTimed();
      return results.table("trains").size() + " runs";
    };
  }

  private static void writeRun(Writer out, int run, boolean timestamps, Random random)
      throws IOException {
    int train = run % TRAINS;
    LocalDateTime start =
        LocalDateTime.of(2020, 1, 1, 0, 0).plusDays(run / TRAINS).plusMinutes(14L * train);
    int first = train * (STATIONS - STOPS) / (TRAINS - 1);
    String head =
        train + (train % 3 == 0 ? ",passenger," : ",freight,") + start.toLocalDate() + ",S";
    int tonnes = 1000 + random.nextInt(2000);
    for (int i = 0; i < STOPS; i++) {
      LocalDateTime planned = start.plusMinutes(22L * i);
      LocalDateTime actual =
          planned.plusSeconds(timestamps ? random.nextInt(600) : 60 * random.nextInt(10));
      out.write(head + (first + (train % 2 == 0 ? i : STOPS - 1 - i)));
      for (LocalDateTime time :
          List.of(actual, actual.plusMinutes(2), planned, planned.plusMinutes(2))) {
        out.write("," + (timestamps ? time : time.toLocalTime()));
      }
      out.write("," + tonnes + (random.nextInt(10) == 0 ? ",crossing\n" : ",\n"));
    }
  }
}
