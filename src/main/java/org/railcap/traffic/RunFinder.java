package org.railcap.traffic;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.railcap.network.Network;

/**
 * Rebuilds the runs of a train from its records, given in any order. A time that cannot be right
 * gives no running time, but the train still counts on the blocks that it passed. Whatever is set
 * aside is listed among the flaws of its run.
 */
public final class RunFinder {
  /** Times are often kept to the minute, so a run may have taken this much longer. */
  private static final double ROUNDING_MINUTES = 1;

  private final Clock clock;
  private final Ways ways;
  private final double maxSpeedKmh;
  private final double maxBlockMinutes;

  /** Running times beyond the two limits are taken for errors. */
  public RunFinder(Network network, Clock clock, double maxSpeedKmh, double maxBlockMinutes) {
    this.clock = clock;
    this.ways = new Ways(network);
    this.maxSpeedKmh = maxSpeedKmh;
    this.maxBlockMinutes = maxBlockMinutes;
  }

  /** The runs, earliest day first. */
  public List<Run> runs(List<Sighting> train) {
    return train.isEmpty()
        ? List.of()
        : new RunCutter(clock, ways).cut(train).stream().map(this::run).toList();
  }

  private Run run(RunCutter.Piece piece) {
    List<Flaw.At> flaws = new ArrayList<>(piece.flaws());
    List<Sighting> sightings = LineOrder.of(piece.sightings(), ways);
    Sighting first = sightings.get(0);
    if (sightings.size() == 1) {
      flaws.add(new Flaw.At(first.row(), Flaw.LONE_RECORD));
    }
    List<Run.Visit> visits = visits(sightings, flaws);
    LocalDate date =
        first.date() == Stamp.NONE
            ? clock.day(first.last().hasDay() ? first.last() : first.first())
            : LocalDate.ofEpochDay(first.date());
    return new Run(date, visits, legs(visits, flaws), flaws);
  }

  private List<Run.Visit> visits(List<Sighting> sightings, List<Flaw.At> flaws) {
    double[] times = Chronology.sound(instants(sightings));
    List<Run.Visit> visits = new ArrayList<>(sightings.size());
    for (int i = 0; i < sightings.size(); i++) {
      Sighting at = sightings.get(i);
      double in = times[2 * i];
      double out = times[2 * i + 1];
      if ((at.arrives() && Double.isNaN(in)) || (at.departs() && Double.isNaN(out))) {
        flaws.add(new Flaw.At(at.row(), Flaw.IMPOSSIBLE_TIME));
      }
      visits.add(
          new Run.Visit(
              at,
              at.arrives() ? in : out,
              at.departs() ? out : in,
              clock.lateness(in, at.planned().arrive()),
              clock.lateness(out, at.planned().depart())));
    }
    return visits;
  }

  /** Arrivals and departures by turns. */
  private double[] instants(List<Sighting> sightings) {
    double[] times = new double[2 * sightings.size()];
    double previous = Double.NaN;
    for (int i = 0; i < times.length; i++) {
      Sighting at = sightings.get(i / 2);
      @Nullable Stamp stamp = i % 2 == 0 ? at.actual().arrive() : at.actual().depart();
      times[i] = stamp == null ? Double.NaN : clock.following(stamp, at.day(), previous);
      previous = Double.isNaN(times[i]) ? previous : times[i];
    }
    return times;
  }

  /** A type, weight or length holds until the next is recorded, and the first from the start. */
  private List<Run.Leg> legs(List<Run.Visit> visits, List<Flaw.At> flaws) {
    Consist consist =
        visits.stream().map(at -> at.sighting().consist()).reduce(Consist.UNKNOWN, Consist::or);
    List<Run.Leg> legs = new ArrayList<>(visits.size());
    for (int i = 1; i < visits.size(); i++) {
      Run.Visit from = visits.get(i - 1);
      Run.Visit to = visits.get(i);
      consist = from.sighting().consist().or(consist);
      Optional<Way> way = ways.between(from.sighting(), to.sighting());
      double minutes = (to.arrive() - from.depart()) / 60;
      Flaw flaw = way.isEmpty() ? Flaw.NO_PATH : flawOf(way.get(), minutes);
      if (flaw != null) {
        flaws.add(new Flaw.At(to.sighting().row(), flaw));
      }
      if (way.isPresent()) {
        legs.add(new Run.Leg(from, way.get(), flaw == null ? minutes : Double.NaN, consist));
      }
    }
    return legs;
  }

  private @Nullable Flaw flawOf(Way way, double minutes) {
    if (minutes <= 0 || 60 * way.lengthKm() / (minutes + ROUNDING_MINUTES) > maxSpeedKmh) {
      return Flaw.TOO_FAST;
    }
    return minutes > maxBlockMinutes * way.steps().size() ? Flaw.TOO_SLOW : null;
  }
}
