package org.railcap.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.railcap.bench.Benchmark;
import org.railcap.line.LineProblem;
import org.railcap.line.Lines;
import org.railcap.scenario.UpgradePlanner.Trial;
import org.railcap.solver.Budget;
import org.railcap.solver.Monitor;

/** Upgrade plans at the costs of the paper's scenarios, and on a line of ten times the blocks. */
public final class PlanUpgradesBenchmark implements Benchmark {
  private static final Prices PRICES =
      new Prices(Map.of("loop_1_siding", 22.0, "loop_2_sidings", 40.0, "track_km", 10.0));

  @Override
  public String title() {
    return "PlanUpgrades";
  }

  @Override
  public List<Case> cases() {
    return List.of(
        plan("Badrud-Ardakan", "the 70 trains of S2 in 60 s", Lines.paper(1), 110, 30),
        plan("Badrud-Ardakan", "the 100 trains of S3 in 60 s", Lines.paper(1), 220, 30),
        plan("Badrud-Ardakan", "the 100 trains of S4 in 60 s", Lines.paper(1), 400, 30),
        plan("50 synthetic blocks", "", Lines.synthetic(50, 4), 600, 20));
  }

  private static Case plan(String name, String target, LineProblem line, int money, int seconds) {
    return new Case(
        name + ", budget " + money + ", up to " + seconds + " s",
        target,
        512,
        () ->
            () -> {
              Budget time = Budget.timed(seconds, 2, 1, Monitor.SILENT);
              Trial chosen = new UpgradePlanner(line, PRICES, 5, time).within(money).chosen();
              return String.format(
                  Locale.ROOT,
                  "%d trains for %.0f, estimate %d",
                  chosen.capacity(),
                  chosen.cost(),
                  chosen.option().estimate());
            });
  }
}
