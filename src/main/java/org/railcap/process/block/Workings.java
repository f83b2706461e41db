package org.railcap.process.block;

import static org.railcap.process.common.Columns.RUN_BACK;
import static org.railcap.process.common.Columns.RUN_FWD;
import static org.railcap.process.common.Columns.SPEED;

import java.util.Optional;
import java.util.stream.Stream;
import org.railcap.block.Scott;
import org.railcap.frame.Call;
import org.railcap.frame.Input;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.network.Block;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Operating;
import org.railcap.process.common.Routes;
import org.railcap.table.Field;
import org.railcap.table.Row;

/** Reads how each block is worked: from its columns, and where they are blank from the inputs. */
final class Workings {
  static final LayerInput BLOCKS =
      BlockLayer.input("One row per block, with running times or a speed.")
          .reads(Routes.OF_BLOCK, RUN_FWD, RUN_BACK)
          .reads(
              SPEED.describedAs("Mean freight speed in km/h, used where a running time is blank."))
          .reads(Operating.OP_MIN, Operating.CLOSED_MIN, Operating.PAX_PAIRS, Operating.SVC_PAIRS)
          .reads(Operating.FRT_PAIRS, Operating.FRT_BACK, Operating.EPSILON, Operating.EPS_BACK)
          .reads(Operating.GAIN, Operating.TRAIN_T, Operating.NET_RATIO);

  private static final Param<Double> SPEED_KMH = fill("speedKmh", SPEED, Optional.empty());
  private static final Param<Double> OP_MINUTES =
      fill("opMinutes", Operating.OP_MIN, Optional.of(0.0));
  private static final Param<Double> CLOSED_MINUTES =
      fill("closedMinutes", Operating.CLOSED_MIN, Optional.of(0.0));
  private static final Param<Double> PAX_PAIRS =
      fill("paxPairs", Operating.PAX_PAIRS, Optional.of(0.0));
  private static final Param<Double> SVC_PAIRS =
      fill("svcPairs", Operating.SVC_PAIRS, Optional.of(0.0));
  private static final Param<Double> FRT_PAIRS =
      fill("frtPairs", Operating.FRT_PAIRS, Optional.of(0.0));
  private static final Param<Double> EPSILON = fill("epsilon", Operating.EPSILON, Optional.of(1.5));
  private static final Param<Double> GAIN = fill("gain", Operating.GAIN, Optional.of(1.0));
  private static final Param<Double> TRAIN_TONNES =
      fill("trainTonnes", Operating.TRAIN_T, Optional.empty());
  private static final Param<Double> NET_RATIO =
      fill("netRatio", Operating.NET_RATIO, Optional.empty());

  private final Call call;
  private final BlockLayer blocks;

  Workings(Call call, BlockLayer blocks) {
    this.call = call;
    this.blocks = blocks;
    if (Stream.of(Operating.PAX_PAIRS, Operating.SVC_PAIRS, Operating.FRT_PAIRS)
            .noneMatch(blocks.layer()::has)
        && Stream.of(PAX_PAIRS, SVC_PAIRS, FRT_PAIRS).noneMatch(call::given)) {
      blocks
          .layer()
          .warn(
              "No traffic is given in pax_pairs, svc_pairs or frt_pairs, so the blocks are rated as"
                  + " unused.");
    }
  }

  static Input[] inputs() {
    return new Input[] {
      SPEED_KMH,
      OP_MINUTES,
      CLOSED_MINUTES,
      PAX_PAIRS,
      SVC_PAIRS,
      FRT_PAIRS,
      EPSILON,
      GAIN,
      TRAIN_TONNES,
      NET_RATIO
    };
  }

  Scott.Working of(Block block) {
    Row row = blocks.row(block);
    if (block.tracks() > 2) {
      row.warn(
          Columns.TRACKS,
          "More than two tracks are rated as double track. Use gain to credit the others.");
    }
    double closed = value(row, Operating.CLOSED_MIN, CLOSED_MINUTES);
    if (closed >= Scott.DAY_MINUTES) {
      row.fault(
          Operating.CLOSED_MIN,
          "the block is closed all day. Give less than 1440 minutes, or remove the block.");
    }
    double epsilon = value(row, Operating.EPSILON, EPSILON);
    double freight = value(row, Operating.FRT_PAIRS, FRT_PAIRS);
    return new Scott.Working(
        block.singleTrack(),
        new Scott.Direction(running(block, RUN_FWD, RUN_BACK), epsilon, freight),
        new Scott.Direction(
            running(block, RUN_BACK, RUN_FWD),
            row.get(Operating.EPS_BACK, epsilon),
            row.get(Operating.FRT_BACK, freight)),
        value(row, Operating.OP_MIN, OP_MINUTES),
        closed,
        value(row, Operating.GAIN, GAIN),
        value(row, Operating.PAX_PAIRS, PAX_PAIRS),
        value(row, Operating.SVC_PAIRS, SVC_PAIRS),
        netTonnes(row));
  }

  private double netTonnes(Row row) {
    double gross = value(row, Operating.TRAIN_T, TRAIN_TONNES);
    double ratio = value(row, Operating.NET_RATIO, NET_RATIO);
    if (!Double.isNaN(gross) && Double.isNaN(ratio)) {
      row.warn(
          Operating.NET_RATIO,
          "The weight of a train is given but not its net share, so year_t is blank. Give"
              + " net_ratio, or the netRatio input.");
    }
    return gross * ratio;
  }

  private double running(Block block, Field<Double> own, Field<Double> opposite) {
    Row row = blocks.row(block);
    if (!row.isBlank(own)) {
      return row.get(own);
    }
    double speed = value(row, SPEED, SPEED_KMH);
    if (!Double.isNaN(speed)) {
      return blocks.requireLength(block) ? 60 * block.lengthKm() / speed : 1;
    }
    if (!row.isBlank(opposite)) {
      row.warn(own, "The running time is blank, so that of the other direction is used.");
      return row.get(opposite);
    }
    if (own.equals(RUN_FWD) && !row.isFaulty(SPEED)) {
      row.fault(
          own,
          "the block has no running time. Give run_fwd and run_back in minutes, speed_kmh, or the"
              + " speedKmh input.");
    }
    return 1;
  }

  /** A gap in a column that is otherwise given may be an oversight, so a default there is told. */
  private double value(Row row, Field<Double> column, Param<Double> input) {
    if (row.isBlank(column) && row.layer().has(column) && !call.given(input)) {
      input
          .fallbackText()
          .ifPresent(
              value ->
                  row.warn(column, "The value is blank, so the default " + value + " is used."));
    }
    return row.find(column).or(() -> call.find(input)).orElse(Double.NaN);
  }

  private static Param<Double> fill(String name, Field<Double> column, Optional<Double> fallback) {
    return new Param<>(
        name,
        column.kind(),
        column.description() + " Used where " + column.name() + " is blank.",
        false,
        fallback);
  }
}
