package org.railcap.process.scenario;

import static org.railcap.process.scenario.ScenarioColumns.ACTION;
import static org.railcap.process.scenario.ScenarioColumns.AT_KM;
import static org.railcap.process.scenario.ScenarioColumns.COST;
import static org.railcap.process.scenario.ScenarioColumns.FROM;
import static org.railcap.process.scenario.ScenarioColumns.SCENARIO;
import static org.railcap.process.scenario.ScenarioColumns.SIDINGS;
import static org.railcap.process.scenario.ScenarioColumns.STATION;
import static org.railcap.process.scenario.ScenarioColumns.TO;

import java.util.List;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.line.Line;
import org.railcap.process.line.LineStudy;
import org.railcap.process.scenario.ScenarioColumns.Verb;
import org.railcap.scenario.Action;
import org.railcap.scenario.Construction;
import org.railcap.scenario.Prices;
import org.railcap.table.Sheet;

/** Writes a plan as points on the line, in the columns that CompareScenarios reads. */
final class Upgrades {
  static final String SCENARIO_NAME = "plan";
  static final Output OUTPUT =
      Output.table(
              "upgrades",
              "What to build, as rows of a scenario. Each is a point; a second track is shown at"
                  + " its middle.")
          .adds(SCENARIO, ACTION, STATION, AT_KM, SIDINGS.describedAs("The sidings to build."))
          .adds(FROM.describedAs("Where a second track starts."))
          .adds(TO.describedAs("Where a second track ends."), COST);

  private Upgrades() {}

  static void write(Call call, LineStudy study, List<Action> actions, Prices prices) {
    Construction.Built built = Construction.build(study.problem(), actions);
    LineShape shape = new LineShape(study);
    Sheet sheet = call.table(OUTPUT).crsOf(shape.source());
    for (int i = 0; i < actions.size(); i++) {
      double cost =
          built.works().get(i).stream().mapToDouble(w -> prices.of(w).orElseThrow()).sum();
      Sheet.Entry entry = sheet.add().set(SCENARIO, SCENARIO_NAME).set(COST, cost);
      double km = describe(entry, actions.get(i), built.problem().line());
      entry.geometry(shape.point(km, shape.source()));
    }
  }

  /** Writes what an action does, and returns where. */
  private static double describe(Sheet.Entry entry, Action action, Line line) {
    if (action instanceof Action.AddStation loop) {
      entry.set(ACTION, Verb.ADD_STATION).set(STATION, loop.name()).set(AT_KM, loop.km());
      entry.set(SIDINGS, loop.sidings());
      return loop.km();
    }
    if (action instanceof Action.AddSidings sidings) {
      entry.set(ACTION, Verb.ADD_SIDINGS).set(STATION, nameAt(line, sidings.where().fromKm()));
      entry.set(SIDINGS, sidings.sidings());
      return sidings.where().fromKm();
    }
    Action.Stretch where = ((Action.DoubleTrack) action).where();
    entry.set(ACTION, Verb.DOUBLE_TRACK);
    entry.set(FROM, nameAt(line, where.fromKm())).set(TO, nameAt(line, where.toKm()));
    return (where.fromKm() + where.toKm()) / 2;
  }

  private static String nameAt(Line line, double km) {
    return line.name(line.pointAt(km));
  }
}
