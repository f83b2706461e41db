package org.railcap.process.traffic;

import static org.railcap.process.common.Columns.RUN_BACK;
import static org.railcap.process.common.Columns.RUN_FWD;
import static org.railcap.process.common.Columns.SPEED;
import static org.railcap.process.common.Operating.EPSILON;
import static org.railcap.process.common.Operating.EPS_BACK;
import static org.railcap.process.common.Operating.FRT_BACK;
import static org.railcap.process.common.Operating.FRT_PAIRS;
import static org.railcap.process.common.Operating.PAX_PAIRS;
import static org.railcap.process.common.Operating.SVC_PAIRS;
import static org.railcap.process.common.Operating.TRAIN_T;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.network.Block;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Routes;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Row;
import org.railcap.table.Sheet;
import org.railcap.traffic.BlockTraffic;
import org.railcap.traffic.Category;
import org.railcap.traffic.Passages;

/**
 * Writes what was observed on each block. An observed figure replaces the user's; where nothing was
 * observed, the user's stays.
 */
final class BlockTables {
  private static final Field<?>[] OPERATING = {
    RUN_FWD, RUN_BACK, SPEED, PAX_PAIRS, SVC_PAIRS, FRT_PAIRS, FRT_BACK, EPSILON, EPS_BACK, TRAIN_T
  };
  private static final Field<Integer> DAYS = count("days", "The days behind the figures per day.");
  private static final Field<Integer> OBS_FWD = count("obs_fwd", "The runs behind run_fwd.");
  private static final Field<Integer> OBS_BACK = count("obs_back", "The runs behind run_back.");
  private static final Field<Integer> OBS_PAX =
      count("obs_pax", "Passenger trains seen, both ways.");
  private static final Field<Integer> OBS_FRT = count("obs_frt", "Freight trains seen, both ways.");
  private static final Field<Integer> OBS_SVC = count("obs_svc", "Service trains seen, both ways.");
  private static final Field<Integer> OBS_WEIGHT = count("obs_weight", "The trains weighed.");
  private static final Field<Integer> OBS_LENGTH = count("obs_length", "The trains measured.");
  private static final Field<Integer> OBS_RUN = count("obs_run", "The runs behind run_min.");
  private static final Field<Integer> TRAINS = count("trains", "The trains seen on all days.");
  private static final Field<Double> PER_DAY =
      new Field<>("per_day", Kind.NON_NEGATIVE, "Trains a day in this direction.");
  private static final Field<Double> RUN_MIN =
      new Field<>("run_min", Kind.POSITIVE, "The mean running time in minutes.");

  static final LayerInput INPUT =
      BlockLayer.input("The blocks over which the trains ran.")
          .reads(Routes.OF_BLOCK)
          .reads(OPERATING);
  static final Param<Category> TIMED_BY =
      Param.of(
          "timedBy",
          TrainTypes.CATEGORY.kind(),
          Category.FREIGHT,
          "The trains whose running times fill run_fwd, run_back and speed_kmh.");
  static final Output BLOCKS =
      Output.table("blocks", "The blocks with the operating columns that BlockCapacity reads.")
          .fills(Columns.LENGTH)
          .fills(OPERATING)
          .adds(DAYS, OBS_FWD, OBS_BACK, OBS_PAX, OBS_FRT, OBS_SVC)
          .adds(OBS_WEIGHT.describedAs("The freight trains behind train_t."));
  static final Output BY_TYPE =
      Output.table("blockTraffic", "A row per block, direction of travel and train type.")
          .adds(Columns.FROM, Columns.TO, Columns.TYPE, TrainTypes.CATEGORY, TRAINS, PER_DAY)
          .adds(RUN_MIN, SPEED, OBS_RUN)
          .adds(Records.WEIGHT.describedAs("Mean gross tonnes."), OBS_WEIGHT)
          .adds(Records.LENGTH.describedAs("The mean length of a train in metres."), OBS_LENGTH);

  private final BlockLayer blocks;
  private final BlockTraffic traffic;
  private final TrainTypes types;
  private final int days;
  private final Category timedBy;
  private final Sheet annotated;
  private final Sheet byType;

  BlockTables(Call call, BlockLayer blocks, BlockTraffic traffic, TrainTypes types, int days) {
    this.blocks = blocks;
    this.traffic = traffic;
    this.types = types;
    this.days = days;
    timedBy = call.get(TIMED_BY);
    annotated = call.annotate(BLOCKS, blocks.layer());
    byType = call.table(BY_TYPE);
    blocks.fillLengths(annotated);
  }

  void write(Block block) {
    Row row = blocks.row(block);
    List<Route.Step> ways = List.of(new Route.Step(block, true), new Route.Step(block, false));
    long used = ways.stream().filter(way -> !traffic.over(way).isEmpty()).count();
    if (used == 0) {
      row.warn("No train was recorded on the block, so its columns stay as they came.");
      return;
    }
    if (used == 1) {
      row.warn("Trains were recorded in one direction only, which halves the pairs.");
    }
    ways.forEach(this::writeTypes);
    writeCounts(row, ways);
    writeRunning(row, ways);
  }

  private void writeCounts(Row row, List<Route.Step> ways) {
    List<Route.Step> forward = ways.subList(0, 1);
    List<Route.Step> back = ways.subList(1, 2);
    Passages freight = seen(ways, Category.FREIGHT);
    fillTrains(row, PAX_PAIRS, ways, Category.PASSENGER);
    fillTrains(row, SVC_PAIRS, ways, Category.SERVICE);
    if (types.any(Category.FREIGHT) || row.isBlank(FRT_PAIRS)) {
      fillTrains(row, FRT_BACK, back, Category.FREIGHT);
    }
    fillTrains(row, FRT_PAIRS, forward, Category.FREIGHT);
    fill(row, EPSILON, seen(forward, Category.PASSENGER).peakRatio(days));
    fill(row, EPS_BACK, seen(back, Category.PASSENGER).peakRatio(days));
    fill(row, TRAIN_T, freight.tonnes().value());
    annotated
        .row(row.index())
        .set(DAYS, days)
        .set(OBS_PAX, seen(ways, Category.PASSENGER).trains())
        .set(OBS_FRT, freight.trains())
        .set(OBS_SVC, seen(ways, Category.SERVICE).trains())
        .set(OBS_WEIGHT, freight.tonnes().count());
  }

  private void writeRunning(Row row, List<Route.Step> ways) {
    for (Route.Step way : ways) {
      Field<Double> column = way.forward() ? RUN_FWD : RUN_BACK;
      Passages timed = seen(List.of(way), timedBy);
      fill(row, column, timed.minutes().value());
      annotated.row(row.index()).set(way.forward() ? OBS_FWD : OBS_BACK, timed.minutes().count());
      if (timed.minutes().count() == 0) {
        row.warn(
            column,
            "No "
                + TIMED_BY.kind().writer().apply(timedBy)
                + " train was timed here, so the running time stays as it came. The input timedBy"
                + " chooses other trains.");
      } else if (timed.isApportioned()) {
        row.warn(
            column, "No train was timed at both ends, so longer runs are shared out by length.");
      }
    }
    fill(row, SPEED, speed(ways.get(0).block(), seen(ways, timedBy)));
  }

  private void writeTypes(Route.Step way) {
    traffic
        .over(way)
        .forEach(
            (type, seen) ->
                byType
                    .add()
                    .set(Columns.FROM, way.from())
                    .set(Columns.TO, way.to())
                    .set(Columns.TYPE, type)
                    .set(TrainTypes.CATEGORY, types.of(type))
                    .set(TRAINS, seen.trains())
                    .set(PER_DAY, (double) seen.trains() / days)
                    .set(RUN_MIN, seen.minutes().value())
                    .set(SPEED, speed(way.block(), seen))
                    .set(OBS_RUN, seen.minutes().count())
                    .set(Records.WEIGHT, seen.tonnes().value())
                    .set(OBS_WEIGHT, seen.tonnes().count())
                    .set(Records.LENGTH, seen.metres().value())
                    .set(OBS_LENGTH, seen.metres().count()));
  }

  /** Records that have no train of a category anywhere may simply not cover it. */
  private void fillTrains(Row row, Field<Double> column, List<Route.Step> ways, Category category) {
    if (types.any(category) || row.get(column, 0.0) == 0) {
      fill(row, column, (double) seen(ways, category).trains() / ways.size() / days);
    } else {
      row.warn(column, "The records have no trains of this sort, so the value given stays.");
    }
  }

  private void fill(Row row, Field<Double> column, double value) {
    if (Double.isNaN(value)) {
      return;
    }
    annotated.row(row.index()).set(column, value);
    if (row.find(column).filter(given -> given != Kind.rounded(value)).isPresent()) {
      row.warn(column, "The value given is replaced by that from the records.");
    }
  }

  private Passages seen(List<Route.Step> ways, Category category) {
    Stream<Map.Entry<String, Passages>> lots =
        ways.stream().flatMap(way -> traffic.over(way).entrySet().stream());
    return Passages.of(
        lots.filter(lot -> types.of(lot.getKey()) == category).map(Map.Entry::getValue));
  }

  private static double speed(Block block, Passages seen) {
    return 60 * block.lengthKm() / seen.minutes().value();
  }

  private static Field<Integer> count(String name, String description) {
    return new Field<>(name, Kind.COUNT, description);
  }
}
