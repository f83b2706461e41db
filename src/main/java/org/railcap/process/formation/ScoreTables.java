package org.railcap.process.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.railcap.formation.Objective;
import org.railcap.formation.Result;
import org.railcap.formation.Score;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.process.common.Columns;
import org.railcap.solver.Status;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;
import org.railcap.table.Table;

/** Writes the summary, the payoff table and the terms of a compromise. */
final class ScoreTables {
  static final Field<Double> PROFIT =
      new Field<>(
          "profit", Kind.NUMBER, "Revenue less the costs of wagons, trains and lost sales.");
  static final Field<Integer> TRAINS = new Field<>("trains", Kind.COUNT, "Trains in the period.");
  static final Field<Integer> SHUNTED =
      new Field<>("shunted", Kind.COUNT, "Wagons reshunted on their way, once for each yard.");
  static final Field<Double> UNUSED =
      new Field<>("unused_t", Kind.NON_NEGATIVE, "Tonnes that the trains could haul but do not.");
  static final Field<Integer> CARRIED = new Field<>("carried", Kind.COUNT, "Wagons carried.");
  static final Field<Integer> REFUSED = new Field<>("refused", Kind.COUNT, "Wagons refused.");
  private static final Field<Aims.Method> METHOD =
      new Field<>("method", Aims.METHOD.kind(), "What was optimised.");
  private static final Field<Double> DISTANCE =
      new Field<>(
          "distance", Kind.NON_NEGATIVE, "What goal and lp minimise; blank for other methods.");
  private static final Field<Double> GAP =
      new Field<>(
          "gap_pct",
          Kind.NON_NEGATIVE,
          "How far the bound is from the figure optimised, in per cent of that figure.");
  private static final Field<Objective> OBJECTIVE =
      new Field<>("objective", Aims.OBJECTIVE, "The objective.");
  private static final Field<Double> VALUE =
      new Field<>("value", Kind.NUMBER, "What the plan achieves.");
  private static final Field<Double> TARGET =
      new Field<>("target", Kind.NUMBER, "The goal, or else the ideal of the payoff table.");
  private static final Field<Double> SCALE =
      new Field<>("scale", Kind.POSITIVE, "What the shortfall from the target is divided by.");
  private static final Field<Double> WEIGHT =
      new Field<>("weight", Kind.NON_NEGATIVE, "The weight of the objective.");
  private static final Field<Double> DEVIATION =
      new Field<>("deviation", Kind.NON_NEGATIVE, "The shortfall divided by the scale.");

  static final Output SUMMARY =
      Output.table("summary", "What the plan achieves, and how good it is proved to be.")
          .adds(METHOD, PROFIT, TRAINS, SHUNTED, UNUSED, CARRIED, REFUSED, DISTANCE)
          .adds(
              Columns.BOUND.describedAs(
                  "No plan is better than this on the objective chosen; for goal and lp, no plan"
                      + " has a smaller distance."),
              GAP,
              Columns.STATUS);
  static final Output PAYOFF =
      Output.table("payoff", "The best plan found for each objective that was solved alone.")
          .adds(OBJECTIVE, PROFIT, TRAINS, SHUNTED, UNUSED)
          .adds(Columns.BOUND.describedAs("No plan is better on this objective."), Columns.STATUS);
  static final Output OBJECTIVES =
      Output.table("objectives", "The four objectives, with their terms in a compromise.")
          .adds(OBJECTIVE, VALUE, TARGET, SCALE, WEIGHT, DEVIATION);

  private ScoreTables() {}

  static Table summary(Call call, Aims.Method method, Solved solved) {
    Result result = solved.result();
    int demands = solved.problem().demands().size();
    double gap = Math.abs(result.bound() - result.value());
    Sheet sheet = call.table(SUMMARY);
    write(sheet.add(), result.score())
        .set(METHOD, method)
        .set(
            CARRIED,
            Math.toIntExact(IntStream.range(0, demands).mapToLong(solved.tally()::carried).sum()))
        .set(
            REFUSED,
            Math.toIntExact(IntStream.range(0, demands).mapToLong(solved.tally()::refused).sum()))
        .set(DISTANCE, method.isCompromise() ? result.value() : null)
        .set(Columns.BOUND, result.bound())
        .set(GAP, gap == 0 ? 0 : 100 * gap / Math.abs(result.value()))
        .set(Columns.STATUS, result.status());
    return sheet.table();
  }

  static void payoff(Call call, Result result) {
    Sheet sheet = call.table(PAYOFF);
    List<String> unproved = new ArrayList<>();
    for (Result.Ideal ideal : result.payoff()) {
      write(sheet.add(), ideal.score())
          .set(OBJECTIVE, ideal.objective())
          .set(Columns.BOUND, ideal.bound())
          .set(Columns.STATUS, ideal.status());
      if (ideal.status() != Status.OPTIMAL) {
        unproved.add(ideal.objective().label());
      }
    }
    if (!unproved.isEmpty() && !result.standings().isEmpty()) {
      call.warn(
          "The ideals for "
              + String.join(", ", unproved)
              + " are the best found, not proved. The distance and its bound are measured from"
              + " them; payoff shows how far each may be from the true ideal.");
    }
  }

  static void objectives(Call call, Result result) {
    Sheet sheet = call.table(OBJECTIVES);
    Objective.ALL.forEach(o -> sheet.add().set(OBJECTIVE, o).set(VALUE, result.score().of(o)));
    for (Result.Standing standing : result.standings()) {
      sheet
          .row(Objective.ALL.indexOf(standing.objective()))
          .set(TARGET, standing.target())
          .set(SCALE, standing.scale())
          .set(WEIGHT, standing.weight())
          .set(DEVIATION, standing.deviation());
    }
  }

  private static Sheet.Entry write(Sheet.Entry entry, Score score) {
    return entry
        .set(PROFIT, score.profit())
        .set(TRAINS, Math.toIntExact(score.trains()))
        .set(SHUNTED, Math.toIntExact(score.shunted()))
        .set(UNUSED, score.unusedTonnes());
  }
}
