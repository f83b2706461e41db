package org.railcap.metro;

import java.util.stream.IntStream;

/**
 * What no plan can change about a trip, laid out by position for the simulator. Other trips are
 * named by their index, or {@link #NONE}.
 */
final class Course {
  static final int NONE = -1;

  final Heading heading;
  final int first;
  final int last;
  final double ready;

  /** By position: the time at line speed to the next, and the platform. Shared by a heading. */
  final double[] runSeconds;

  final Arrivals[] platforms;

  /** Those on board at recovery, by the position that they are going to. */
  final double[] riders;

  final double load;

  /** The positions that the trip may skip, in rising order. */
  final int[] skippable;

  /** The neighbours of the same heading. */
  int ahead = NONE;

  int behind = NONE;

  /** The neighbours of the same vehicle. */
  int previous = NONE;

  int next = NONE;

  Course(Recovery recovery, Trip trip, double[] runSeconds, Arrivals[] platforms) {
    MetroLine line = recovery.line();
    this.runSeconds = runSeconds;
    this.platforms = platforms;
    heading = trip.heading();
    first = line.position(heading, trip.firstStation());
    last = line.size() - 1;
    ready = Math.max(trip.ready(), recovery.time());
    riders = new double[line.size()];
    trip.riders().forEach((station, people) -> riders[line.position(heading, station)] = people);
    load = trip.load();
    skippable =
        IntStream.range(first + 1, last)
            .filter(p -> recovery.rules().maxSkips() > 0)
            .filter(p -> !line.stations().get(line.station(heading, p)).mustStop())
            .toArray();
  }
}
