package org.railcap.process.gtfs;

import static org.railcap.process.gtfs.GtfsFiles.ARRIVAL;
import static org.railcap.process.gtfs.GtfsFiles.DEPARTURE;
import static org.railcap.process.gtfs.GtfsFiles.STOP_ID;
import static org.railcap.process.gtfs.GtfsFiles.STOP_SEQUENCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.railcap.gtfs.Position;
import org.railcap.gtfs.Station;
import org.railcap.gtfs.StationMerger;
import org.railcap.gtfs.StationMerger.Platform;
import org.railcap.gtfs.Trip.Call;
import org.railcap.table.Layer;
import org.railcap.table.Names;
import org.railcap.table.Row;

/** The calls of a feed's rail trips, at stations whose platforms are merged. */
final class StopTimes {
  private final Map<String, List<Row>> byTrip = new HashMap<>();
  private final Map<String, Station> stations;

  StopTimes(Layer stops, Layer stopTimes, Set<String> allTrips, Set<String> railTrips) {
    Map<String, Row> stopRows = stops.index(STOP_ID);
    Map<String, Platform> platforms = new TreeMap<>();
    for (Row row : stopTimes.rows()) {
      String trip = row.get(GtfsFiles.TRIP_ID);
      if (!row.requireKnown(GtfsFiles.TRIP_ID, trip, allTrips, "trips")
          || !railTrips.contains(trip)) {
        continue;
      }
      String stop = row.get(STOP_ID);
      if (row.requireKnown(STOP_ID, stop, stopRows.keySet(), "stops")) {
        byTrip.computeIfAbsent(trip, id -> new ArrayList<>()).add(row);
        platforms.computeIfAbsent(
            stop, id -> platform(Objects.requireNonNull(stopRows.get(id)), stopRows));
      }
    }
    stations = StationMerger.merge(platforms.values(), Names::key);
  }

  private static Platform platform(Row stop, Map<String, Row> stops) {
    Row station = stop.find(GtfsFiles.PARENT).map(stops::get).orElse(stop);
    if (station.equals(stop) && !stop.isBlank(GtfsFiles.PARENT)) {
      stop.warn(GtfsFiles.PARENT, "The parent station is not in stops, so the stop stands alone.");
    }
    Row placed = stop.isBlank(GtfsFiles.STOP_LON) ? station : stop;
    return new Platform(
        stop.get(STOP_ID),
        new Position(placed.get(GtfsFiles.STOP_LON), placed.get(GtfsFiles.STOP_LAT)),
        station.get(STOP_ID),
        Names.tidy(station.get(GtfsFiles.STOP_NAME)));
  }

  /** A trip's calls in order. Two in a row at platforms of one station become one. */
  List<Call> callsOf(String trip) {
    List<Row> rows = new ArrayList<>(byTrip.getOrDefault(trip, List.of()));
    rows.sort(Comparator.comparing(row -> row.get(STOP_SEQUENCE)));
    checkOrder(rows);
    List<Call> calls = new ArrayList<>();
    for (Row row : rows) {
      Station station = Objects.requireNonNull(stations.get(row.get(STOP_ID)));
      Call call = new Call(station, arrival(row), departure(row));
      boolean repeated = !calls.isEmpty() && calls.get(calls.size() - 1).station().equals(station);
      calls.add(repeated ? joined(calls.remove(calls.size() - 1), call) : call);
    }
    return calls;
  }

  private static Call joined(Call first, Call second) {
    if (Double.isNaN(first.arrive())) {
      return second;
    }
    return Double.isNaN(second.depart())
        ? first
        : new Call(first.station(), first.arrive(), second.depart());
  }

  private static void checkOrder(List<Row> rows) {
    double latest = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (i > 0 && row.get(STOP_SEQUENCE).equals(rows.get(i - 1).get(STOP_SEQUENCE))) {
        row.fault(STOP_SEQUENCE, "the trip has this number twice. Give each stop its own.");
      }
      if (Double.isNaN(arrival(row))) {
        if (i == 0 || i == rows.size() - 1) {
          row.fault(ARRIVAL, "the first or last stop of a trip has no time. Give one.");
        }
        continue;
      }
      if (arrival(row) < latest || departure(row) < arrival(row)) {
        row.fault(
            arrival(row) < latest ? ARRIVAL : DEPARTURE,
            "the time is before the one that precedes it. Correct it; after midnight, count on from"
                + " 24:00:00.");
      }
      latest = departure(row);
    }
  }

  private static double arrival(Row row) {
    return row.find(ARRIVAL).or(() -> row.find(DEPARTURE)).map(Double::valueOf).orElse(Double.NaN);
  }

  private static double departure(Row row) {
    return row.find(DEPARTURE).map(Double::valueOf).orElseGet(() -> arrival(row));
  }
}
