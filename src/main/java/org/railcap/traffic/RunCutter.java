package org.railcap.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/**
 * Cuts the records of one train number into runs, each of which sees a station once. A date may be
 * that of the record or that on which the run began. Read the wrong way, it tears runs apart at
 * midnight, so both readings are tried and the one with fewer runs and duplicates stands.
 */
final class RunCutter {
  private static final long LONGEST_SILENCE = 18L * Stamp.HOUR;

  /** The records of a run in rough order, and the duplicates found among them. */
  record Piece(List<Sighting> sightings, List<Flaw.At> flaws) {}

  /** A record and the seconds at which it starts and ends. */
  private record Timed(Sighting sighting, long start, long end) {}

  private final Clock clock;
  private final Ways ways;

  RunCutter(Clock clock, Ways ways) {
    this.clock = clock;
    this.ways = ways;
  }

  List<Piece> cut(List<Sighting> train) {
    List<Piece> byRecordDate = new Cutting(LONGEST_SILENCE).of(sorted(train, this::start));
    if (train.stream().anyMatch(sighting -> sighting.date() == Stamp.NONE)) {
      return byRecordDate;
    }
    Map<Integer, List<Sighting>> days = new TreeMap<>();
    train.forEach(one -> days.computeIfAbsent(one.date(), day -> new ArrayList<>()).add(one));
    List<Piece> byRunDate = new ArrayList<>();
    for (List<Sighting> day : days.values()) {
      boolean dated = day.stream().allMatch(sighting -> sighting.first().hasDay());
      byRunDate.addAll(
          new Cutting(Long.MAX_VALUE).of(dated ? sorted(day, this::start) : roundTheClock(day)));
    }
    return looseEnds(byRecordDate) < looseEnds(byRunDate) ? byRecordDate : byRunDate;
  }

  private static int looseEnds(List<Piece> pieces) {
    return pieces.size() + pieces.stream().mapToInt(piece -> piece.flaws().size()).sum();
  }

  private long start(Sighting sighting) {
    return clock.roughly(sighting.first(), sighting.day());
  }

  /** In the order of the clock, starting after the longest time in which nothing was recorded. */
  private static List<Timed> roundTheClock(List<Sighting> day) {
    List<Timed> ring = sorted(day, sighting -> sighting.first().second() % Stamp.DAY);
    long opening = ring.get(0).start();
    long longest = opening + Stamp.DAY - ring.get(ring.size() - 1).end();
    for (int i = 1; i < ring.size(); i++) {
      long silence = ring.get(i).start() - ring.get(i - 1).end();
      if (silence > longest) {
        longest = silence;
        opening = ring.get(i).start();
      }
    }
    long zero = opening;
    return zero == ring.get(0).start()
        ? ring
        : sorted(day, sighting -> Math.floorMod(sighting.first().second() - zero, Stamp.DAY));
  }

  private static List<Timed> sorted(List<Sighting> sightings, ToLongFunction<Sighting> start) {
    List<Timed> timed = new ArrayList<>(sightings.size());
    for (Sighting sighting : sightings) {
      long from = start.applyAsLong(sighting);
      timed.add(new Timed(sighting, from, from + sighting.secondsStanding()));
    }
    timed.sort(
        Comparator.comparingLong(Timed::start)
            .thenComparing(one -> one.sighting().station())
            .thenComparing(one -> one.sighting().departs()));
    return timed;
  }

  /** One pass over records in order of time. */
  private final class Cutting {
    private final long longestSilence;
    private final List<Piece> pieces = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private List<Sighting> run = new ArrayList<>();
    private List<Flaw.At> flaws = new ArrayList<>();

    Cutting(long longestSilence) {
      this.longestSilence = longestSilence;
    }

    List<Piece> of(List<Timed> timed) {
      begin(timed.get(0).sighting());
      for (int i = 1; i < timed.size(); i++) {
        Sighting next = timed.get(i).sighting();
        long silence = timed.get(i).start() - timed.get(i - 1).end();
        if (silence > longestSilence) {
          begin(next);
        } else if (next.station().equals(last().station())) {
          stay(next, silence);
        } else if (seen.add(next.station())) {
          run.add(next);
        } else if (i + 1 < timed.size() && continues(timed.get(i + 1).sighting())) {
          flaws.add(new Flaw.At(next.row(), Flaw.CONFLICTING_DUPLICATE));
        } else {
          comeBack(next, silence);
        }
      }
      return pieces;
    }

    /** A second record at the same station: the departure, a new run, or a duplicate. */
    private void stay(Sighting next, long silence) {
      Sighting last = last();
      if (!last.departs() && !next.arrives()) {
        replaceLast(last.with(next));
      } else if (silence > Stamp.HOUR) {
        begin(next);
      } else {
        Flaw flaw =
            next.actual().equals(last.actual()) ? Flaw.DUPLICATE : Flaw.CONFLICTING_DUPLICATE;
        flaws.add(new Flaw.At(Math.max(last.row(), next.row()), flaw));
        replaceLast(last.row() < next.row() ? last : next);
      }
    }

    /** A station seen before: the train has turned back, or its number is used again. */
    private void comeBack(Sighting next, long silence) {
      Sighting last = last();
      boolean turned =
          silence <= Stamp.MOST_BACKWARD
              && last.departs()
              && (next.arrives() || !last.arrives())
              && ways.adjacent(last, next);
      if (turned) {
        replaceLast(last.arrival());
        begin(last.departure());
        seen.add(next.station());
        run.add(next);
      } else {
        begin(next);
      }
    }

    private boolean continues(Sighting later) {
      return !seen.contains(later.station()) && ways.adjacent(last(), later);
    }

    private void begin(Sighting first) {
      run = new ArrayList<>(List.of(first));
      flaws = new ArrayList<>();
      pieces.add(new Piece(run, flaws));
      seen.clear();
      seen.add(first.station());
    }

    private Sighting last() {
      return run.get(run.size() - 1);
    }

    private void replaceLast(Sighting sighting) {
      run.set(run.size() - 1, sighting);
    }
  }
}
