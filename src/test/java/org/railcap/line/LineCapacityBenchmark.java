package org.railcap.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.railcap.bench.Benchmark;
import org.railcap.bench.Commands;
import org.railcap.fault.Refusal;
import org.railcap.solver.Budget;
import org.railcap.solver.Monitor;

/** Line capacity and scenarios on the paper's line, beside its model, and on synthetic lines. */
public final class LineCapacityBenchmark implements Benchmark {
  private static final int THREADS = 2;
  private static final int[] BEST_KNOWN = {36, 68, 92, 92, 68};

  @Override
  public String title() {
    return "LineCapacity and CompareScenarios";
  }

  @Override
  public List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (int scenario = 1; scenario <= BEST_KNOWN.length; scenario++) {
      LineProblem problem = Lines.paper(scenario);
      int known = BEST_KNOWN[scenario - 1];
      String target = scenario == 1 ? "36, optimal in 2 s" : known + " trains, gap near 2 %";
      String name = "Badrud-Ardakan S" + scenario;
      cases.add(search(name + ", up to 30 s", target, () -> problem, 30));
      cases.add(search(name + ", up to 1 s", "90 % of " + known, () -> problem, 1));
      cases.add(new Case(name + ", time-space model, 10 s", "", 1024, () -> plain(problem, 10)));
    }
    cases.add(new Case("The five scenarios as one command", "", 256, () -> this::compare));
    cases.add(search("12 synthetic blocks, 10 s", "", () -> Lines.synthetic(12, 2), 10));
    cases.add(search("30 synthetic blocks, 10 s", "", () -> Lines.synthetic(30, 5), 10));
    cases.add(search("50 synthetic blocks, 30 s", "1 GB", () -> Lines.synthetic(50, 4), 30));
    cases.add(search("S3 over ten days, 15 s", "", LineCapacityBenchmark::tenDays, 15));
    cases.add(new Case("50 blocks, cancelled after 3 s", "stops in 1 s", 1024, () -> this::cancel));
    return cases;
  }

  private static Case search(
      String name, String target, Supplier<LineProblem> problem, double seconds) {
    return new Case(
        name,
        target,
        512,
        () -> {
          LineProblem made = problem.get();
          return () -> {
            LinePlan plan = LineSolver.solve(made, timed(seconds, Monitor.SILENT));
            return describe(plan.capacity(), plan.bound());
          };
        });
  }

  private static Callable<String> plain(LineProblem problem, double seconds) {
    return () -> {
      TimeSpaceModel.Result result = TimeSpaceModel.solve(problem, timed(seconds, Monitor.SILENT));
      return result.trains() == 0 ? "no trains" : describe(result.trains(), result.bound());
    };
  }

  private String compare() throws Exception {
    return Commands.rowsWritten(
            "scenarios",
            "compare-scenarios",
            "--bundle",
            "test-data/badrud-ardakan",
            "--closed-minutes",
            240)
        + " scenarios";
  }

  private String cancel() {
    long cancelAt = System.nanoTime() + 3_000_000_000L;
    Monitor monitor = Lines.monitor(() -> System.nanoTime() > cancelAt, new ArrayList<>());
    try {
      LineSolver.solve(Lines.synthetic(50, 4), timed(30, monitor));
      return "finished before it was cancelled";
    } catch (Refusal e) {
      return "stopped after " + (System.nanoTime() - cancelAt) / 1_000_000 + " ms";
    }
  }

  private static LineProblem tenDays() {
    LineProblem day = Lines.paper(3);
    Rules rules = new Rules(14_400, 2_400, 1, 0, true, false);
    return new LineProblem(day.line(), day.types(), rules, List.of());
  }

  private static Budget timed(double seconds, Monitor monitor) {
    return Budget.timed(seconds, THREADS, 1, monitor);
  }

  private static String describe(int trains, int bound) {
    double gap = 100.0 * (bound - trains) / bound;
    return trains == bound
        ? trains + " trains, optimal"
        : String.format(Locale.ROOT, "%d trains, bound %d, gap %.1f %%", trains, bound, gap);
  }
}
