package org.railcap.timetable;

import java.util.Comparator;
import org.railcap.network.Block;
import org.railcap.network.Route.Step;

/** A train's run through one block, which it holds from its entry until just before its exit. */
public record Leg(Step step, double entry, double exit) {
  /** The order in which trains use a track. */
  static final Comparator<Leg> IN_TIME =
      Comparator.comparingDouble(Leg::entry).thenComparingDouble(Leg::exit);

  public Block block() {
    return step.block();
  }

  public double minutes() {
    return exit - entry;
  }

  /** A number for the track in use: a single track serves both directions. */
  int track() {
    return 2 * block().index() + (step.forward() || block().singleTrack() ? 0 : 1);
  }

  Leg shifted(double minutes) {
    return new Leg(step, entry + minutes, exit + minutes);
  }
}
