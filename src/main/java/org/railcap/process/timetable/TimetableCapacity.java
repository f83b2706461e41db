package org.railcap.process.timetable;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.Input;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Output;
import org.railcap.frame.RailProcess;
import org.railcap.gtfs.Feed;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.gtfs.Gtfs;
import org.railcap.table.Layer;
import org.railcap.timetable.Rules;
import org.railcap.timetable.TimetableAnalysis;
import org.railcap.timetable.Train;
import org.railcap.timetable.TrainTracer;

/** The process that says how full a timetable is, by compressing it, and lists its conflicts. */
public final class TimetableCapacity implements RailProcess {
  private static final LayerInput BLOCKS =
      BlockLayer.input("The blocks over which the trains run.").reads(RuleInputs.SIGNALS);
  private static final Output DIAGRAM =
      Output.picture("diagram", "The fullest sections as timetabled and compressed.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "TimetableCapacity",
              "Timetable occupation",
              "Pushes the trains of a timetable or GTFS feed together to find how much of each"
                  + " section they occupy and how many more would fit, and lists conflicts.")
          .takes(BLOCKS, TimetableRows.INPUT, Gtfs.INPUT, Gtfs.DATE, Gtfs.ROUTE_TYPES)
          .takes(RuleInputs.all())
          .returns(Report.SECTIONS, Report.BLOCKS, Report.CONFLICTS, DIAGRAM)
          .example("--bundle test-data/branch-line --start 07:00 --end 09:00 --margin 1")
          .example(
              "--blocks test-data/branch-line/blocks.csv --gtfs test-data/branch-line-gtfs --date"
                  + " 2026-03-04");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    BlockLayer blocks = BlockLayer.read(call.get(BLOCKS));
    List<Train> trains = trains(call, blocks);
    Rules rules = RuleInputs.read(call, blocks, trains);
    call.stopOnFaults();
    blocks.network().blocks().stream()
        .filter(block -> block.tracks() > 2)
        .forEach(
            b ->
                blocks
                    .row(b)
                    .warn(
                        Columns.TRACKS,
                        "The block is rated with one track each way, as a timetable does not say"
                            + " which track a train takes."));
    TimetableAnalysis analysis =
        TimetableAnalysis.of(
            blocks.network(), trains, rules, done -> call.progress(done, "Compressing"));
    new Report(call, blocks, analysis).write();
    call.picture(DIAGRAM, Diagrams.draw(analysis, rules));
  }

  private static List<Train> trains(Call call, BlockLayer blocks) {
    TrainTracer tracer = new TrainTracer(blocks.network());
    Optional<Layer> table = call.find(TimetableRows.INPUT);
    if (table.isPresent() == Gtfs.isGiven(call)) {
      call.fault(
          TimetableRows.INPUT,
          table.isPresent()
              ? "there is both a timetable and a GTFS feed. Give only one of them."
              : "the layer is missing. Give a timetable, or a feed in the gtfs input.");
      return List.of();
    }
    if (table.isPresent()) {
      List<Train> trains = new TimetableRows(blocks, tracer).read(table.get());
      if (trains.isEmpty() && !call.hasFaults()) {
        table.get().fault("no train runs between two stations. Give each at least two rows.");
      }
      warnOfGuesses(call, TimetableRows.INPUT, tracer);
      return trains;
    }
    Feed feed = Gtfs.read(call).orElseThrow();
    List<Train> trains =
        new FeedTrains(call, blocks.network(), tracer)
            .read(Gtfs.trainsOn(feed, Gtfs.date(call, feed)));
    warnOfGuesses(call, Gtfs.INPUT, tracer);
    return trains;
  }

  private static void warnOfGuesses(Call call, Input source, TrainTracer tracer) {
    if (tracer.interpolated() > 0) {
      call.warn(
          source,
          "Passing times were interpolated, at an even speed between timed stations: "
              + tracer.interpolated()
              + " in all.");
    }
    if (tracer.unmeasured() > 0) {
      call.warn(
          BLOCKS,
          "Some blocks have no length, so interpolation gives each block the same time. Give"
              + " length_km or geometry.");
    }
    if (tracer.instant() > 0) {
      call.warn(
          source,
          "Runs through a block that take no time, and so hold it only for the margin: "
              + tracer.instant()
              + ". Give the times to the second.");
    }
    tracer.doubtfulWays().stream()
        .sorted(Comparator.comparing(Route::origin).thenComparing(Route::destination))
        .forEach(
            way ->
                call.warn(
                    source,
                    "Several paths from "
                        + way.origin()
                        + " to "
                        + way.destination()
                        + " are plausible. The shortest is used, by "
                        + way.stations().get(1)
                        + "."));
  }
}
