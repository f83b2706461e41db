package org.railcap.process.gtfs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.railcap.format.Bundle;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.gtfs.Feed;
import org.railcap.gtfs.Position;
import org.railcap.gtfs.RailMode;
import org.railcap.gtfs.ServiceCalendar;
import org.railcap.gtfs.ServiceCalendar.Weekly;
import org.railcap.gtfs.Station;
import org.railcap.gtfs.Trip;
import org.railcap.gtfs.Trip.Frequency;
import org.railcap.table.Layer;
import org.railcap.table.Names;
import org.railcap.table.Row;

/** Reads the rail part of a feed, recording each fault with its file, row and column. */
final class FeedReader {
  private final Call call;
  private final Bundle file;

  FeedReader(Call call, Bundle file) {
    this.call = call;
    this.file = file;
  }

  static boolean holds(Bundle file, LayerInput member) {
    return file.names().stream()
        .map(Names::looseKey)
        .anyMatch(Names.looseKey(member.name())::equals);
  }

  Feed read(boolean withShapes) {
    call.progress(0, "Reading the GTFS feed");
    Map<String, Row> routes = required(GtfsFiles.ROUTES).index(GtfsFiles.ROUTE_ID);
    Map<String, Row> tripRows = required(GtfsFiles.TRIPS).index(GtfsFiles.TRIP_ID);
    Map<String, String> routeNames = railRouteNames(routes);
    Set<String> railTrips = new HashSet<>();
    tripRows.forEach(
        (id, row) -> {
          String route = row.get(GtfsFiles.ROUTE_ID);
          row.requireKnown(GtfsFiles.ROUTE_ID, route, routes.keySet(), "routes");
          if (routeNames.containsKey(route)) {
            railTrips.add(id);
          }
        });
    StopTimes stopTimes =
        new StopTimes(
            required(GtfsFiles.STOPS),
            required(GtfsFiles.STOP_TIMES),
            tripRows.keySet(),
            railTrips);
    call.stopOnFaults();
    Map<String, List<Row>> frequencies =
        rows(GtfsFiles.FREQUENCIES).stream().collect(groupingBy(row -> row.get(GtfsFiles.TRIP_ID)));
    List<Trip> trips = new ArrayList<>();
    for (Row row : tripRows.values()) {
      String id = row.get(GtfsFiles.TRIP_ID);
      String route = routeNames.get(row.get(GtfsFiles.ROUTE_ID));
      if (route != null) {
        trip(row, route, stopTimes.callsOf(id), frequencies.getOrDefault(id, List.of()))
            .ifPresent(trips::add);
      }
    }
    if (trips.isEmpty() && !call.hasFaults()) {
      call.fault(
          Gtfs.INPUT, "the feed has no rail trip with two stops. Check trips and stop_times.");
    }
    Feed feed = new Feed(stations(trips), trips, withShapes ? shapes(trips) : Map.of(), calendar());
    call.stopOnFaults();
    return feed;
  }

  /** The names of the routes to read, by id. */
  private Map<String, String> railRouteNames(Map<String, Row> routes) {
    Predicate<Integer> wanted = wantedTypes(routes);
    Map<String, String> names = new HashMap<>();
    routes.forEach(
        (id, row) -> {
          int type = row.get(GtfsFiles.ROUTE_TYPE);
          if (wanted.test(type)) {
            names.put(
                id, row.get(GtfsFiles.ROUTE_SHORT_NAME, row.get(GtfsFiles.ROUTE_LONG_NAME, id)));
          } else if (!call.given(Gtfs.ROUTE_TYPES)) {
            row.warn(
                GtfsFiles.ROUTE_TYPE,
                "Routes of type " + type + " are left out. Name it in routeTypes to read them.");
          }
        });
    if (names.isEmpty()) {
      List<Integer> types =
          routes.values().stream()
              .map(row -> row.get(GtfsFiles.ROUTE_TYPE))
              .distinct()
              .sorted()
              .toList();
      call.fault(
          Gtfs.INPUT,
          "the feed has no rail route to read: its route types are "
              + types
              + ". Give a rail feed, or name the types in routeTypes.");
    }
    call.stopOnFaults();
    return names;
  }

  private Predicate<Integer> wantedTypes(Map<String, Row> routes) {
    Optional<List<Integer>> named = call.find(Gtfs.ROUTE_TYPES);
    if (named.isPresent()) {
      return named.get()::contains;
    }
    Optional<RailMode> heaviest =
        routes.values().stream()
            .flatMap(row -> RailMode.of(row.get(GtfsFiles.ROUTE_TYPE)).stream())
            .min(Comparator.naturalOrder());
    return type -> heaviest.isPresent() && RailMode.of(type).equals(heaviest);
  }

  private static Optional<Trip> trip(
      Row row, String route, List<Trip.Call> calls, List<Row> frequencies) {
    if (calls.size() < 2) {
      row.warn("The trip calls at fewer than two stations, and is left out.");
      return Optional.empty();
    }
    String id = row.get(GtfsFiles.TRIP_ID);
    return Optional.of(
        new Trip(
            id,
            row.get(GtfsFiles.TRIP_NAME, id),
            route,
            row.get(GtfsFiles.SERVICE_ID),
            row.get(GtfsFiles.SHAPE_ID, ""),
            calls,
            frequencies.stream().map(FeedReader::frequency).toList()));
  }

  private static Frequency frequency(Row row) {
    int start = row.get(GtfsFiles.START_TIME);
    int end = row.get(GtfsFiles.END_TIME);
    if (end < start) {
      row.fault(
          GtfsFiles.END_TIME, "it is before start_time. After midnight, count on from 24:00:00.");
    }
    return new Frequency(start, end, row.get(GtfsFiles.HEADWAY));
  }

  private static List<Station> stations(List<Trip> trips) {
    return trips.stream()
        .flatMap(trip -> trip.calls().stream().map(Trip.Call::station))
        .distinct()
        .sorted(Comparator.comparing(Station::name))
        .toList();
  }

  private Map<String, List<Position>> shapes(List<Trip> trips) {
    Set<String> used = trips.stream().map(Trip::shape).collect(toSet());
    Map<String, List<Position>> shapes = new LinkedHashMap<>();
    rows(GtfsFiles.SHAPES).stream()
        .filter(row -> used.contains(row.get(GtfsFiles.SHAPE_ID)))
        .sorted(Comparator.comparing(row -> row.get(GtfsFiles.POINT_SEQUENCE)))
        .forEach(
            row ->
                shapes
                    .computeIfAbsent(row.get(GtfsFiles.SHAPE_ID), id -> new ArrayList<>())
                    .add(new Position(row.get(GtfsFiles.POINT_LON), row.get(GtfsFiles.POINT_LAT))));
    return shapes;
  }

  private ServiceCalendar calendar() {
    Map<LocalDate, Map<String, Boolean>> exceptions = new HashMap<>();
    for (Row row : rows(GtfsFiles.CALENDAR_DATES)) {
      exceptions
          .computeIfAbsent(row.get(GtfsFiles.EXCEPTION_DATE), date -> new HashMap<>())
          .put(row.get(GtfsFiles.SERVICE_ID), row.get(GtfsFiles.EXCEPTION_TYPE) == 1);
    }
    return new ServiceCalendar(
        rows(GtfsFiles.CALENDAR).stream().map(FeedReader::weekly).toList(), exceptions);
  }

  private static Weekly weekly(Row row) {
    return new Weekly(
        row.get(GtfsFiles.SERVICE_ID),
        Arrays.stream(DayOfWeek.values())
            .filter(day -> row.get(GtfsFiles.runsOn(day)))
            .collect(toSet()),
        row.get(GtfsFiles.START_DATE),
        row.get(GtfsFiles.END_DATE));
  }

  private Layer required(LayerInput member) {
    if (!holds(file, member)) {
      call.fault(Gtfs.INPUT, "the feed has no " + member.name() + ".txt. Give the whole feed.");
      call.stopOnFaults();
    }
    return call.read(file, member).orElseThrow();
  }

  private List<Row> rows(LayerInput member) {
    return holds(file, member)
        ? call.read(file, member).map(Layer::rows).orElse(List.of())
        : List.of();
  }
}
