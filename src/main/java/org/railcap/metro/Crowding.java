package org.railcap.metro;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What passengers meet under a timetable.
 *
 * @param trips for each visit of the timetable, what happens there
 */
public record Crowding(List<List<Exchange>> trips) {

  /**
   * The passengers of one visit.
   *
   * @param queue those on the platform just before the trip leaves, boarders included
   * @param left those on the platform just after
   * @param load those on the train as it leaves
   * @param waitSeconds the time that people spent on the platform since the trip before
   */
  public record Exchange(
      int station,
      double queue,
      double alighted,
      double boarded,
      double left,
      double load,
      double waitSeconds) {}

  /** The queues after every trip at every station, summed. */
  public double left() {
    return all(Exchange::left).sum();
  }

  public double waitMinutes() {
    return all(Exchange::waitSeconds).sum() / 60;
  }

  /** The most people on one platform at one time. */
  public double longestQueue() {
    return all(visit -> Math.max(visit.queue(), visit.left())).max().orElse(0);
  }

  public double boarded() {
    return all(Exchange::boarded).sum();
  }

  /** The most people on one train. */
  public double heaviestLoad() {
    return all(Exchange::load).max().orElse(0);
  }

  /** The same figures for each station that a trip visits. */
  public Map<Integer, Crowding> byStation() {
    return trips.stream()
        .flatMap(List::stream)
        .collect(
            groupingBy(
                Exchange::station,
                collectingAndThen(toList(), visits -> new Crowding(List.of(visits)))));
  }

  private DoubleStream all(ToDoubleFunction<Exchange> figure) {
    return trips.stream().flatMap(List::stream).mapToDouble(figure);
  }
}
