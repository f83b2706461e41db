package org.railcap.chart;

import java.util.List;

/**
 * One line over one period in a {@link TimeDistanceDiagram}. Times are in the diagram's unit, and
 * whatever lies outside the period is cut off.
 *
 * @param title the heading, or empty for none
 * @param stations from top to bottom; calls and marks refer to them by index
 */
public record Panel(
    String title,
    List<Station> stations,
    double start,
    double end,
    List<Train> trains,
    List<Mark> marks,
    List<Span> spans) {

  /**
   * A point of the line.
   *
   * @param km its place, rising down the list; where all are the same they are spaced evenly
   * @param sidings how many trains can wait there, or 0 for none or unknown
   * @param tracksOnward the tracks to the next station, or 0 to draw no track
   */
  public record Station(String name, double km, int sidings, int tracksOnward) {}

  /** A train at the station with this index; it waits there if it departs after it arrives. */
  public record Call(int station, double arrive, double depart) {}

  /**
   * A path through the panel.
   *
   * @param type chooses the colour, and is shown in the legend
   * @param calls in order of time
   * @param fixed whether it is drawn dashed, as a train that was given and not planned
   */
  public record Train(String name, String type, List<Call> calls, boolean fixed) {}

  /**
   * A symbol on the panel.
   *
   * @param station a station's index, with a fraction for a place on the way to the next
   * @param tip what a browser shows when the pointer rests on it
   */
  public record Mark(Symbol symbol, double station, double time, String tip) {}

  /** A shaded time, such as that in which the line is closed. */
  public record Span(String label, double start, double end) {}

  public Panel {
    if (stations.isEmpty() || end < start) {
      throw new IllegalArgumentException("A panel needs a station and a period that runs forward");
    }
  }

  /** A panel with neither marks nor spans. */
  public Panel(String title, List<Station> stations, double start, double end, List<Train> trains) {
    this(title, stations, start, end, trains, List.of(), List.of());
  }

  public Panel withMarks(List<Mark> newMarks) {
    return new Panel(title, stations, start, end, trains, newMarks, spans);
  }

  public Panel withSpans(List<Span> newSpans) {
    return new Panel(title, stations, start, end, trains, marks, newSpans);
  }
}
