package org.railcap.process.timetable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.railcap.frame.Call;
import org.railcap.gtfs.Station;
import org.railcap.gtfs.Trip;
import org.railcap.network.Network;
import org.railcap.network.NoRoute;
import org.railcap.process.gtfs.Gtfs;
import org.railcap.table.Cells;
import org.railcap.table.Names;
import org.railcap.timetable.Leg;
import org.railcap.timetable.Train;
import org.railcap.timetable.TrainTracer;

/**
 * Lays a feed's trips on the blocks, which often cover only a part of it. A stop that the blocks
 * lack is taken as a halt if it lies between two neighbours; otherwise the train has left them.
 */
final class FeedTrains {
  private static final int MOST_NAMES_LISTED = 8;

  private final Call call;
  private final Network network;
  private final TrainTracer tracer;
  private final Map<String, String> byKey = new HashMap<>();
  private final Map<Station, String> matches = new HashMap<>();
  private final Set<String> unknown = new TreeSet<>();

  FeedTrains(Call call, Network network, TrainTracer tracer) {
    this.call = call;
    this.network = network;
    this.tracer = tracer;
    network.stations().forEach(station -> byKey.put(Names.key(station), station));
  }

  List<Train> read(List<Trip> trips) {
    List<Train> trains = new ArrayList<>();
    for (Trip trip : trips) {
      stretches(trip).forEach(calls -> add(trip, calls, trains));
    }
    String examples =
        String.join(", ", unknown.stream().limit(MOST_NAMES_LISTED).map(Cells::quote).toList());
    if (trains.isEmpty()) {
      call.fault(
          Gtfs.INPUT,
          "no train runs between two stations of the blocks. Name those as the feed does, such as "
              + examples
              + ", or make the blocks with BuildBlocks.");
    } else if (!unknown.isEmpty()) {
      call.warn(
          Gtfs.INPUT,
          "Stations of the feed that are not in the blocks: "
              + unknown.size()
              + ", such as "
              + examples
              + ". Trains count only between stations that are.");
    }
    return trains;
  }

  /** The parts of a trip that lie on the blocks. */
  private List<List<TrainTracer.Call>> stretches(Trip trip) {
    List<List<TrainTracer.Call>> stretches = new ArrayList<>();
    String previous = "";
    boolean strayed = true;
    for (Trip.Call stop : trip.calls()) {
      String station = matches.computeIfAbsent(stop.station(), this::match);
      if (station.isEmpty()) {
        unknown.add(stop.station().name());
        strayed = true;
        continue;
      }
      if (strayed && network.between(previous, station).isEmpty()) {
        stretches.add(new ArrayList<>());
      }
      stretches
          .get(stretches.size() - 1)
          .add(new TrainTracer.Call(station, stop.arrive() / 60, stop.depart() / 60));
      previous = station;
      strayed = false;
    }
    return stretches;
  }

  /** The blocks' name for a station, found by its name or else by a stop id; or empty. */
  private String match(Station station) {
    String found = byKey.getOrDefault(Names.key(station.name()), "");
    for (String id : station.stopIds()) {
      found = found.isEmpty() ? byKey.getOrDefault(Names.key(id), "") : found;
    }
    return found;
  }

  private void add(Trip trip, List<TrainTracer.Call> calls, List<Train> trains) {
    int first = 0;
    int end = calls.size();
    while (first < end && !calls.get(first).isTimed()) {
      first++;
    }
    while (first < end && !calls.get(end - 1).isTimed()) {
      end--;
    }
    if (end - first < calls.size()) {
      call.warn(
          Gtfs.INPUT,
          "A train has no time where it joins or leaves the blocks, and counts only between its"
              + " timed stops.");
    }
    try {
      List<Leg> legs = first < end ? tracer.trace(calls.subList(first, end)) : List.of();
      if (!legs.isEmpty()) {
        trains.add(new Train(trip.name(), trip.route(), legs));
      }
    } catch (NoRoute e) {
      call.fault(Gtfs.INPUT, "for the trip " + Cells.quote(trip.id()) + ", " + e.getMessage());
    }
  }
}
