package org.railcap.process.traffic;

import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.RailProcess;
import org.railcap.process.common.Routes;

/** The process that turns movement records into the operating columns of blocks. */
public final class TrafficStatistics implements RailProcess {
  private static final Declaration DECLARATION =
      Declaration.of(
              "TrafficStatistics",
              "Traffic statistics",
              "Derives trains a day, running times, tonnage and epsilon for each block from"
                  + " movement records, and sums delays by station and cause.")
          .takes(BlockTables.INPUT, Records.INPUT, Routes.INPUT)
          .takes(Days.START, Days.END, Selection.ROUTE, Selection.FROM, Selection.TO, Selection.VIA)
          .takes(TrainTypes.PASSENGER, TrainTypes.FREIGHT, TrainTypes.SERVICE, TrainTypes.UNTYPED)
          .takes(BlockTables.TIMED_BY, Records.TIME_ZONE, DateOrder.INPUT, Days.COUNT_EMPTY)
          .takes(Survey.MAX_SPEED, Survey.MAX_MINUTES, Routes.TOLERANCE)
          .returns(
              BlockTables.BLOCKS,
              TrainTables.TRAINS,
              TrainTables.DELAYS,
              BlockTables.BY_TYPE,
              LeftOut.OUTPUT)
          .example("--bundle test-data/yazd-bafq")
          .example(
              "--bundle test-data/yazd-bafq --start-date 1403/02/03 --from Yazd --to Rakhsh"
                  + " --result delays");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    Survey survey = new Survey(call);
    survey.tally();
    survey.write();
  }
}
