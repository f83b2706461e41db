package org.railcap.timetable;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.railcap.network.Block;
import org.railcap.network.Route;

/**
 * How full one section is in one direction, or in both on a single track. Figures that need a train
 * are NaN where there is none.
 *
 * @param trains those that count in the period, cut to the section, in order of entry
 */
public record Occupation(
    Section section,
    Direction direction,
    List<Train> trains,
    Compression compression,
    List<Conflict> conflicts,
    Rules rules) {

  /** The minutes for each block of a section that the UIC 405 estimate adds to a headway. */
  private static final double MINUTES_PER_BLOCK = 0.25;

  /** Which trains of a section are meant: forward is from its origin to its destination. */
  public enum Direction {
    FORWARD,
    BACK,
    BOTH;

    static List<Direction> of(Section section) {
      return section.singleTrack() ? List.of(BOTH) : List.of(FORWARD, BACK);
    }
  }

  /** The section as its trains run over it. */
  public Route way() {
    return direction == Direction.BACK ? section.route().reversed() : section.route();
  }

  public double occupied() {
    return compression.occupied();
  }

  public double occupancyPercent() {
    return 100 * occupied() / rules.period().minutes();
  }

  /** The time added for stability, in per cent of the occupied time. */
  public double additionalPercent() {
    return 100 * (100 / rules.limitPercent() - 1);
  }

  /** Occupancy with the additional time: 100 at the limit. */
  public double consumptionPercent() {
    return 100 * occupancyPercent() / rules.limitPercent();
  }

  /** The minutes that can still be occupied before the limit; negative beyond it. */
  public double spareMinutes() {
    return usableMinutes() - occupied();
  }

  /** The further trains of the same mix that fit in the spare minutes. */
  public double residual() {
    return occupied() > 0 ? spareMinutes() * trains.size() / occupied() : Double.NaN;
  }

  /** The block whose trains need the most time on it alone. */
  public Optional<Block> busiestBlock() {
    return busiestTrack().map(track -> track.get(0).leg().block());
  }

  /** The trains in the period by the UIC 405 formula, from the busiest block's mean headway. */
  public double analyticCapacity() {
    double headway = busiestTrack().map(track -> headways(track) / track.size()).orElse(Double.NaN);
    double buffer = headway * additionalPercent() / 100;
    double extra = MINUTES_PER_BLOCK * section.route().steps().size();
    return rules.period().minutes() / (headway + buffer + extra);
  }

  private Optional<List<Passage>> busiestTrack() {
    return Passage.byTrack(trains).stream().max(Comparator.comparingDouble(this::headways));
  }

  /** The sum of the least times between a track's trains, from the first round to the first. */
  private double headways(List<Passage> track) {
    double sum = 0;
    for (int i = 0; i < track.size(); i++) {
      sum +=
          rules.signalling().headway(track.get(i).leg(), track.get((i + 1) % track.size()).leg());
    }
    return sum;
  }

  private double usableMinutes() {
    return rules.period().minutes() * rules.limitPercent() / 100;
  }
}
