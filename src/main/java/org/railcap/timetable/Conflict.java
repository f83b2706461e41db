package org.railcap.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.railcap.limits.Limit;

/**
 * Two trains that claim one track of a block at once.
 *
 * @param shortfall the minutes by which the second enters too early
 */
public record Conflict(Train first, Leg firstLeg, Train second, Leg secondLeg, double shortfall) {
  /** A row of the list of conflicts weighs about as much as this many decisions of a model. */
  private static final int WEIGHT = 10;

  /** How the trains meet. */
  public enum Kind {
    /** They run towards each other on a single track. */
    OPPOSING,
    /** The second passes the first between stations. */
    OVERTAKING,
    /** The second follows too closely. */
    FOLLOWING
  }

  public Kind kind() {
    if (firstLeg.step().forward() != secondLeg.step().forward()) {
      return Kind.OPPOSING;
    }
    return secondLeg.exit() < firstLeg.exit() ? Kind.OVERTAKING : Kind.FOLLOWING;
  }

  /** When the second train enters the block. */
  public double time() {
    return secondLeg.entry();
  }

  /** Every pair of legs in conflict, in order of time. */
  static List<Conflict> among(List<Train> trains, Signalling signalling) {
    long most = Limit.MODEL_SIZE.value() / WEIGHT;
    List<Conflict> conflicts = new ArrayList<>();
    for (List<Passage> track : Passage.byTrack(trains)) {
      for (int i = 0; i < track.size(); i++) {
        Passage first = track.get(i);
        double clear = first.leg().exit() + signalling.margin();
        for (int j = i + 1; j < track.size() && track.get(j).leg().entry() < clear; j++) {
          Passage second = track.get(j);
          double shortfall = signalling.shortfall(first.leg(), second.leg());
          if (shortfall > Signalling.TOLERANCE && first.train() != second.train()) {
            Train one = trains.get(first.train());
            Train other = trains.get(second.train());
            conflicts.add(new Conflict(one, first.leg(), other, second.leg(), shortfall));
          }
        }
        if (conflicts.size() > most) {
          throw Limit.MODEL_SIZE.exceeded("cells in the list of conflicts");
        }
      }
    }
    conflicts.sort(Comparator.comparingDouble(Conflict::time));
    return conflicts;
  }
}
