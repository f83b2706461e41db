package org.railcap.process.gtfs;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.railcap.format.Bundle;
import org.railcap.frame.Call;
import org.railcap.frame.Common;
import org.railcap.frame.FileInput;
import org.railcap.frame.Param;
import org.railcap.gtfs.Feed;
import org.railcap.gtfs.Trip;
import org.railcap.limits.Limit;
import org.railcap.table.Kind;

/**
 * The inputs by which a process takes a GTFS feed. It declares {@link #INPUT} and {@link
 * #ROUTE_TYPES}, and {@link #DATE} if it asks for one day's trips.
 */
public final class Gtfs {
  public static final FileInput INPUT =
      new FileInput(
          "gtfs",
          "A GTFS feed: a zip, or on the command line a folder. It may also be the bundle.");
  public static final Param<List<Integer>> ROUTE_TYPES =
      Param.optional(
          "routeTypes",
          Kind.listOf(Kind.COUNT),
          "The GTFS route types to read, as in 1|2. Without it, the railway routes are read; if"
              + " there are none the metro routes, and failing those the trams.");
  public static final Param<LocalDate> DATE =
      Param.optional(
          "date",
          GtfsFiles.DATE,
          "The service day of the GTFS feed, as in 2026-03-04. Without it, the day with the most"
              + " trains.");

  private Gtfs() {}

  /** Whether there is a feed, in its own input or as the bundle. */
  public static boolean isGiven(Call call) {
    return file(call).isPresent();
  }

  /** The feed without its shapes, if one is given. A faulty feed ends the run. */
  public static Optional<Feed> read(Call call) {
    return file(call).map(file -> new FeedReader(call, file).read(false));
  }

  /** As {@link #read}, with the shapes of the rail trips. */
  public static Optional<Feed> readWithShapes(Call call) {
    return file(call).map(file -> new FeedReader(call, file).read(true));
  }

  /** The day that the user asks for, or else the busiest, with a warning. Trains run on it. */
  public static LocalDate date(Call call, Feed feed) {
    Optional<LocalDate> asked = call.find(DATE);
    Optional<LocalDate> busiest = feed.busiestDate();
    if (busiest.isEmpty()) {
      call.fault(
          INPUT,
          "no train runs on any date. Give the services of the trips in calendar or"
              + " calendar_dates.");
    } else if (asked.isEmpty()) {
      call.warn(DATE, "No date is given, so the busiest day is taken: " + busiest.get() + ".");
    } else if (feed.trips(asked.get()).findAny().isEmpty()) {
      call.fault(
          DATE,
          "no train of the feed runs on "
              + asked.get()
              + ". Choose a day of service, such as "
              + busiest.get()
              + ".");
    }
    call.stopOnFaults();
    return asked.or(() -> busiest).orElseThrow();
  }

  /** The trains of a day, each run of a frequency as one, within the limit on size. */
  public static List<Trip> trainsOn(Feed feed, LocalDate date) {
    long calls = feed.trips(date).mapToLong(trip -> trip.runCount() * trip.calls().size()).sum();
    Limit.MODEL_SIZE.check(calls, "stop times on one day");
    return feed.trips(date).flatMap(Trip::runs).toList();
  }

  private static Optional<Bundle> file(Call call) {
    return call.find(INPUT)
        .or(() -> call.find(Common.BUNDLE).filter(b -> FeedReader.holds(b, GtfsFiles.STOP_TIMES)));
  }
}
