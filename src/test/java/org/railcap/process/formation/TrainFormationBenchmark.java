package org.railcap.process.formation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railcap.bench.Benchmark;
import org.railcap.formation.ArcFlow;
import org.railcap.formation.Objective;
import org.railcap.formation.Problem;
import org.railcap.formation.Service;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.RailProcess;
import org.railcap.process.common.BlockLayer;
import org.railcap.testing.Job;
import org.railcap.testing.Needs;
import org.railcap.testing.Rows;

/** TrainFormation on the samples, beside the model as the paper prints it. */
public final class TrainFormationBenchmark implements Benchmark {
  private static final int HEAP_MB = 512;

  @Override
  public String title() {
    return "TrainFormation";
  }

  @Override
  public List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    cases.add(ours("5 yards, profit", "", () -> profit(5, 30)));
    cases.add(printed(5, 30));
    cases.add(ours("30 yards, profit, 2 s", "", () -> profit(30, 2)));
    cases.add(ours("30 yards, profit, 30 s", "256,181; gap 2 %", () -> profit(30, 30)));
    cases.add(printed(30, 30));
    cases.add(ours("70 yards, profit, 2 s", "1,005,948 in 30 s", () -> profit(70, 2)));
    cases.add(ours("70 yards, profit, 30 s", "gap 2 %; under 2 GB", () -> profit(70, 30)));
    cases.add(
        ours(
            "70 yards, payoff table and Lp metric, 15 s",
            "30 s",
            () -> profit(70, 15).with("method", "lp")));
    cases.add(
        ours(
            "700 yards (ten copies of the 70), profit, 15 s",
            "",
            () -> tenfold().with("timeLimit", 15)));
    Needs.findPublicData(Ras2011.FOLDER)
        .map(
            folder ->
                ours(
                    "RAS 2011, 94 yards, generated services, 10 s",
                    "a checked plan",
                    () -> Ras2011.job(folder).with("timeLimit", 10)))
        .ifPresent(cases::add);
    return cases;
  }

  private static Job profit(int yards, int seconds) {
    return Job.of(new TrainFormation())
        .sample("formation-" + yards)
        .with("method", "profit")
        .with("timeLimit", seconds);
  }

  private static Job tenfold() throws IOException {
    Job job = Job.of(new TrainFormation()).with("method", "profit");
    for (String layer : List.of("stations", "blocks", "demands", "services")) {
      String[] text =
          Files.readString(Path.of("test-data/formation-70", layer + ".csv")).split("\n", 2);
      job.csv(
          layer,
          IntStream.range(0, 10)
              .mapToObj(copy -> text[1].replaceAll("[YD](?=\\d)", "$0" + copy))
              .collect(Collectors.joining("", text[0] + "\n", "")));
    }
    return job;
  }

  private static Case ours(String name, String target, Callable<Job> prepare) {
    return new Case(
        name,
        target,
        HEAP_MB,
        () -> {
          Job job = prepare.call();
          return () -> describe(Rows.of(job.runTimed(), "summary").get(0));
        });
  }

  private static String describe(Rows.One summary) {
    String figure =
        summary.text("distance").isEmpty()
            ? String.format(
                Locale.ROOT,
                "profit %,.0f, bound %,.0f",
                summary.number("profit"),
                summary.number("bound"))
            : String.format(
                Locale.ROOT,
                "distance %.4f, bound %.4f",
                summary.number("distance"),
                summary.number("bound"));
    return String.format(
        Locale.ROOT,
        "%s, gap %.2f %%, %s wagons refused",
        figure,
        summary.number("gap_pct"),
        summary.text("refused"));
  }

  private static Case printed(int yards, int seconds) {
    PrintedModel model = new PrintedModel();
    Callable<String> work =
        () -> {
          Job.of(model).sample("formation-" + yards).with("timeLimit", seconds).runTimed();
          return model.reached;
        };
    return new Case(
        yards + " yards, profit, the printed arc-flow model in SCIP", "", HEAP_MB, () -> work);
  }

  /** Reads the inputs of TrainFormation and gives them to {@link ArcFlow}. */
  private static final class PrintedModel implements RailProcess {
    private String reached = "";

    @Override
    public Declaration declaration() {
      return new TrainFormation().declaration();
    }

    @Override
    public void run(Call call) {
      Yards yards = new Yards(call);
      BlockLayer blocks = BlockLayer.read(call.get(Tracks.INPUT));
      List<Service> services = Services.read(call.get(Services.INPUT), yards, blocks).model(yards);
      Problem problem =
          new Problem(
              yards.all(), new Tracks(call, blocks).all(), services, Demands.read(call, yards), 2);
      reached =
          call.solve(budget -> ArcFlow.solve(problem, Objective.PROFIT, budget))
              .map(
                  a ->
                      String.format(Locale.ROOT, "profit %,.0f, bound %,.0f", a.value(), a.bound()))
              .orElse("no plan");
    }
  }
}
