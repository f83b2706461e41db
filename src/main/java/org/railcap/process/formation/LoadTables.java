package org.railcap.process.formation;

import java.util.List;
import java.util.stream.IntStream;
import org.railcap.formation.Demand;
import org.railcap.formation.Problem;
import org.railcap.formation.Tally;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.network.Block;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;

/** Annotates demands, blocks and yards with what a plan asks of them, and which limits bind. */
final class LoadTables {
  private static final Field<Double> LOST_PCT =
      new Field<>("lost_pct", Kind.NON_NEGATIVE, "The share of the wagons refused, in per cent.");
  private static final Field<Integer> LOAD =
      new Field<>("load", Kind.COUNT, "Trains that pass in the period, both directions together.");
  private static final Field<Integer> LOAD_FWD =
      new Field<>("load_fwd", Kind.COUNT, "Trains that pass from from_stn to to_stn.");
  private static final Field<Integer> LOAD_BACK =
      new Field<>("load_back", Kind.COUNT, "Trains that pass from to_stn to from_stn.");
  private static final Field<Double> LOAD_MAX =
      new Field<>("load_max", Kind.NON_NEGATIVE, "The limit on load; blank if there is none.");
  private static final Field<Double> SHUNTED_T =
      new Field<>("shunted_t", Kind.NON_NEGATIVE, "Tonnes reshunted here.");
  private static final Field<Double> SHUNT_LEFT =
      new Field<>("shunt_left", Kind.NON_NEGATIVE, "Further wagons that max_shunt allows.");
  private static final Field<?>[] USE = {
    Columns.UTILISATION.describedAs("The share in use of the tightest limit, in per cent."),
    Columns.RESIDUAL.describedAs("Further trains that the limit allows in the period."),
    Columns.CRITICAL.describedAs("Whether a limit leaves no room.")
  };

  static final Output DEMANDS =
      Output.table("demands", "The demands with what is carried and refused.")
          .adds(ScoreTables.CARRIED, ScoreTables.REFUSED, LOST_PCT)
          .adds(Columns.CRITICAL.describedAs("Whether no further wagon may be refused."));
  static final Output BLOCKS =
      Output.table("blocks", "The blocks with the trains of the plan.")
          .adds(LOAD, LOAD_FWD, LOAD_BACK, LOAD_MAX)
          .adds(USE);
  static final Output STATIONS =
      Output.table("stations", "The yards with the work of the plan.")
          .adds(LOAD.describedAs("Trains formed here."))
          .adds(ScoreTables.SHUNTED.describedAs("Wagons reshunted here."), SHUNTED_T, SHUNT_LEFT)
          .adds(USE)
          .adds(PlanTables.LIMIT_BY);

  private final Call call;
  private final Problem problem;
  private final Tally tally;

  LoadTables(Call call, Solved solved) {
    this.call = call;
    problem = solved.problem();
    tally = solved.tally();
  }

  void demands() {
    Sheet sheet = call.annotate(DEMANDS, call.get(Demands.INPUT));
    for (int k = 0; k < problem.demands().size(); k++) {
      Demand demand = problem.demand(k);
      sheet
          .row(k)
          .set(ScoreTables.CARRIED, Math.toIntExact(tally.carried(k)))
          .set(ScoreTables.REFUSED, Math.toIntExact(tally.refused(k)))
          .set(LOST_PCT, 100.0 * tally.refused(k) / Math.max(1, demand.wagons()))
          .set(Columns.CRITICAL, demand.required() > 0 && tally.carried(k) == demand.required());
    }
  }

  void blocks(BlockLayer blocks) {
    Sheet sheet = call.annotate(BLOCKS, blocks.layer());
    for (Block block : blocks.network().blocks()) {
      List<Integer> caps = Tracks.of(block).stream().map(problem::trackCap).toList();
      use(sheet.row(block.index()), caps)
          .set(LOAD_FWD, (int) tally.load(caps.get(1)))
          .set(LOAD_BACK, (int) tally.load(caps.get(2)))
          .set(LOAD_MAX, problem.cap(caps.get(0)).most());
    }
  }

  void stations(Yards yards) {
    Sheet sheet = call.annotate(STATIONS, yards.layer());
    List<Field<Double>> limits = List.of(Yards.MAX_TRAINS, Yards.MAX_SHUNT, Yards.SHUNT_T);
    for (int yard = 0; yard < yards.all().size(); yard++) {
      List<Integer> caps =
          List.of(problem.formingCap(yard), problem.shuntCap(yard), problem.shuntTonnesCap(yard));
      use(sheet.row(yard), caps)
          .set(ScoreTables.SHUNTED, (int) tally.load(caps.get(1)))
          .set(SHUNTED_T, tally.load(caps.get(2)))
          .set(SHUNT_LEFT, left(caps.get(1)))
          .set(
              PlanTables.LIMIT_BY,
              IntStream.range(0, caps.size())
                  .filter(i -> tally.binds(caps.get(i)))
                  .mapToObj(i -> limits.get(i).name())
                  .toList());
    }
  }

  /** Writes the use of some caps, the first of which counts trains. */
  private Sheet.Entry use(Sheet.Entry entry, List<Integer> caps) {
    double tightest =
        caps.stream()
            .filter(cap -> problem.cap(cap).applies() && problem.cap(cap).most() > 0)
            .mapToDouble(cap -> tally.load(cap) / problem.cap(cap).most())
            .max()
            .orElse(Double.NaN);
    return entry
        .set(LOAD, (int) tally.load(caps.get(0)))
        .set(Columns.UTILISATION, 100 * tightest)
        .set(Columns.RESIDUAL, left(caps.get(0)))
        .set(Columns.CRITICAL, caps.stream().anyMatch(tally::binds));
  }

  private double left(int cap) {
    return problem.cap(cap).most() - tally.load(cap);
  }
}
