package org.railcap.process.build;

import java.util.List;
import org.railcap.build.Problem;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.Output;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.geo.Crs;
import org.railcap.geo.Reprojection;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Operating;
import org.railcap.process.gtfs.Gtfs;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Sheet;

/**
 * The process that makes a block layer from track lines and station points, or from a GTFS feed.
 */
public final class BuildBlocks implements RailProcess {
  static final Param<Double> TOLERANCE =
      Param.of(
          "tolerance",
          Kind.between(0.01, 5000),
          25.0,
          "Metres across which gaps are closed, and within which lines are tracks of one block.");
  static final Param<Double> STATION_TOLERANCE =
      Param.optional(
          "stationTolerance",
          Kind.between(0.01, 50_000),
          "Metres that a station may lie from its track. Without it, 200 or tolerance, whichever is"
              + " more.");
  static final Param<Integer> DEFAULT_TRACKS =
      Param.of(
          "defaultTracks",
          Kind.whole(1),
          1,
          "Tracks of a line that does not say, and of every block of a GTFS feed.");

  static final Field<Double> LENGTH =
      Columns.LENGTH.describedAs("The length on the ellipsoid, in km.");
  static final Field<Integer> TRACKS =
      Columns.TRACKS.describedAs("The fewest main tracks anywhere along the block.");
  static final Field<Boolean> JUNCTION =
      new Field<>(
          "junction",
          Kind.FLAG,
          "Whether this is a point that was added where blocks meet, not a station.");

  private static final Field<Problem.Type> PROBLEM =
      new Field<>("problem", Kind.choice(Problem.Type.class), "What was found.");
  private static final Field<String> LAYER =
      new Field<>("layer", Kind.TEXT, "The input concerned.");
  private static final Field<Integer> ROW =
      new Field<>("row", Kind.COUNT, "The row concerned, from 1.");
  private static final Field<String> PLACE =
      new Field<>("place", Kind.TEXT, "The station or block concerned.");
  private static final Field<String> MESSAGE =
      new Field<>("message", Kind.TEXT, "What was done, and how to change it.");

  static final Output BLOCKS =
      Output.table(
              "blocks",
              "The blocks, with the other columns of the track that makes up most of each.")
          .adds(Columns.FROM, Columns.TO, LENGTH, TRACKS)
          .fills(
              Columns.SPEED.describedAs(
                  "From tracks: the speed that gives the running time over all stretches."),
              Operating.PAX_PAIRS.describedAs(
                  "From a feed: trains in the busier direction on the day."),
              FromFeed.SCHEDULED_FWD,
              FromFeed.SCHEDULED_BACK);
  static final Output STATIONS =
      Output.table("stations", "The stations that have blocks, and the junctions between them.")
          .adds(Columns.STATION, JUNCTION);
  private static final Output PROBLEMS =
      Output.table(
              "problems",
              "What could not be placed, or was decided for you, as features for the map.")
          .adds(PROBLEM, LAYER, ROW, PLACE, MESSAGE);

  private static final Declaration DECLARATION =
      Declaration.of(
              "BuildBlocks",
              "Build blocks",
              "Makes a block layer from track lines and station points, or from a GTFS feed.")
          .takes(FromTracks.TRACKS, FromTracks.STATIONS, Gtfs.INPUT, TOLERANCE, STATION_TOLERANCE)
          .takes(
              DEFAULT_TRACKS,
              FromTracks.TRACK_KINDS,
              FromTracks.JOIN_CROSSINGS,
              Gtfs.DATE,
              Gtfs.ROUTE_TYPES)
          .returns(BLOCKS, STATIONS, PROBLEMS)
          .example("--bundle test-data/raw-tracks")
          .example("--bundle test-data/raw-tracks --tolerance 10 --result problems");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    boolean tracks = call.find(FromTracks.TRACKS).isPresent();
    if (tracks && call.find(Gtfs.INPUT).isPresent()) {
      call.fault(Gtfs.INPUT, "both tracks and a feed are given. Give one of them.");
    } else if (!tracks && Gtfs.isGiven(call)) {
      FromFeed.build(call);
    } else if (tracks && call.find(FromTracks.STATIONS).isPresent()) {
      new FromTracks(call).build();
    } else {
      call.fault(
          tracks ? FromTracks.STATIONS : FromTracks.TRACKS,
          "the layer is missing or empty. Give tracks and stations, or a GTFS feed as gtfs.");
    }
  }

  static double stationTolerance(Call call) {
    return call.find(STATION_TOLERANCE).orElse(Math.max(200, call.get(TOLERANCE)));
  }

  static void writeProblems(Call call, List<Problem> problems, Crs crs) {
    Sheet sheet = call.table(PROBLEMS).crs(crs);
    Reprojection toLayer = Reprojection.between(Crs.WGS84, crs);
    for (Problem problem : problems) {
      String layer =
          problem.type().ofStation() ? FromTracks.STATIONS.name() : FromTracks.TRACKS.name();
      sheet
          .add()
          .set(PROBLEM, problem.type())
          .set(LAYER, problem.row() < 0 ? Gtfs.INPUT.name() : layer)
          .set(ROW, problem.row() < 0 ? null : problem.row() + 1)
          .set(PLACE, problem.subject())
          .set(MESSAGE, problem.message())
          .geometry(problem.where() == null ? null : toLayer.apply(problem.where()));
    }
    if (!problems.isEmpty()) {
      call.warn(
          "The problems output has "
              + problems.size()
              + " features. Look at them on a map before rating the blocks.");
    }
  }
}
