package org.railcap.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.railcap.network.Block;
import org.railcap.network.Network;
import org.railcap.network.NoRoute;

/**
 * Puts the records of a run in the order of the line. Their times alone will not do: one wrong time
 * would send the train back and forth, and clock times repeat on a run of more than a day.
 */
final class LineOrder {
  private LineOrder() {}

  /** The records, which are at different stations and in order of time, in order of travel. */
  static List<Sighting> of(List<Sighting> byTime, Ways ways) {
    List<Sighting> run = new ArrayList<>(byTime);
    Set<Block> blocks = new LinkedHashSet<>();
    boolean retraces = false;
    for (int i = 1; i < run.size(); i++) {
      Optional<Way> way = ways.between(run.get(i - 1), run.get(i));
      if (way.isEmpty()) {
        return run;
      }
      for (var step : way.get().steps()) {
        retraces |= !blocks.add(step.block());
      }
    }
    if (retraces) {
      List<String> line = line(blocks);
      run.sort(Comparator.comparingInt(sighting -> line.indexOf(sighting.station())));
    }
    if (evidenceForward(run) < 0) {
      Collections.reverse(run);
    }
    return run;
  }

  /** The stations along the blocks; none if they branch or close a ring. */
  private static List<String> line(Set<Block> blocks) {
    Network network = new Network(List.copyOf(blocks));
    try {
      return network.stations().size() > blocks.size() ? network.asLine().stations() : List.of();
    } catch (NoRoute e) {
      return List.of();
    }
  }

  /** A vote of each step in time, of the blanks at the two ends, and on a tie of the row order. */
  private static int evidenceForward(List<Sighting> run) {
    Sighting first = run.get(0);
    Sighting last = run.get(run.size() - 1);
    int votes = origin(first) - origin(last);
    for (int i = 1; i < run.size(); i++) {
      Sighting from = run.get(i - 1);
      Sighting to = run.get(i);
      votes += step(from.actual().last(), to.actual().first());
      votes += step(from.planned().last(), to.planned().first());
    }
    return votes == 0 && first.date() == last.date() ? last.row() - first.row() : votes;
  }

  private static int origin(Sighting sighting) {
    return Boolean.compare(sighting.departs(), sighting.arrives());
  }

  /** 1 if time moves on, -1 if back, and 0 where the clock times could mean either. */
  private static int step(@Nullable Stamp from, @Nullable Stamp to) {
    if (from == null || to == null) {
      return 0;
    }
    long seconds = from.secondsTo(to);
    boolean certain = (from.hasDay() && to.hasDay()) || seconds <= Stamp.MOST_BACKWARD;
    return certain ? Long.signum(seconds) : 0;
  }
}
