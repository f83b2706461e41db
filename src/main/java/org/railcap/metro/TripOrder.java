package org.railcap.metro;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds trips that cannot run in the order in which they are listed. */
public final class TripOrder {

  /** What is wrong about a trip. */
  public enum Aspect {
    HEADING,
    FIRST_STATION
  }

  /** The index of a trip, with its problem and the remedy as sentences. */
  public record Fault(int trip, Aspect aspect, String problem, String remedy) {}

  private TripOrder() {}

  /** The first trip that would overtake another, or that its vehicle cannot reach. */
  public static Optional<Fault> firstFault(MetroLine line, List<Trip> trips) {
    Map<Heading, Trip> lastOfHeading = new EnumMap<>(Heading.class);
    Map<String, Trip> lastOfVehicle = new HashMap<>();
    for (int index = 0; index < trips.size(); index++) {
      Trip trip = trips.get(index);
      int position = line.position(trip.heading(), trip.firstStation());
      Trip before = lastOfVehicle.put(trip.vehicle(), trip);
      Trip ahead = lastOfHeading.put(trip.heading(), trip);
      if (before != null && before.heading() == trip.heading()) {
        return Optional.of(sameWay(index, trip, before));
      }
      if (before != null && position > 0) {
        return Optional.of(awayFromTerminus(line, index, trip, before));
      }
      if (ahead != null && position > line.position(ahead.heading(), ahead.firstStation())) {
        return Optional.of(overtaking(line, index, trip, ahead));
      }
    }
    return Optional.empty();
  }

  private static Fault sameWay(int index, Trip trip, Trip before) {
    return new Fault(
        index,
        Aspect.HEADING,
        "trips are out of order: vehicle %s runs %s and then %s in the same direction"
            .formatted(trip.vehicle(), before.name(), trip.name()),
        "List the trips of a vehicle in running order, there and back in turn");
  }

  private static Fault awayFromTerminus(MetroLine line, int index, Trip trip, Trip before) {
    return new Fault(
        index,
        Aspect.FIRST_STATION,
        "trips are out of order: %s starts at %s, but its vehicle %s ends %s at %s"
            .formatted(
                trip.name(),
                line.name(trip.firstStation()),
                trip.vehicle(),
                before.name(),
                line.name(line.station(trip.heading(), 0))),
        "Start the trip at that terminus, or list it first for its vehicle");
  }

  private static Fault overtaking(MetroLine line, int index, Trip trip, Trip ahead) {
    return new Fault(
        index,
        Aspect.FIRST_STATION,
        "trips are out of order: %s at %s is ahead of %s at %s, but is listed after it"
            .formatted(
                trip.name(),
                line.name(trip.firstStation()),
                ahead.name(),
                line.name(ahead.firstStation())),
        "List the trips of a direction from the foremost to the last");
  }
}
