package org.railcap.process.formation;

import java.util.ArrayList;
import java.util.List;
import org.railcap.formation.Track;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Param;
import org.railcap.network.Block;
import org.railcap.network.Route;
import org.railcap.process.common.BlockLayer;
import org.railcap.process.common.Columns;
import org.railcap.process.common.Operating;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Row;

/**
 * The limits of the {@code blocks} layer, in trains for the period. Each block gives three tracks:
 * both directions together, forward and back. The last two have limits only on double track rated
 * by BlockCapacity, where one direction cannot borrow the paths of the other.
 */
final class Tracks {
  private static final int PER_BLOCK = 3;
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** The value of the {@code blockLimit} input. */
  enum Basis {
    CAPACITY,
    RESIDUAL
  }

  private static final Field<Double> MAX_TRAINS =
      Yards.MAX_TRAINS.describedAs("Trains that may pass in the period, both directions together.");
  static final LayerInput INPUT =
      BlockLayer.input(
              "The blocks, limited by max_trains, by the output of BlockCapacity, or both.")
          .reads(
              MAX_TRAINS,
              Columns.CAPACITY.describedAs("Freight train pairs a day, from BlockCapacity."),
              Operating.CAP_FWD,
              Operating.CAP_BACK,
              Operating.FRT_PAIRS,
              Operating.FRT_BACK);
  static final Param<Double> DAYS =
      Param.of(
          "days",
          Kind.POSITIVE,
          1.0,
          "Days in the period, by which the daily capacity of blocks is multiplied.");
  static final Param<Basis> BASIS =
      Param.of(
          "blockLimit",
          Kind.choice(Basis.class),
          Basis.CAPACITY,
          "Whether the plan gets the whole capacity of blocks, or what is left beside frt_pairs.");

  private final double days;
  private final Basis basis;
  private final List<Track> tracks = new ArrayList<>();

  Tracks(Call call, BlockLayer blocks) {
    days = call.get(DAYS);
    basis = call.get(BASIS);
    blocks.layer().rows().forEach(this::add);
    if (blocks.layer().has(Columns.CAPACITY) && !call.given(DAYS)) {
      call.warn(
          DAYS,
          "Block capacity is per day, and the demands are taken to be those of one day. Give days"
              + " if they cover more.");
    }
    if (!blocks.layer().has(Columns.CAPACITY) && (days != 1 || basis != Basis.CAPACITY)) {
      call.warn(
          INPUT, "There is no capacity column, so days and blockLimit have no effect on the plan.");
    }
  }

  private void add(Row row) {
    if (row.isBlank(MAX_TRAINS) && row.isBlank(Columns.CAPACITY)) {
      row.warn("The block has neither max_trains nor capacity, so it limits nothing.");
    }
    double pairs = row.get(Columns.CAPACITY, NONE);
    double todayForward = basis == Basis.RESIDUAL ? row.get(Operating.FRT_PAIRS, 0.0) : 0;
    double todayBack = basis == Basis.RESIDUAL ? row.get(Operating.FRT_BACK, todayForward) : 0;
    boolean apart = row.get(Columns.TRACKS, 1) > 1 && Double.isFinite(pairs);
    double forward = (apart ? row.get(Operating.CAP_FWD, pairs) : pairs) - todayForward;
    double back = (apart ? row.get(Operating.CAP_BACK, pairs) : pairs) - todayBack;
    double both = Math.min(row.get(MAX_TRAINS, NONE), 2 * Math.min(forward, back) * days);
    String from = row.get(Columns.FROM);
    String to = row.get(Columns.TO);
    String name = from + " - " + to;
    tracks.add(new Track(name, whole(both)));
    tracks.add(new Track(name + " towards " + to, apart ? whole(forward * days) : NONE));
    tracks.add(new Track(name + " towards " + from, apart ? whole(back * days) : NONE));
  }

  /** Rounds down, allowing for the six decimals that capacities come with. */
  private static double whole(double trains) {
    return Math.max(0, Math.floor(trains + 1e-4));
  }

  List<Track> all() {
    return tracks;
  }

  /** The tracks of a block: both directions together, forward and back. */
  static List<Integer> of(Block block) {
    int first = PER_BLOCK * block.index();
    return List.of(first, first + 1, first + 2);
  }

  /** The tracks that a train on a route uses. */
  static List<Integer> of(Route route) {
    List<Integer> used = new ArrayList<>();
    for (Route.Step step : route.steps()) {
      List<Integer> tracks = of(step.block());
      used.add(tracks.get(0));
      used.add(tracks.get(step.forward() ? 1 : 2));
    }
    return used;
  }
}
