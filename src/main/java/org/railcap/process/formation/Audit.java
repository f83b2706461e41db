package org.railcap.process.formation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.railcap.formation.Checker;
import org.railcap.formation.Itinerary;
import org.railcap.formation.Objective;
import org.railcap.formation.Plan;
import org.railcap.formation.Problem;
import org.railcap.formation.Score;
import org.railcap.formation.Tally;
import org.railcap.process.common.Columns;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Table;

/**
 * Reads a plan back from the tables that the user gets, by the names in them, and checks every
 * limit and the summary's objectives against it.
 */
final class Audit {
  private final Problem problem;
  private final Services services;
  private final Map<String, Integer> serviceNumbers = new HashMap<>();
  private final Map<String, Integer> demandNumbers = new HashMap<>();

  Audit(Problem problem, Services services) {
    this.problem = problem;
    this.services = services;
    problem.services().forEach(s -> serviceNumbers.put(s.name(), serviceNumbers.size()));
    problem.demands().forEach(d -> demandNumbers.put(d.name(), demandNumbers.size()));
  }

  /** What is wrong with the tables; empty if nothing is. */
  List<String> faults(Table summary, Table trains, Table itineraries) {
    Plan plan =
        new Plan(
            IntStream.range(0, trains.size()).mapToObj(row -> run(trains, row)).toList(),
            IntStream.range(0, itineraries.size())
                .mapToObj(row -> flow(itineraries, row))
                .toList());
    List<String> faults = new ArrayList<>(Checker.faults(problem, plan));
    Score score = new Tally(problem, plan).score();
    List<Field<?>> columns =
        List.of(ScoreTables.PROFIT, ScoreTables.TRAINS, ScoreTables.SHUNTED, ScoreTables.UNUSED);
    for (int i = 0; i < columns.size(); i++) {
      double truth = score.of(Objective.ALL.get(i));
      double stated = Cells.number(text(summary, columns.get(i), 0));
      if (Math.abs(stated - truth) > 1e-4 + 1e-9 * Math.abs(truth)) {
        faults.add("the summary misstates " + columns.get(i).name());
      }
    }
    return faults;
  }

  private Plan.Run run(Table trains, int row) {
    int service = number(serviceNumbers, text(trains, Services.SERVICE, row));
    List<String> vias = services.of(service).stream().map(o -> String.join("|", o.via())).toList();
    return new Plan.Run(
        service,
        vias.indexOf(text(trains, Columns.VIA, row)),
        Integer.parseInt(text(trains, ScoreTables.TRAINS, row)));
  }

  private Plan.Flow flow(Table itineraries, int row) {
    List<Integer> legs =
        Arrays.stream(text(itineraries, PlanTables.LEGS, row).split("\\|", -1))
            .map(name -> number(serviceNumbers, name))
            .toList();
    return new Plan.Flow(
        new Itinerary(number(demandNumbers, text(itineraries, Demands.DEMAND, row)), legs),
        Integer.parseInt(text(itineraries, Demands.WAGONS, row)));
  }

  private static int number(Map<String, Integer> numbers, String name) {
    return Objects.requireNonNull(numbers.get(name), name);
  }

  private static String text(Table table, Field<?> field, int row) {
    Object cell = table.column(field.name()).orElseThrow().get(row);
    return cell == null ? "" : Cells.text(cell);
  }
}
