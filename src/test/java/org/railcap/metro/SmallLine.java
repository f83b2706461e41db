package org.railcap.metro;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Stations A to E, 100 seconds apart, for timetables that can be worked out by hand. */
final class SmallLine {
  static final int A = 0;
  static final int B = 1;
  static final int C = 2;
  static final int D = 3;
  static final int E = 4;

  /** Every trip must stop at D. */
  static final MetroLine LINE =
      new MetroLine(
          List.of("A", "B", "C", "D", "E").stream()
              .map(name -> new MetroLine.Station(name, 100, name.equals("D")))
              .toList());

  /**
   * One skip a trip, 100 places, 10 s to brake, dwell from 20 to 60 s, 50 s apart, 80 s to turn.
   */
  static final Rules RULES = new Rules(1, 100, 10, 20, 60, 50, 80);

  private SmallLine() {}

  static Trip trip(String name, String vehicle, Heading heading) {
    return new Trip(name, vehicle, heading, LINE.station(heading, 0), 0, Map.of());
  }

  static Recovery recovery(Trip... trips) {
    return new Recovery(LINE, RULES, 0, List.of(trips), Map.of(), new Demand(List.of()));
  }

  /** A trip over the whole line with the shortest dwells. */
  static List<Visit> run(Heading heading, double start, Integer... skipped) {
    List<Visit> visits = new ArrayList<>();
    double time = start - RULES.accel();
    for (int position = 0; position < LINE.size(); position++) {
      int station = LINE.station(heading, position);
      boolean stops = !List.of(skipped).contains(station);
      double arrive = time + (stops ? RULES.accel() : 0);
      visits.add(new Visit(station, arrive, arrive + (stops ? RULES.minDwell() : 0), stops));
      time += 100 + (stops ? RULES.stopSeconds() : 0);
    }
    return visits;
  }
}
