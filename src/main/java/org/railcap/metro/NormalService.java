package org.railcap.metro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Evenly spaced all-stop trains, from which the state at recovery is derived when nobody has it as
 * tables. One train reaches the first station as the disruption begins. All trains then stand where
 * they are until recovery, while people keep coming.
 */
public final class NormalService {

  /** A trip of the undisturbed service, with its arrival at position 0 counted from the halt. */
  private record Slot(int vehicle, Heading heading, double start, boolean firstOfVehicle) {}

  private final MetroLine line;
  private final Rules rules;
  private final int fleet;
  private final double headway;

  /**
   * A service of a fleet at a headway. Time to spare is spent at the two ends in equal parts; a
   * fleet that is too small for the headway runs as often as it can.
   */
  public NormalService(MetroLine line, Rules rules, int fleet, double headway) {
    this.line = line;
    this.rules = rules;
    this.fleet = fleet;
    this.headway = Math.max(headway, roundTripSeconds(line, rules) / fleet);
  }

  /** The least time in which an all-stop train is back where it began. */
  public static double roundTripSeconds(MetroLine line, Rules rules) {
    double oneWay = arrivals(line, rules, Heading.FWD)[line.size() - 1] + rules.minDwell();
    return 2 * (oneWay + rules.turnaround());
  }

  /** The seconds between trains that the fleet keeps. */
  public double headway() {
    return headway;
  }

  /**
   * The state after a halt of the whole line, with the trips under way and those that would start
   * within a horizon. None may start before its time in the undisturbed service.
   *
   * @param halt when the disruption began; the same as {@code time} on an undisturbed day
   */
  public Recovery recover(Demand demand, double halt, double time, double horizonSeconds) {
    Courses.checkSize(line, fleet + 2 * horizonSeconds / headway);
    Map<Journey, Double> waiting = new HashMap<>();
    List<Trip> trips = new ArrayList<>();
    for (Slot slot : slots(horizonSeconds)) {
      double[] arrivals = arrivals(line, rules, slot.heading());
      int next = 0;
      while (slot.start() + arrivals[next] < 0) {
        next++;
      }
      double due = slot.start() + arrivals[next];
      double ready = slot.firstOfVehicle() ? time + due : Math.max(time, halt + due);
      trips.add(
          new Trip(
              "T%03d".formatted(trips.size() + 1),
              "V%02d".formatted(slot.vehicle() + 1),
              slot.heading(),
              line.station(slot.heading(), next),
              Math.ceil(ready - Plan.TIE),
              ridersOf(slot, next, demand, halt, waiting)));
    }
    for (Heading heading : Heading.values()) {
      addQueues(heading, demand, halt, time, waiting);
    }
    return new Recovery(line, rules, time, trips, waiting, demand);
  }

  /** The trips that have not reached their terminus at the halt, in order of starting. */
  private List<Slot> slots(double horizonSeconds) {
    double oneWay = arrivals(line, rules, Heading.FWD)[line.size() - 1];
    List<Slot> slots = new ArrayList<>();
    for (int vehicle = 0; vehicle < fleet; vehicle++) {
      boolean first = true;
      for (int leg = 0; startOf(vehicle, leg) < horizonSeconds; leg++) {
        if (startOf(vehicle, leg) + oneWay >= 0) {
          slots.add(new Slot(vehicle, Heading.values()[leg % 2], startOf(vehicle, leg), first));
          first = false;
        }
      }
    }
    slots.sort(Comparator.comparingDouble(Slot::start));
    return slots;
  }

  private double startOf(int vehicle, int leg) {
    return (leg * fleet / 2.0 - vehicle) * headway;
  }

  /** Those who boarded before the halt and have not arrived. Any who found no room still wait. */
  private Map<Integer, Double> ridersOf(
      Slot slot, int next, Demand demand, double halt, Map<Journey, Double> waiting) {
    double[] arrivals = arrivals(line, rules, slot.heading());
    Map<Integer, Double> riders = new HashMap<>();
    for (int p = 0; p < next; p++) {
      riders.remove(line.station(slot.heading(), p));
      double doorsClose = halt + slot.start() + arrivals[p];
      List<Journey> journeys = line.journeys(slot.heading(), p);
      double[] come =
          journeys.stream()
              .mapToDouble(journey -> demand.between(journey, doorsClose - headway, doorsClose))
              .toArray();
      double room = rules.capacity() - riders.values().stream().mapToDouble(n -> n).sum();
      double wishing = Arrays.stream(come).sum();
      double share = wishing > Math.max(0, room) ? Math.max(0, room) / wishing : 1;
      for (int i = 0; i < come.length; i++) {
        riders.merge(journeys.get(i).to(), share * come[i], Double::sum);
        waiting.merge(journeys.get(i), (1 - share) * come[i], Double::sum);
      }
    }
    return riders;
  }

  /** Adds those who came to each platform between its last train and recovery. */
  private void addQueues(
      Heading heading, Demand demand, double halt, double time, Map<Journey, Double> waiting) {
    double[] arrivals = arrivals(line, rules, heading);
    for (int p = 0; p < line.size() - 1; p++) {
      double anyTrain = startOf(0, heading.ordinal()) + arrivals[p];
      double lastTrain = halt + anyTrain - headway * (Math.floor(anyTrain / headway) + 1);
      for (Journey journey : line.journeys(heading, p)) {
        waiting.merge(journey, demand.between(journey, lastTrain, time), Double::sum);
      }
    }
  }

  /** By position, the seconds since an all-stop trip reached position 0. */
  private static double[] arrivals(MetroLine line, Rules rules, Heading heading) {
    double[] arrivals = new double[line.size()];
    for (int p = 1; p < line.size(); p++) {
      arrivals[p] = arrivals[p - 1] + line.runSeconds(heading, p - 1) + rules.stopSeconds();
    }
    return arrivals;
  }
}
