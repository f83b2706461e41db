package org.railcap.metro;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.railcap.bench.Benchmark;
import org.railcap.format.Results;
import org.railcap.process.metro.SkipStop;
import org.railcap.solver.Budget;
import org.railcap.solver.Monitor;
import org.railcap.testing.Job;
import org.railcap.testing.Needs;
import org.railcap.testing.Rows;

/** Skip-stop recovery on the sample, on real demand, at ten times the size, and the plain way. */
public final class SkipStopBenchmark implements Benchmark {
  private static final String DEMAND_HEADER = "from_stn,to_stn,start,end,trips\n";
  private static final int HEAP_MB = 512;

  @Override
  public String title() {
    return "SkipStop";
  }

  @Override
  public List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    cases.add(
        job(
            "Sample, sequential with slack 210, as the second job of a server",
            "0.2 s of solving; this time includes reading and writing",
            () -> {
              sample().with("method", "all-stop").run();
              return sample().with("method", "sequential").with("slack", 210);
            }));
    cases.add(
        job(
            "The same with all-stop, which shows the time to read, check and write",
            "",
            () -> {
              Job job = sample().with("method", "all-stop");
              job.run();
              return job;
            }));
    cases.add(job("Sample, lookahead", "3 s, left_pax below 32,550", SkipStopBenchmark::sample));
    Needs.findPublicData("bengaluru-purple-od")
        .ifPresent(
            folder ->
                cases.add(
                    job(
                        "Bengaluru Purple Line demand (BMRCL), 37 stations",
                        "10 s and 1 GB for 200 trips",
                        () -> halted(purpleLine(folder), 28, 530))));
    cases.add(job("Synthetic, 37 stations", "10 s", () -> halted(synthetic(20), 40, 358)));
    cases.add(job("The same, ten times the trips", "", () -> halted(synthetic(86), 40, 4390)));
    cases.addAll(besideThePlainMethod());
    return cases;
  }

  private static List<Case> besideThePlainMethod() {
    Recovery line = RandomLines.of(2, 13, 10, 50);
    return List.of(
        model(
            "Synthetic, 13 stations, 50 trips: sequential by replaying every pattern",
            () -> new Exhaustive(line).sequential(210)),
        model("The same, sequential", () -> plan(line, Request.sequential(210))),
        model("The same, lookahead", () -> plan(line, Request.lookahead(1))));
  }

  private static Replayed plan(Recovery recovery, Request request) {
    return Planner.plan(recovery, request, Budget.timed(30, 2, 1, Monitor.SILENT)).chosen();
  }

  private static Case model(String name, Supplier<Replayed> solve) {
    Callable<String> timed =
        () -> {
          Replayed plan = solve.get();
          return figures(plan.crowding().left(), plan.travelSeconds());
        };
    return new Case(name, "", HEAP_MB, () -> timed);
  }

  private static Case job(String name, String target, Callable<Job> prepare) {
    return new Case(
        name,
        target,
        HEAP_MB,
        () -> {
          Job job = prepare.call();
          return () -> describe(job.runTimed());
        });
  }

  private static String describe(Results results) {
    Rows.One summary = Rows.of(results, "summary").get(0);
    return String.format(
        Locale.ROOT,
        "%,d trips: %s; all-stop %,.0f and %,.0f; bound %,.0f",
        results.table("pattern").size(),
        figures(summary.number("left_pax"), summary.number("travel_s")),
        summary.number("all_left"),
        summary.number("all_travel"),
        summary.number("bound"));
  }

  private static String figures(double left, double travel) {
    return String.format(Locale.ROOT, "left_pax %,.0f, travel_s %,.0f", left, travel);
  }

  private static Job sample() {
    return Job.of(new SkipStop()).sample("metro").with("recovery", "08:00");
  }

  /** Half an hour without trains in the morning peak. */
  private static Job halted(Job line, int fleet, int horizonMinutes) {
    return line.with("disruptionStart", "08:30")
        .with("recovery", "09:00")
        .with("fleetSize", fleet)
        .with("horizonMinutes", horizonMinutes);
  }

  private static Job purpleLine(Path folder) throws IOException {
    StringBuilder demand = new StringBuilder(DEMAND_HEADER);
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve("od_2025-08-06.csv"))) {
      for (NamedCsvRecord row : rows) {
        demand.append(
            demandRow(
                row.getField("Origin Station"),
                row.getField("Destination Station"),
                Integer.parseInt(row.getField("Hour")),
                Integer.parseInt(row.getField("Ridership"))));
      }
    }
    return Job.of(new SkipStop())
        .with("stations", folder.resolve("stations.csv"))
        .with("fields", "stations.station=name")
        .with("speedKmh", 60)
        .csv("demand", demand.toString());
  }

  /** A line on which every fourth station is busy, with a peak each morning. */
  private static Job synthetic(int lastHour) {
    int count = 37;
    StringBuilder stations = new StringBuilder("station,seq,run_s\n");
    StringBuilder demand = new StringBuilder(DEMAND_HEADER);
    for (int from = 0; from < count; from++) {
      stations.append("S" + from + "," + from + "," + (55 + from * 7 % 40) + "\n");
      for (int to = 0; to < count; to++) {
        int size = (from % 4 == 0 ? 5 : 1) * (to % 4 == 0 ? 5 : 1);
        for (int hour = 8; hour < lastHour && from != to; hour++) {
          int peak = hour % 24 == 8 || hour % 24 == 9 ? 14 : 6;
          demand.append(demandRow("S" + from, "S" + to, hour, size * peak));
        }
      }
    }
    return Job.of(new SkipStop())
        .csv("stations", stations.toString())
        .csv("demand", demand.toString());
  }

  private static String demandRow(String from, String to, int hour, int people) {
    return "\"" + from + "\",\"" + to + "\"," + hour + ":00," + (hour + 1) + ":00," + people + "\n";
  }
}
