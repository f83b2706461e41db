package org.railcap.process.scenario;

import static org.railcap.process.scenario.ScenarioColumns.COST;
import static org.railcap.process.scenario.ScenarioColumns.SCENARIO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railcap.chart.BarChart;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.Output;
import org.railcap.frame.RailProcess;
import org.railcap.process.common.Columns;
import org.railcap.process.line.LineResults;
import org.railcap.process.line.LineStudy;
import org.railcap.scenario.Outcome;
import org.railcap.scenario.Score;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;

/** The process that finds the capacity and cost of upgrade scenarios, and ranks them. */
public final class CompareScenarios implements RailProcess {
  /** How an index is shown. */
  private record Shown(
      Score.Index index, Field<Double> value, Field<Integer> rank, String title, String hint) {
    static Shown of(Score.Index index, String value, String rank, String title, String hint) {
      return new Shown(
          index,
          new Field<>(value, Kind.NUMBER, title + "; blank where it is not defined."),
          new Field<>(rank, Kind.COUNT, "The rank by " + value + ", from 1; " + hint + "."),
          title,
          hint);
    }
  }

  private static final List<Shown> INDICES =
      List.of(
          Shown.of(
              Score.Index.GAIN_PCT, "gain_pct", "rank_gain", "Gain in per cent", "more is better"),
          Shown.of(
              Score.Index.TRAIN_COST,
              "train_cost",
              "rank_train",
              "Cost per added train",
              "less is better"),
          Shown.of(
              Score.Index.CAP_COST, "cap_cost", "rank_cap", "Capacity per cost", "more is better"));

  static final Field<Integer> ADDED =
      new Field<>("added", Kind.whole(-Integer.MAX_VALUE), "Trains more than the base carries.");
  private static final Field<String> INDEX = new Field<>("index", Kind.TEXT, "The index.");
  private static final Field<Double> VALUE =
      new Field<>("value", Kind.NUMBER, "Its value in that scenario.");

  private static final Output SCENARIOS =
      Output.table("scenarios", "The scenarios; bound and status are blank for a given capacity.")
          .adds(SCENARIO, LineResults.CAPACITY, LineResults.BOUND, Columns.STATUS, COST, ADDED)
          .adds(INDICES.stream().map(Shown::value).toArray(Field<?>[]::new))
          .adds(INDICES.stream().map(Shown::rank).toArray(Field<?>[]::new));
  private static final Output CHART =
      Output.picture("chart", "The capacities and indices as bars.");
  private static final Output BEST =
      Output.table("best", "The best scenario by each index; of equals, the cheapest.")
          .adds(INDEX, SCENARIO, VALUE);

  private static final Declaration DECLARATION =
      Declaration.of(
              "CompareScenarios",
              "Compare upgrade scenarios",
              "Finds the capacity and cost of a line under several upgrades, and ranks them by"
                  + " gain, cost per added train and capacity per cost. The time limit is per"
                  + " scenario.")
          .takes(LineStudy.inputs(true))
          .takes(Scenario.SCENARIOS, Scenario.COSTS)
          .optimises()
          .returns(SCENARIOS, LineLayers.TIMETABLE, LineLayers.STATIONS, LineLayers.BLOCKS)
          .returns(CHART, BEST)
          .example("--bundle test-data/badrud-ardakan --closed-minutes 240")
          .example(
              "--bundle test-data/badrud-ardakan"
                  + " --scenarios test-data/badrud-ardakan/scenarios-published.csv");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    LineStudy study = LineStudy.readWithLengths(call);
    List<Scenario> scenarios = Scenario.readAll(call, study);
    Map<String, Outcome> outcomes = solve(call, scenarios);

    LineLayers layers = new LineLayers(call, study);
    Sheet table = call.table(SCENARIOS);
    List<Score> scores = new ArrayList<>();
    List<BarChart.Bar> capacities = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      Sheet.Entry entry = table.add().set(SCENARIO, scenario.name()).set(COST, scenario.cost());
      Outcome outcome = outcomes.get(scenario.name());
      int capacity = outcome == null ? scenario.givenCapacity().orElseThrow() : outcome.capacity();
      if (outcome == null) {
        entry.set(LineResults.CAPACITY, capacity);
        layers.write(scenario.name(), scenario.problem().line());
      } else {
        LineResults.writePlan(entry, outcome.plan());
        layers.write(scenario.name(), outcome);
        if (scores.isEmpty()) {
          Doubts.ofBase(call, "the base scenario " + scenario.name(), outcome.plan());
        } else {
          Doubts.ofRival(call, "the scenario " + scenario.name(), outcome.plan());
        }
      }
      int base = scores.isEmpty() ? capacity : scores.get(0).capacity();
      scores.add(new Score(scenario.name(), capacity, base, scenario.cost()));
      entry.set(ADDED, capacity - base);
      capacities.add(new BarChart.Bar(capacity, remark(Optional.ofNullable(outcome)), false));
    }
    List<BarChart.Measure> measures = new ArrayList<>();
    measures.add(new BarChart.Measure("Capacity", "trains in the period", capacities));
    Sheet best = call.table(BEST);
    INDICES.forEach(shown -> measures.add(writeIndex(shown, scores, table, best)));
    List<String> names = scenarios.stream().map(Scenario::name).toList();
    call.picture(CHART, BarChart.draw("Scenarios: " + study.corridor().label(), names, measures));
  }

  private static Map<String, Outcome> solve(Call call, List<Scenario> scenarios) {
    List<Scenario> open = scenarios.stream().filter(s -> s.givenCapacity().isEmpty()).toList();
    List<String> names = open.stream().map(Scenario::name).toList();
    Map<String, Outcome> outcomes = new HashMap<>();
    call.solve(
            open.size(),
            budget -> Outcome.ofAll(names, open.stream().map(Scenario::problem).toList(), budget))
        .forEach(outcome -> outcomes.put(names.get(outcomes.size()), outcome));
    return outcomes;
  }

  private static String remark(Optional<Outcome> outcome) {
    return outcome
        .map(o -> o.plan().bound() > o.capacity() ? "(bound " + o.plan().bound() + ")" : "")
        .orElse("(given)");
  }

  private static BarChart.Measure writeIndex(
      Shown shown, List<Score> scores, Sheet table, Sheet best) {
    Score.Index index = shown.index();
    Optional<Score> winner = index.best(scores);
    best.add()
        .set(INDEX, shown.value().name())
        .set(SCENARIO, winner.map(Score::scenario).orElse(null))
        .set(VALUE, winner.map(index::of).orElse(null));
    List<BarChart.Bar> bars = new ArrayList<>();
    for (Score score : scores) {
      table
          .row(bars.size())
          .set(shown.value(), index.of(score))
          .set(shown.rank(), index.rank(score, scores).orElse(null));
      bars.add(new BarChart.Bar(index.of(score), "", winner.equals(Optional.of(score))));
    }
    return new BarChart.Measure(shown.title(), shown.hint(), bars);
  }
}
