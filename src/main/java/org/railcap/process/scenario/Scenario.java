package org.railcap.process.scenario;

import static org.railcap.process.scenario.ScenarioColumns.ACTION;
import static org.railcap.process.scenario.ScenarioColumns.AT_KM;
import static org.railcap.process.scenario.ScenarioColumns.COST;
import static org.railcap.process.scenario.ScenarioColumns.SCENARIO;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.line.LineProblem;
import org.railcap.network.Route;
import org.railcap.process.line.LineResults;
import org.railcap.process.line.LineStudy;
import org.railcap.scenario.Action;
import org.railcap.scenario.Construction;
import org.railcap.scenario.Prices;
import org.railcap.scenario.Work;
import org.railcap.table.Field;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/**
 * The rows of one name in the user's table of scenarios, built and priced.
 *
 * @param cost NaN where it is not known
 * @param givenCapacity a figure to use instead of searching
 */
record Scenario(String name, LineProblem problem, double cost, Optional<Integer> givenCapacity) {
  private static final Field<Integer> CAPACITY =
      LineResults.CAPACITY.describedAs("Trains that the scenario carries, if that is known.");

  static final LayerInput COSTS = CostReader.input(false);
  static final LayerInput SCENARIOS =
      LayerInput.required(
              "scenarios",
              "A row for each action. Rows with one name add up, and the first scenario is the"
                  + " base of the comparison.")
          .needs(SCENARIO, ACTION)
          .reads(ActionReader.DETAILS.toArray(Field<?>[]::new))
          .reads(COST.describedAs("The cost of this row, instead of the computed one."), CAPACITY);

  static List<Scenario> readAll(Call call, LineStudy study) {
    Optional<Prices> prices = call.find(COSTS).map(CostReader::read);
    Map<String, List<Row>> byName = new LinkedHashMap<>();
    for (Row row : call.get(SCENARIOS).rows()) {
      byName.computeIfAbsent(row.get(SCENARIO), name -> new ArrayList<>()).add(row);
    }
    Map<String, Map<Row, Action>> actions = new LinkedHashMap<>();
    byName.forEach((name, rows) -> actions.put(name, ActionReader.read(study.problem(), rows)));
    call.stopOnFaults();
    warnIfStartIsUnclear(call.get(SCENARIOS), study);
    List<Scenario> scenarios = new ArrayList<>();
    actions.forEach(
        (name, own) ->
            scenarios.add(
                build(study.problem(), byName.getOrDefault(name, List.of()), own, prices)));
    if (!scenarios.get(0).problem().equals(study.problem())) {
      call.warn(
          SCENARIOS,
          "The first scenario changes the line, and gains are measured from it. To measure them"
              + " from the line as it is, put a scenario with the action none first.");
    }
    return scenarios;
  }

  private static void warnIfStartIsUnclear(Layer layer, LineStudy study) {
    Route route = study.corridor().route();
    if (!route.steps().stream().allMatch(Route.Step::forward)
        && layer.rows().stream().anyMatch(row -> !row.isBlank(AT_KM))) {
      layer.warn(
          AT_KM,
          "Not all blocks point the way of the line. Kilometres count from "
              + route.origin()
              + "; the input from chooses that end.");
    }
  }

  private static Scenario build(
      LineProblem today, List<Row> rows, Map<Row, Action> actions, Optional<Prices> prices) {
    List<Row> acting = List.copyOf(actions.keySet());
    Construction.Built built = Construction.build(today, List.copyOf(actions.values()));
    boolean someGiven = rows.stream().anyMatch(row -> !row.isBlank(COST));
    double cost = 0;
    for (Row row : rows) {
      List<Work> works = acting.contains(row) ? built.works().get(acting.indexOf(row)) : List.of();
      if (acting.contains(row) && works.isEmpty()) {
        row.warn(ACTION, "The action changes nothing on this line.");
      }
      boolean leftOpen = someGiven && row.isBlank(COST) && !works.isEmpty();
      if (leftOpen && prices.isEmpty()) {
        row.warn(COST, "There are no unit costs, so the other rows give the cost of the scenario.");
        continue;
      }
      if (leftOpen) {
        row.warn(
            COST,
            "The row is priced from costs, on top of the cost given in another row of its scenario."
                + " Give it a cost of 0 if that figure covers it.");
      }
      cost += row.find(COST).orElseGet(() -> price(row, works, prices));
    }
    return new Scenario(rows.get(0).get(SCENARIO), built.problem(), cost, givenCapacity(rows));
  }

  private static double price(Row row, List<Work> works, Optional<Prices> prices) {
    double sum = 0;
    for (Work work : works) {
      Optional<Double> price = prices.flatMap(known -> known.of(work));
      if (price.isEmpty()) {
        row.warn(
            COST,
            "The cost of the scenario is left blank. Give a cost for this row, or price "
                + Prices.itemFor(work)
                + " in costs.");
        return Double.NaN;
      }
      sum += price.get();
    }
    return sum;
  }

  private static Optional<Integer> givenCapacity(List<Row> rows) {
    Optional<Integer> given = rows.stream().flatMap(row -> row.find(CAPACITY).stream()).findFirst();
    for (Row row : rows) {
      if (!row.isBlank(CAPACITY) && !row.find(CAPACITY).equals(given)) {
        row.fault(CAPACITY, "another row of the scenario gives another capacity. Keep one.");
      }
    }
    return given;
  }
}
