package org.railcap.process.line;

import java.util.List;
import java.util.stream.IntStream;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.Output;
import org.railcap.frame.RailProcess;
import org.railcap.line.LinePlan;
import org.railcap.line.LineProblem;
import org.railcap.line.LineSolver;
import org.railcap.line.Occupation;
import org.railcap.line.Train;
import org.railcap.line.TrainType;
import org.railcap.network.Block;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;

/** The process that finds how many trains a line can carry, with a timetable that shows it. */
public final class LineCapacity implements RailProcess {
  private static final Field<Double> GAP =
      new Field<>("gap_pct", Kind.NON_NEGATIVE, "How far capacity is below bound, in per cent.");
  private static final Field<Integer> FIXED_TRAINS =
      new Field<>("fixed_trns", Kind.COUNT, "The fixed trains, which capacity does not count.");
  private static final Field<String> BOTTLENECK =
      new Field<>("crit_block", Kind.TEXT, "The block that is occupied for longest.");
  private static final Field<Integer> TRAINS =
      LineResults.TRAINS.describedAs("Added trains of the type, both ways.");
  private static final Field<Integer> FORWARD =
      new Field<>("trains_fwd", Kind.COUNT, "Those that run from from_stn to to_stn.");
  private static final Field<Integer> BACK =
      new Field<>("trains_bk", Kind.COUNT, "Those that run from to_stn to from_stn.");
  private static final Field<Double> SHARE =
      new Field<>("share_pct", Kind.NON_NEGATIVE, "The share of all added trains, in per cent.");
  private static final Field<Double> JOURNEY =
      new Field<>("trip_min", Kind.NON_NEGATIVE, "Mean minutes from origin to destination.");
  private static final Field<Double> WAITING =
      new Field<>("wait_min", Kind.NON_NEGATIVE, "Mean minutes of that spent in sidings.");

  private static final Output SUMMARY =
      Output.table("summary", "The capacity of the line, and how far off it can be.")
          .adds(LineResults.CAPACITY, LineResults.BOUND, Columns.STATUS, GAP, FIXED_TRAINS)
          .adds(Columns.FROM, Columns.TO, BOTTLENECK);
  private static final Output TIMETABLE =
      LineResults.withTimetable(
          Output.table("timetable", "A timetable with that many trains: a row per point passed."));
  private static final Output BLOCKS =
      LineResults.withOccupation(
          Output.table("blocks", "The blocks with their occupation; blank off the line.")
              .fills(Columns.LENGTH));
  private static final Output DIAGRAM =
      Output.picture("diagram", "The timetable as a time-distance diagram.");
  private static final Output TYPES =
      Output.table("types", "The added trains by type.")
          .adds(Columns.TYPE, Columns.FROM, Columns.TO, TRAINS, FORWARD, BACK)
          .adds(SHARE, JOURNEY, WAITING);

  private static final Declaration DECLARATION =
      Declaration.of(
              "LineCapacity",
              "Line capacity",
              "Finds how many trains a line can carry when no timetable is given, with a timetable"
                  + " that proves the figure and a bound on how far off it can be.")
          .takes(LineStudy.inputs(true))
          .optimises()
          .returns(SUMMARY, TIMETABLE, BLOCKS, DIAGRAM, TYPES)
          .example("--bundle test-data/badrud-ardakan --closed-minutes 240")
          .example("--bundle test-data/valley-line --headway 2 --result types");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    LineStudy study = LineStudy.read(call);
    LineProblem problem = study.problem();
    LinePlan plan = call.solve(budget -> LineSolver.solve(problem, budget));

    List<Occupation> occupation = Occupation.of(problem, plan.trains());
    writeSummary(call.table(SUMMARY).add(), study, plan, occupation);
    LineResults.writeTimetable(call.table(TIMETABLE)::add, problem, plan.trains());
    writeBlocks(call, study.corridor(), occupation);
    call.picture(
        DIAGRAM, LineDiagram.draw("Line capacity: " + study.corridor().label(), problem, plan));
    Sheet types = call.table(TYPES);
    problem.types().forEach(type -> writeType(types.add(), problem, type, plan));
  }

  private static void writeSummary(
      Sheet.Entry entry, LineStudy study, LinePlan plan, List<Occupation> occupation) {
    List<Block> blocks = study.corridor().route().blocks();
    LineResults.writePlan(entry, plan)
        .set(GAP, 100.0 * (plan.bound() - plan.capacity()) / Math.max(1, plan.bound()))
        .set(FIXED_TRAINS, study.problem().fixed().size())
        .set(Columns.FROM, study.corridor().route().origin())
        .set(Columns.TO, study.corridor().route().destination());
    IntStream.range(0, blocks.size())
        .filter(block -> occupation.get(block).critical())
        .findFirst()
        .ifPresent(block -> entry.set(BOTTLENECK, blocks.get(block).label()));
  }

  private static void writeBlocks(Call call, Corridor corridor, List<Occupation> occupation) {
    BlockLayer layer = corridor.blocks();
    Sheet sheet = call.annotate(BLOCKS, layer.layer());
    layer.fillLengths(sheet);
    List<Block> blocks = corridor.route().blocks();
    for (int i = 0; i < blocks.size(); i++) {
      LineResults.writeOccupation(sheet.row(blocks.get(i).index()), occupation.get(i));
    }
  }

  private static void writeType(
      Sheet.Entry entry, LineProblem problem, TrainType type, LinePlan plan) {
    List<Train> trains =
        plan.trains().stream().filter(train -> train.type().equals(type.name())).toList();
    int out = (int) trains.stream().filter(train -> train.first().point() == type.origin()).count();
    double travelling =
        trains.stream().mapToDouble(t -> t.last().arrive() - t.first().depart()).sum();
    double waiting =
        trains.stream()
            .flatMap(train -> train.calls().stream())
            .mapToDouble(stop -> stop.depart() - stop.arrive())
            .sum();
    entry
        .set(Columns.TYPE, type.name())
        .set(Columns.FROM, problem.line().name(type.origin()))
        .set(Columns.TO, problem.line().name(type.destination()))
        .set(TRAINS, trains.size())
        .set(FORWARD, out)
        .set(BACK, trains.size() - out)
        .set(SHARE, 100.0 * trains.size() / plan.capacity())
        .set(JOURNEY, travelling / trains.size())
        .set(WAITING, waiting / trains.size());
  }
}
