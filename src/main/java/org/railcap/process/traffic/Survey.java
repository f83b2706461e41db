package org.railcap.process.traffic;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.railcap.frame.Call;
import org.railcap.frame.Param;
import org.railcap.network.Block;
import org.railcap.network.Network;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.table.Kind;
import org.railcap.table.Row;
import org.railcap.table.Sheet;
import org.railcap.traffic.BlockTraffic;
import org.railcap.traffic.Clock;
import org.railcap.traffic.Delays;
import org.railcap.traffic.Run;
import org.railcap.traffic.RunFinder;

/** One pass over the records: finds the runs, tallies those selected, and writes the outputs. */
final class Survey {
  static final Param<Double> MAX_SPEED =
      Param.of(
          "maxSpeedKmh", Kind.POSITIVE, 350.0, "A run faster than this, in km/h, is an error.");
  static final Param<Double> MAX_MINUTES =
      Param.of(
          "maxBlockMinutes",
          Kind.POSITIVE,
          240.0,
          "More minutes than this in a block are an error.");

  private final Call call;
  private final BlockLayer blocks;
  private final Network selected;
  private final Set<Block> selectedBlocks;
  private final Records records;
  private final TrainTypes types;
  private final Days days;
  private final Clock clock;
  private final Sheet trains;
  private final LeftOut leftOut = new LeftOut();
  private final BlockTraffic traffic = new BlockTraffic();
  private final Delays delays = new Delays();
  private int used;
  private int passedOver;

  Survey(Call call) {
    this.call = call;
    blocks = BlockLayer.read(call.get(BlockTables.INPUT));
    records = new Records(call);
    types = new TrainTypes(call);
    days = new Days(call, records.order());
    clock = new Clock(call.find(Records.TIME_ZONE));
    selected = Selection.read(call, blocks);
    selectedBlocks = Set.copyOf(selected.blocks());
    trains = call.table(TrainTables.TRAINS);
  }

  void tally() {
    Network network = blocks.network();
    RunFinder finder = new RunFinder(network, clock, call.get(MAX_SPEED), call.get(MAX_MINUTES));
    Collection<List<Row>> byTrain = records.byTrain();
    int done = 0;
    for (List<Row> rows : byTrain) {
      call.progress(0.4 + 0.5 * done++ / byTrain.size(), "Following trains");
      String train = rows.get(0).get(Columns.TRAIN);
      finder.runs(records.sightings(rows, network.stations(), leftOut)).forEach(r -> add(train, r));
    }
    call.stopOnFaults();
    if (used == 0) {
      records.layer().fault(nothingUsed());
    } else if (passedOver > 0) {
      records.layer().warn("Runs outside the dates or off the route: " + passedOver + " not used.");
    }
    call.stopOnFaults();
  }

  void write() {
    BlockTables tables = new BlockTables(call, blocks, traffic, types, days.count(records.layer()));
    selected.blocks().forEach(tables::write);
    TrainTables.write(
        call,
        delays.totals().stream().filter(at -> selected.stations().contains(at.station())).toList());
    leftOut.write(call, records.layer());
  }

  /** A run off the route still shows that its day has records. */
  private void add(String train, Run run) {
    if (!run.legs().isEmpty() && !(days.admit(run.date()) && isOnRoute(run))) {
      passedOver++;
      return;
    }
    run.flaws().forEach(at -> leftOut.add(records.layer().row(at.row()), at.flaw()));
    if (run.legs().isEmpty()) {
      return;
    }
    run.legs().forEach(this::check);
    used++;
    traffic.add(run);
    delays.add(run);
    TrainTables.write(
        trains.add(), train, types.of(run.legs().get(0).consist().type()), run, clock);
  }

  private void check(Run.Leg leg) {
    Row row = records.layer().row(leg.from().sighting().row());
    types.meet(leg.consist().type(), row);
    if (leg.way().doubtful()) {
      row.warn("Several paths to the next record are plausible. The train counts on the shortest.");
    } else if (leg.way().steps().size() > 1) {
      row.warn("The train passed stations without a record, and counts on the blocks between.");
    }
  }

  private boolean isOnRoute(Run run) {
    return run.legs().stream()
        .flatMap(leg -> leg.way().steps().stream())
        .map(Route.Step::block)
        .anyMatch(selectedBlocks::contains);
  }

  private String nothingUsed() {
    return passedOver > 0
        ? "none of the "
            + passedOver
            + " runs is within the dates and on the route. Check startDate, endDate and the route."
        : "no train is recorded at two stations of the blocks. "
            + leftOut.firstReason()
            + "Check the station names, and that the records of a run have the same train.";
  }
}
