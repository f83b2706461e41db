package org.railcap.metro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded synthetic recoveries with crowded trains, uneven gaps and short dwell limits. */
final class RandomLines {
  private static final double TIME = 8 * 3600;
  private static final double CAPACITY = 400;

  private RandomLines() {}

  static Recovery of(long seed, int stations, int vehicles, int trips) {
    Random random = new Random(seed * 7919);
    List<MetroLine.Station> stops = new ArrayList<>();
    for (int i = 0; i < stations; i++) {
      double run = 40 + random.nextInt(120) + (seed % 3 == 0 ? random.nextDouble() : 0);
      stops.add(new MetroLine.Station("S" + i, run, random.nextInt(10) == 0));
    }
    MetroLine line = new MetroLine(stops);
    Rules rules =
        new Rules(1 + random.nextInt(3), CAPACITY, 20, 30, 30 + random.nextInt(120), 90, 150);
    double[] weight = random.doubles(stations).map(w -> 0.05 + w * w * w).toArray();
    double scale =
        CAPACITY * (2 + 5 * random.nextDouble()) / Math.pow(Arrays.stream(weight).sum(), 2);
    List<Demand.Flow> flows = new ArrayList<>();
    Map<Journey, Double> waiting = new HashMap<>();
    for (int from = 0; from < stations; from++) {
      for (int to = 0; to < stations; to++) {
        if (from != to) {
          double people = scale * weight[from] * weight[to];
          double change = TIME + random.nextInt(1800);
          waiting.put(new Journey(from, to), 2 * people * random.nextDouble());
          flows.add(new Demand.Flow(from, to, TIME - 600, change, 4 * people));
          flows.add(new Demand.Flow(from, to, change - 100, TIME + 7200, 6 * people));
        }
      }
    }
    return new Recovery(
        line, rules, TIME, trips(random, line, vehicles, trips), waiting, new Demand(flows));
  }

  private static List<Trip> trips(Random random, MetroLine line, int vehicles, int count) {
    List<Trip> trips = new ArrayList<>();
    int[] foremost = {line.size() - 1, line.size() - 1};
    for (int i = 0; i < count; i++) {
      int vehicle = i % vehicles;
      Heading heading = Heading.values()[(vehicle + i / vehicles) % 2];
      int position = i < vehicles ? random.nextInt(foremost[heading.ordinal()] + 1) : 0;
      foremost[heading.ordinal()] = position;
      Map<Integer, Double> riders = new HashMap<>();
      for (int p = position; position > 0 && p < line.size(); p++) {
        riders.put(line.station(heading, p), random.nextDouble() * CAPACITY / line.size());
      }
      double ready = TIME + random.nextInt(2) * random.nextInt(400);
      trips.add(
          new Trip(
              "T" + i, "V" + vehicle, heading, line.station(heading, position), ready, riders));
    }
    return trips;
  }
}
