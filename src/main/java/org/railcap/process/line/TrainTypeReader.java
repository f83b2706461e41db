package org.railcap.process.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.line.Line;
import org.railcap.line.TrainType;
import org.railcap.network.Route;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;

/**
 * Reads the train types and finds their running times. Those in {@code runningTimes} come first,
 * then the speed of the type, then the running times or speed of the block.
 */
final class TrainTypeReader {
  private static final Field<Double> MIN_SHARE =
      new Field<>(
          "min_share", Kind.SHARE, "The least fraction of the added trains; 0 where blank.");
  private static final Field<Boolean> ONE_WAY =
      new Field<>("one_way", Kind.FLAG, "Whether the type runs from its origin only.");
  private static final Field<String> ORIGIN =
      new Field<>("origin", Kind.STATION, "Another name for from_stn.");
  private static final Field<String> DESTINATION =
      new Field<>("destination", Kind.STATION, "Another name for to_stn.");

  static final LayerInput TRAIN_TYPES =
      LayerInput.required("trainTypes", "The types of train to run.")
          .needs(Columns.TYPE)
          .reads(
              Columns.SPEED.describedAs(
                  "Mean speed in km/h; where blank, the running times of the blocks are used."),
              MIN_SHARE,
              Columns.FROM.describedAs("The origin; the start of the line where blank."),
              Columns.TO.describedAs("The destination; the end of the line where blank."),
              ONE_WAY,
              ORIGIN,
              DESTINATION);
  static final LayerInput RUNNING_TIMES =
      LayerInput.optional("runningTimes", "Running times by type and block, which override speeds.")
          .needs(
              Columns.TYPE,
              Columns.FROM,
              Columns.TO,
              Columns.RUN_FWD.describedAs("Minutes from from_stn to to_stn."))
          .reads(Columns.RUN_BACK.describedAs("Minutes back; the same where no row gives them."));

  private static final String DEFAULT_TYPE = "freight";

  private record Run(String type, int from, int to) {}

  private final Corridor corridor;
  private final Map<String, Row> rows;
  private final List<TrainType> types = new ArrayList<>();
  private final Map<Run, Double> given = new HashMap<>();

  TrainTypeReader(Call call, Corridor corridor) {
    this.corridor = corridor;
    Optional<Layer> layer = call.find(TRAIN_TYPES);
    rows = layer.map(given -> given.index(Columns.TYPE)).orElse(Map.of());
    rows.values().forEach(row -> types.add(type(row)));
    if (layer.isEmpty()) {
      types.add(new TrainType(DEFAULT_TYPE, 0, corridor.route().steps().size(), 0, false));
    }
    List<String> names = types.stream().map(TrainType::name).toList();
    for (Row row : call.find(RUNNING_TIMES).map(Layer::rows).orElse(List.of())) {
      if (row.requireKnown(Columns.TYPE, row.get(Columns.TYPE), names, TRAIN_TYPES.name())) {
        readRunningTime(row);
      }
    }
  }

  /** The {@code trainTypes} input, for a process that needs it or one that can do without. */
  static LayerInput input(boolean required) {
    return required
        ? TRAIN_TYPES
        : new LayerInput(
            TRAIN_TYPES.name(),
            TRAIN_TYPES.description() + " Without it, freight runs at the times of the blocks.",
            false,
            TRAIN_TYPES.needed(),
            TRAIN_TYPES.optional());
  }

  List<TrainType> types() {
    return List.copyOf(types);
  }

  private TrainType type(Row row) {
    int origin = end(row, Columns.FROM, ORIGIN, 0);
    int destination = end(row, Columns.TO, DESTINATION, corridor.route().steps().size());
    if (origin == destination && origin >= 0) {
      row.fault(Columns.TO, "the type ends where it starts. Give two different stations.");
    }
    String name = row.get(Columns.TYPE);
    return new TrainType(
        name, origin, destination, row.get(MIN_SHARE, 0.0), row.get(ONE_WAY, false));
  }

  private int end(Row row, Field<String> field, Field<String> synonym, int fallback) {
    Field<String> filled = row.isBlank(field) ? synonym : field;
    return row.isBlank(filled) ? fallback : corridor.pointOf(row, filled);
  }

  private void readRunningTime(Row row) {
    String from = row.get(Columns.FROM);
    String to = row.get(Columns.TO);
    if (!corridor.blocks().requireStation(row, Columns.FROM, from)
        || !corridor.blocks().requireStation(row, Columns.TO, to)) {
      return;
    }
    if (corridor.blocks().network().between(from, to).isEmpty()) {
      row.fault(
          Columns.TO, "no block joins " + from + " and " + to + ". Give a row for each block.");
    }
    List<String> stations = corridor.route().stations();
    if (stations.contains(from) && stations.contains(to)) {
      Run out = new Run(row.get(Columns.TYPE), stations.indexOf(from), stations.indexOf(to));
      keep(row, Columns.RUN_FWD, out);
      keep(row, Columns.RUN_BACK, new Run(out.type(), out.to(), out.from()));
    }
  }

  private void keep(Row row, Field<Double> field, Run run) {
    if (!row.isBlank(field) && given.put(run, row.get(field)) != null) {
      row.fault(field, "another row gives this running time too. Remove one of the two.");
    }
  }

  /** The running time of each type over a block of the line; 0 for a type that does not use it. */
  List<Line.RunningTime> runningTimes(int block) {
    List<Line.RunningTime> times = new ArrayList<>();
    for (TrainType type : types) {
      Double forward = given.get(new Run(type.name(), block, block + 1));
      Double back = given.get(new Run(type.name(), block + 1, block));
      times.add(
          !type.uses(block)
              ? new Line.RunningTime(0, 0)
              : either(Optional.ofNullable(forward), Optional.ofNullable(back))
                  .orElseGet(() -> fromLayers(type.name(), corridor.route().steps().get(block))));
    }
    return times;
  }

  private Line.RunningTime fromLayers(String name, Route.Step step) {
    Row block = corridor.blocks().row(step.block());
    Row type = rows.get(name);
    if (type == null || type.isBlank(Columns.SPEED)) {
      return either(
              block.find(step.forward() ? Columns.RUN_FWD : Columns.RUN_BACK),
              block.find(step.forward() ? Columns.RUN_BACK : Columns.RUN_FWD))
          .orElseGet(() -> atSpeed(step, speedOfBlock(block, name)));
    }
    if (!block.isBlank(Columns.SPEED) || !block.isBlank(Columns.RUN_FWD)) {
      type.warn(
          Columns.SPEED,
          "The speed of the type is used, not the speed or running times of the blocks. Leave it"
              + " blank to use those, or limit it with max_kmh in blocks.");
    }
    return atSpeed(step, type.get(Columns.SPEED));
  }

  private static double speedOfBlock(Row block, String type) {
    if (block.isBlank(Columns.SPEED)) {
      block.fault(
          Columns.RUN_FWD,
          "the type "
              + type
              + " has no running time here. Give run_fwd or speed_kmh in blocks, speed_kmh in"
              + " trainTypes, or a row in runningTimes.");
    }
    return block.get(Columns.SPEED, 1.0);
  }

  private Line.RunningTime atSpeed(Route.Step step, double speed) {
    corridor.blocks().requireLength(step.block());
    double limit = corridor.blocks().row(step.block()).get(Corridor.MAX_SPEED, speed);
    double minutes = 60 * step.block().lengthKm() / Math.min(speed, limit);
    return new Line.RunningTime(minutes, minutes);
  }

  /** A time given for one direction only serves both. */
  private static Optional<Line.RunningTime> either(Optional<Double> out, Optional<Double> back) {
    return out.or(() -> back).map(any -> new Line.RunningTime(out.orElse(any), back.orElse(any)));
  }
}
