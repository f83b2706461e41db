package org.railcap.process.line;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.railcap.frame.Call;
import org.railcap.frame.Input;
import org.railcap.frame.Param;
import org.railcap.line.Line;
import org.railcap.line.LineProblem;
import org.railcap.line.Preconditions;
import org.railcap.line.Rules;
import org.railcap.line.Train;
import org.railcap.line.TrainType;
import org.railcap.network.Route;
import org.railcap.process.common.Operating;
import org.railcap.table.Cells;
import org.railcap.table.Kind;

/** A line problem as read from a user's layers, with the corridor that it came from. */
public record LineStudy(Corridor corridor, LineProblem problem) {
  private static final double DAY_MINUTES = 1440;

  private static final Param<Double> PERIOD =
      Param.of("period", Kind.POSITIVE, DAY_MINUTES, "Minutes in the period that is planned.");
  private static final Param<Double> CLOSED =
      Param.of(
          "closedMinutes",
          Kind.NON_NEGATIVE,
          0.0,
          "Minutes at the end of the period in which no train runs, where closed_min is blank.");
  private static final Param<Double> TIME_STEP =
      Param.of(
          "timeStep",
          Kind.atLeast(0.001),
          1.0,
          "Minutes in a step of the timetable; running times and headway are rounded up to it.");
  private static final Param<Double> HEADWAY =
      Param.of(
          "headway",
          Kind.NON_NEGATIVE,
          0.0,
          "Minutes for which a block stays held after a train has left it.");
  private static final Param<Boolean> BALANCED =
      Param.of("balanced", Kind.FLAG, true, "Whether a type runs as many trains each way.");
  private static final Param<Boolean> CYCLIC =
      Param.of(
          "cyclic",
          Kind.FLAG,
          false,
          "Whether the period repeats, so that a train may run on into the next one.");

  /** The inputs that describe a line and its traffic. */
  public static Input[] inputs(boolean typesRequired) {
    return new Input[] {
      Corridor.BLOCKS,
      Corridor.STATIONS,
      TrainTypeReader.input(typesRequired),
      TrainTypeReader.RUNNING_TIMES,
      FixedTrainReader.FIXED_TRAINS,
      Corridor.FROM,
      Corridor.TO,
      Corridor.VIA,
      PERIOD,
      CLOSED,
      TIME_STEP,
      HEADWAY,
      BALANCED,
      CYCLIC
    };
  }

  /** Reads the {@link #inputs}, and refuses the run if they are faulty or ask the impossible. */
  public static LineStudy read(Call call) {
    Corridor corridor = Corridor.read(call);
    TrainTypeReader types = new TrainTypeReader(call, corridor);
    List<Line.Block> blocks = new ArrayList<>();
    for (Route.Step step : corridor.route().steps()) {
      int tracks = Math.min(2, step.block().tracks());
      blocks.add(new Line.Block(tracks, types.runningTimes(blocks.size())));
    }
    Line line = new Line(corridor.points(), blocks);
    List<Train> fixed = FixedTrainReader.read(call, corridor, line);
    call.stopOnFaults();
    LineProblem problem = new LineProblem(line, types.types(), rules(call, corridor), fixed);
    Preconditions.check(problem);
    for (TrainType type : Preconditions.typesThatCannotRun(problem)) {
      call.warn(
          TrainTypeReader.TRAIN_TYPES,
          "No train of type " + type.name() + " fits in the open period.");
    }
    warnOfFixedTrainsOutside(call, problem);
    return new LineStudy(corridor, problem);
  }

  /** Clock times for a period that does not start at midnight would otherwise hinder no train. */
  private static void warnOfFixedTrainsOutside(Call call, LineProblem problem) {
    for (Train train : problem.fixed()) {
      if (!train.legs().stream().allMatch(problem.rules()::isOpenFor)) {
        call.warn(
            FixedTrainReader.FIXED_TRAINS,
            "A fixed train runs outside the open period, where it hinders no added train. Times"
                + " count from the start of the period, and the closed time is its end.");
      }
    }
  }

  /** As {@link #read}, for work that needs the length of every block. */
  public static LineStudy readWithLengths(Call call) {
    LineStudy study = read(call);
    study.corridor.route().blocks().forEach(study.corridor.blocks()::requireLength);
    call.stopOnFaults();
    return study;
  }

  private static Rules rules(Call call, Corridor corridor) {
    DoubleSummaryStatistics closed =
        corridor.route().blocks().stream()
            .map(corridor.blocks()::row)
            .mapToDouble(row -> row.get(Operating.CLOSED_MIN, call.get(CLOSED)))
            .summaryStatistics();
    if (closed.getMin() < closed.getMax()) {
      corridor
          .blocks()
          .layer()
          .warn(
              Operating.CLOSED_MIN,
              "The blocks are closed for different times. The whole line is taken as closed for"
                  + " the longest, "
                  + Cells.text(closed.getMax())
                  + " minutes.");
    }
    if (call.get(PERIOD) != DAY_MINUTES) {
      corridor.route().blocks().stream()
          .map(corridor.blocks()::row)
          .filter(row -> row.get(Operating.CLOSED_MIN, 0.0) > 0)
          .forEach(
              row ->
                  row.warn(
                      Operating.CLOSED_MIN,
                      "These minutes a day are taken once from a period that is not a day. Clear"
                          + " the column and give closedMinutes for the period."));
    }
    return new Rules(
        call.get(PERIOD),
        closed.getMax(),
        call.get(TIME_STEP),
        call.get(HEADWAY),
        call.get(BALANCED),
        call.get(CYCLIC));
  }
}
