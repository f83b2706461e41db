package org.railcap.gtfs;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A trip with at least two calls, of which the first and last are timed. Times are seconds after
 * the midnight that starts the service day, and may pass 24:00.
 *
 * @param name the train number, or else the id
 * @param route the name of its route
 * @param shape the id of its shape, or empty
 * @param frequencies if there are any, the calls are only a pattern that runs at these intervals
 */
public record Trip(
    String id,
    String name,
    String route,
    String service,
    String shape,
    List<Call> calls,
    List<Frequency> frequencies) {

  /** A stop at a station; both times are NaN where the feed gives none. */
  public record Call(Station station, double arrive, double depart) {
    Call shifted(double seconds) {
      return new Call(station, arrive + seconds, depart + seconds);
    }
  }

  /** A departure every {@code headway} seconds, from {@code start} until before {@code end}. */
  public record Frequency(int start, int end, int headway) {
    int runCount() {
      return Math.max(0, (int) Math.ceil((double) (end - start) / headway));
    }
  }

  /** How many trains the trip stands for on a day when it runs. */
  public long runCount() {
    return frequencies.isEmpty() ? 1 : frequencies.stream().mapToLong(Frequency::runCount).sum();
  }

  /** Those trains: the trip itself, or one numbered copy for each run of its frequencies. */
  public Stream<Trip> runs() {
    if (frequencies.isEmpty()) {
      return Stream.of(this);
    }
    int[] departures =
        frequencies.stream()
            .flatMapToInt(
                f -> IntStream.range(0, f.runCount()).map(i -> f.start() + i * f.headway()))
            .sorted()
            .toArray();
    return IntStream.range(0, departures.length).mapToObj(i -> run("/" + (i + 1), departures[i]));
  }

  private Trip run(String suffix, int departure) {
    double shift = departure - calls.get(0).depart();
    List<Call> moved = calls.stream().map(call -> call.shifted(shift)).toList();
    return new Trip(id + suffix, name + suffix, route, service, shape, moved, List.of());
  }
}
