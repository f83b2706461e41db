package org.railcap.timetable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.railcap.timetable.CycleTime.Precedence;

/**
 * Pushes the trains of one section together. Every track keeps its order of trains, which keeps
 * crossings and overtakings where they are, and every train keeps its running times.
 *
 * <p>A train moves as one piece, so that its stops keep their lengths too. It is cut into pieces
 * only where it meets another train, and only if the user lets such waits shrink or if conflicts
 * leave no other way.
 */
final class Compressor {
  /** A train's stop before the leg at this position. */
  private record Stop(int train, int position) {}

  /** A passage moved back by whole periods into the first. */
  private record Folded(Passage passage, int periods, Leg leg) {}

  private final List<Train> trains;
  private final Signalling signalling;
  private final OptionalDouble meetingDwell;
  private final Collection<List<Passage>> tracks;
  private final List<List<Folded>> orders;

  private Compressor(List<Train> trains, Rules rules) {
    this.trains = trains;
    signalling = rules.signalling();
    meetingDwell = rules.meetingDwell();
    tracks = Passage.byTrack(trains);
    Period period = rules.period();
    List<List<Folded>> folded = tracks.stream().map(track -> fold(track, period)).toList();
    boolean repeats = folded.stream().allMatch(order -> canRepeat(order, period));
    orders = repeats ? folded : tracks.stream().map(Compressor::unfolded).toList();
  }

  /** Compresses trains that all run within one section, each in one direction. */
  static Compression compress(List<Train> trains, Rules rules) {
    return new Compressor(trains, rules).compress();
  }

  private Compression compress() {
    Set<Stop> meetings = meetings();
    Predicate<Stop> waits = stop -> meetings.contains(stop) && dwell(stop) > 0;
    return solve(meetingDwell.isPresent() ? waits : stop -> false, false)
        .or(() -> solve(waits, true))
        .or(() -> solve(meetings::contains, true))
        .orElseThrow(() -> new IllegalStateException("The order of the trains has a loop"));
  }

  /**
   * The order on a track if the period repeats. A train that is still under way at the end of one
   * period then runs among the first trains of the next, and not before them all.
   */
  private static List<Folded> fold(List<Passage> track, Period period) {
    List<Folded> order = new ArrayList<>();
    for (Passage passage : track) {
      int periods = (int) Math.floor((passage.leg().entry() - period.start()) / period.minutes());
      order.add(new Folded(passage, periods, passage.leg().shifted(-periods * period.minutes())));
    }
    order.sort(Comparator.comparing(Folded::leg, Leg.IN_TIME));
    return order;
  }

  private static List<Folded> unfolded(List<Passage> track) {
    return track.stream().map(passage -> new Folded(passage, 0, passage.leg())).toList();
  }

  private boolean canRepeat(List<Folded> order, Period period) {
    for (int i = 0; i < order.size(); i++) {
      Leg next =
          i + 1 < order.size()
              ? order.get(i + 1).leg()
              : order.get(0).leg().shifted(period.minutes());
      if (signalling.shortfall(order.get(i).leg(), next) > Signalling.TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  /** The stops at which a train is crossed or overtaken: one that was behind it is then ahead. */
  private Set<Stop> meetings() {
    int[][] rank = trains.stream().map(train -> new int[train.legs().size()]).toArray(int[][]::new);
    for (List<Passage> track : tracks) {
      for (int i = 0; i < track.size(); i++) {
        rank[track.get(i).train()][track.get(i).position()] = i;
      }
    }
    Set<Stop> meetings = new HashSet<>();
    for (List<Passage> track : tracks) {
      addMeetings(track, true, rank, meetings);
      addMeetings(track, false, rank, meetings);
    }
    return meetings;
  }

  /** Looks at one end of a track, comparing its order with that on the track beyond. */
  private void addMeetings(List<Passage> track, boolean atToEnd, int[][] rank, Set<Stop> meetings) {
    int foremostBeyond = Integer.MAX_VALUE;
    for (int i = track.size() - 1; i >= 0; i--) {
      Passage passage = track.get(i);
      boolean headsThere = passage.leg().step().forward() == atToEnd;
      int beyond = passage.position() + (headsThere ? 1 : -1);
      int[] ranks = rank[passage.train()];
      if (beyond >= 0 && beyond < ranks.length) {
        if (headsThere && foremostBeyond < ranks[beyond]) {
          meetings.add(new Stop(passage.train(), beyond));
        }
        foremostBeyond = Math.min(foremostBeyond, ranks[beyond]);
      }
    }
  }

  private double dwell(Stop stop) {
    List<Leg> legs = trains.get(stop.train()).legs();
    return legs.get(stop.position()).entry() - legs.get(stop.position() - 1).exit();
  }

  private Optional<Compression> solve(Predicate<Stop> mayChange, boolean forced) {
    Pieces pieces = new Pieces();
    for (int train = 0; train < trains.size(); train++) {
      pieces.add(train, mayChange);
    }
    orders.forEach(pieces::keepOrder);
    pieces.precedences.sort(Comparator.comparingDouble(p -> pieces.starts.get(p.before())));
    return CycleTime.of(pieces.starts.size(), pieces.precedences)
        .map(cycle -> new Compression(cycle.minutes(), pieces.moved(cycle.eventTimes()), forced));
  }

  /** The rigid pieces of the trains as events, with the precedences between them. */
  private final class Pieces {
    private final List<Double> starts = new ArrayList<>();
    private final List<Precedence> precedences = new ArrayList<>();
    private final int[][] pieceOf = new int[trains.size()][];

    void add(int train, Predicate<Stop> mayChange) {
      List<Leg> legs = trains.get(train).legs();
      pieceOf[train] = new int[legs.size()];
      starts.add(legs.get(0).entry());
      for (int position = 0; position < legs.size(); position++) {
        Stop stop = new Stop(train, position);
        if (position > 0 && mayChange.test(stop)) {
          int piece = starts.size() - 1;
          double running = legs.get(position - 1).exit() - starts.get(piece);
          double dwell = Math.min(dwell(stop), meetingDwell.orElse(Double.MAX_VALUE));
          precedences.add(new Precedence(piece, piece + 1, running + dwell, 0));
          starts.add(legs.get(position).entry());
        }
        pieceOf[train][position] = starts.size() - 1;
      }
    }

    /** Each train follows the one before it, and the first follows the last one cycle on. */
    void keepOrder(List<Folded> order) {
      for (int i = 0; i < order.size(); i++) {
        boolean closing = i == order.size() - 1;
        Folded first = order.get(i);
        Folded second = order.get(closing ? 0 : i + 1);
        double headway = signalling.headway(first.leg(), second.leg());
        precedences.add(
            new Precedence(
                piece(first.passage()),
                piece(second.passage()),
                offset(first.passage()) + headway - offset(second.passage()),
                first.periods() - second.periods() + (closing ? 1 : 0)));
      }
    }

    private int piece(Passage passage) {
      return pieceOf[passage.train()][passage.position()];
    }

    private double offset(Passage passage) {
      return passage.leg().entry() - starts.get(piece(passage));
    }

    List<Train> moved(List<Double> times) {
      List<Train> moved = new ArrayList<>();
      for (int train = 0; train < trains.size(); train++) {
        List<Leg> legs = new ArrayList<>();
        for (Leg leg : trains.get(train).legs()) {
          int piece = pieceOf[train][legs.size()];
          legs.add(leg.shifted(times.get(piece) - starts.get(piece)));
        }
        moved.add(trains.get(train).withLegs(legs));
      }
      return moved;
    }
  }
}
