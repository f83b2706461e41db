package org.railcap.process.build;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.railcap.build.FeedBlocks;
import org.railcap.build.FeedTraffic;
import org.railcap.frame.Call;
import org.railcap.frame.Output;
import org.railcap.geo.Crs;
import org.railcap.geo.Geodesy;
import org.railcap.gtfs.Feed;
import org.railcap.gtfs.Station;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Operating;
import org.railcap.process.gtfs.Gtfs;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;

/** BuildBlocks on a GTFS feed. */
final class FromFeed {
  // Not run_fwd and run_back: those are freight times, and passenger times would overstate
  // capacity.
  static final Field<Double> SCHEDULED_FWD =
      new Field<>(
          "sched_fwd",
          Kind.POSITIVE,
          "From a feed: mean scheduled minutes from from_stn to to_stn.");
  static final Field<Double> SCHEDULED_BACK =
      new Field<>(
          "sched_back",
          Kind.POSITIVE,
          "From a feed: mean scheduled minutes from to_stn to from_stn.");

  /** The declared output, without the columns that only tracks give. */
  private static final Output BLOCKS = Output.table("blocks", "").adds(Columns.FROM, Columns.TO);

  private FromFeed() {}

  static void build(Call call) {
    Feed feed = Gtfs.readWithShapes(call).orElseThrow();
    call.progress(0.5, "Finding blocks");
    FeedBlocks found = new FeedBlocks(feed, BuildBlocks.stationTolerance(call));
    FeedTraffic traffic = new FeedTraffic(found, feed.trips(Gtfs.date(call, feed)).toList());
    if (!call.given(BuildBlocks.DEFAULT_TRACKS)) {
      call.warn(
          Gtfs.INPUT,
          "A feed does not say how many tracks there are, so every block has 1. Set defaultTracks,"
              + " or edit the tracks column.");
    }
    Sheet blocks = call.table(BLOCKS).crs(Crs.WGS84);
    for (FeedBlocks.Section block : found.blocks()) {
      double km = Geodesy.metres(block.line()) / 1000;
      blocks
          .add()
          .set(Columns.FROM, block.from())
          .set(Columns.TO, block.to())
          .set(BuildBlocks.LENGTH, km > 0 ? km : null)
          .set(BuildBlocks.TRACKS, call.get(BuildBlocks.DEFAULT_TRACKS))
          .set(Operating.PAX_PAIRS, traffic.pairs(block.from(), block.to()))
          .set(SCHEDULED_FWD, traffic.minutes(block.from(), block.to()))
          .set(SCHEDULED_BACK, traffic.minutes(block.to(), block.from()))
          .geometry(block.line());
      if (!block.drawn()) {
        call.warn(
            Gtfs.INPUT,
            "A block has no usable shape, so it is a straight line and its length is too short.");
      }
    }
    Sheet stations = call.table(BuildBlocks.STATIONS).crs(Crs.WGS84);
    GeometryFactory factory = new GeometryFactory();
    for (Station station : feed.stations()) {
      stations
          .add()
          .set(Columns.STATION, station.name())
          .set(BuildBlocks.JUNCTION, false)
          .geometry(
              factory.createPoint(
                  new Coordinate(station.position().lon(), station.position().lat())));
    }
    BuildBlocks.writeProblems(call, found.problems(), Crs.WGS84);
  }
}
