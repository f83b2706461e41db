package org.railcap.process.scenario;

import static org.railcap.process.scenario.ScenarioColumns.COST;

import java.util.List;
import java.util.Optional;
import org.railcap.chart.StepChart;
import org.railcap.chart.Svg.Point;
import org.railcap.chart.Ticks;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.process.common.Columns;
import org.railcap.process.line.LineResults;
import org.railcap.process.line.LineStudy;
import org.railcap.scenario.Frontier.Option;
import org.railcap.scenario.Prices;
import org.railcap.scenario.UpgradePlanner;
import org.railcap.scenario.UpgradePlanner.Advice;
import org.railcap.scenario.UpgradePlanner.Trial;
import org.railcap.scenario.Work;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Sheet;

/** The process that chooses loops, sidings and second track for a budget or a target capacity. */
public final class PlanUpgrades implements RailProcess {
  private static final LayerInput COSTS = CostReader.input(true);
  private static final Param<Double> BUDGET =
      Param.optional("budget", Kind.NON_NEGATIVE, "The most to spend; give this or target.");
  private static final Param<Integer> TARGET =
      Param.optional("target", Kind.whole(1), "The trains to carry, both ways, at the least cost.");
  private static final Param<Double> MIN_SPACING =
      Param.of(
          "minSpacing",
          Kind.atLeast(0.1),
          5.0,
          "The least km between a new loop and the next point.");

  private static final Field<Integer> ESTIMATE =
      new Field<>("estimate", Kind.COUNT, "Trains by the quick estimate; no timetable backs it.");
  private static final Field<Boolean> CHOSEN =
      new Field<>("chosen", Kind.FLAG, "Whether this is the plan that is returned.");

  private static final Output FRONTIER =
      Output.table("frontier", "The cheapest plan for each estimate, and all that were timetabled.")
          .adds(COST, ESTIMATE)
          .adds(LineResults.CAPACITY.describedAs("Trains timetabled; blank if it was not tried."))
          .adds(CHOSEN);
  private static final Output CHART =
      Output.picture("chart", "The curve of capacity against cost.");
  private static final Output SUMMARY =
      Output.table("summary", "The chosen plan. Bound and status are of its line, not its choice.")
          .adds(COST, ESTIMATE, LineResults.CAPACITY, LineResults.BOUND, Columns.STATUS)
          .adds(CompareScenarios.ADDED.describedAs("Trains more than the line carries today."));

  private static final Declaration DECLARATION =
      Declaration.of(
              "PlanUpgrades",
              "Plan upgrades",
              "Chooses where to put loops, sidings and second track for a budget or a target"
                  + " capacity, and confirms the plan with a timetable.")
          .takes(LineStudy.inputs(false))
          .takes(COSTS, BUDGET, TARGET, MIN_SPACING)
          .optimises()
          .returns(Upgrades.OUTPUT, FRONTIER, LineLayers.BLOCKS, CHART, SUMMARY)
          .returns(LineLayers.STATIONS, LineLayers.TIMETABLE)
          .example("--bundle test-data/badrud-ardakan --closed-minutes 240 --budget 220")
          .example(
              "--bundle test-data/badrud-ardakan --closed-minutes 240 --target 60 --result"
                  + " summary");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    if (call.given(BUDGET) == call.given(TARGET) && !call.hasFaults()) {
      call.fault(BUDGET, "one of budget and target is needed. Give one, and leave the other out.");
    }
    Prices prices = prices(call.get(COSTS));
    LineStudy study = LineStudy.readWithLengths(call);
    Advice advice =
        call.solve(
            time -> {
              UpgradePlanner planner =
                  new UpgradePlanner(study.problem(), prices, call.get(MIN_SPACING), time);
              return call.given(BUDGET)
                  ? planner.within(call.get(BUDGET))
                  : planner.reaching(call.get(TARGET));
            });

    Trial chosen = advice.chosen();
    Trial today = advice.trials().get(0);
    warnOfShortfall(call, chosen);
    if (!chosen.equals(today)) {
      Doubts.ofBase(call, "the line today", today.outcome().plan());
    }
    Upgrades.write(call, study, chosen.option().actions(), prices);
    new LineLayers(call, study).write(Upgrades.SCENARIO_NAME, chosen.outcome());
    LineResults.writePlan(call.table(SUMMARY).add(), chosen.outcome().plan())
        .set(COST, chosen.cost())
        .set(ESTIMATE, chosen.option().estimate())
        .set(CompareScenarios.ADDED, chosen.capacity() - today.capacity());
    writeFrontier(call.table(FRONTIER), advice);
    call.picture(CHART, chart("Upgrades: " + study.corridor().label(), advice));
  }

  private static Prices prices(Layer costs) {
    Prices prices = CostReader.read(costs);
    List<String> missing =
        List.of(new Work(Work.Item.LOOP, 1), new Work(Work.Item.TRACK_KM, 1)).stream()
            .filter(work -> prices.of(work).isEmpty())
            .map(Prices::itemFor)
            .toList();
    if (missing.size() == 2) {
      costs.fault(
          "nothing that can be built has a price. Add " + String.join(" or ", missing) + ".");
    } else if (missing.size() == 1) {
      costs.warn("There is no price for " + missing.get(0) + ", so no plan builds any.");
    }
    return prices;
  }

  private static void warnOfShortfall(Call call, Trial chosen) {
    if (chosen.capacity() < call.find(TARGET).orElse(0)) {
      call.warn(
          TARGET,
          "The target is not confirmed: the best timetable found has "
              + chosen.capacity()
              + " trains. Raise timeLimit, or lower minSpacing or target.");
    } else if (chosen.option().actions().isEmpty()) {
      call.warn(
          call.given(TARGET)
              ? "The line carries the target as it is, so nothing is built."
              : "No upgrade within the budget was found to add a train, so nothing is built.");
    }
  }

  private static void writeFrontier(Sheet sheet, Advice advice) {
    for (Option option : advice.options()) {
      Optional<Trial> trial =
          advice.trials().stream().filter(tried -> tried.option().equals(option)).findFirst();
      sheet
          .add()
          .set(COST, option.cost())
          .set(ESTIMATE, option.estimate())
          .set(LineResults.CAPACITY, trial.map(Trial::capacity).orElse(null))
          .set(CHOSEN, option.equals(advice.chosen().option()));
    }
  }

  /** The curve is cut a little beyond twice the cost of the plan, where the choice is made. */
  private static String chart(String title, Advice advice) {
    Trial chosen = advice.chosen();
    long near = advice.frontier().stream().filter(o -> o.cost() <= 2 * chosen.cost()).count();
    List<Point> steps =
        advice.frontier().stream()
            .limit(near + 3)
            .map(option -> new Point(option.cost(), option.estimate()))
            .toList();
    List<Point> tried =
        advice.trials().stream().map(t -> new Point(t.cost(), t.capacity())).toList();
    String choice = "chosen: " + chosen.capacity() + " trains for " + Ticks.label(chosen.cost());
    return StepChart.draw(
        title,
        "Cost",
        "Trains in the period",
        new StepChart.Series("estimate", steps),
        List.of(
            new StepChart.Series("timetabled", tried),
            new StepChart.Series(choice, List.of(new Point(chosen.cost(), chosen.capacity())))));
  }
}
