package org.railcap.timetable;

import java.util.function.ToIntFunction;
import org.railcap.network.Block;

/**
 * How closely trains may follow one another on a track.
 *
 * @param margin minutes for which a block stays held after a train has left it
 * @param signals how many evenly spaced signals divide a block, each part holding one train
 */
public record Signalling(double margin, ToIntFunction<Block> signals) {
  /** Times closer than this many minutes are the same time. */
  static final double TOLERANCE = 1e-4;

  /** The least minutes from one train's entry into a track to the entry of the next. */
  double headway(Leg first, Leg second) {
    if (first.step().forward() != second.step().forward()) {
      return first.minutes() + margin;
    }
    // At even speeds the trains come closest in the first part of the block or in the last.
    double parts = signals.applyAsInt(first.block()) + 1.0;
    double inFirstPart = first.minutes() / parts;
    double inLastPart = first.minutes() - second.minutes() * (parts - 1) / parts;
    return Math.max(inFirstPart, inLastPart) + margin;
  }

  /** The minutes by which the second train enters too early; not above 0 if it does not. */
  double shortfall(Leg first, Leg second) {
    return first.entry() + headway(first, second) - second.entry();
  }
}
