package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A train formation problem for one period. Its parts refer to each other by position. The limits
 * of yards and tracks are also listed together, as caps.
 */
public final class Problem {
  /** Sums of tonnes are not exact, so a limit counts as broken only beyond this. */
  static final double TOLERANCE = 1e-6;

  /** A train too many in a yard or on a block is as bad as so many wagons too many. */
  static final double WAGONS_PER_TRAIN = 8;

  private static final int CAPS_PER_YARD = 3;

  private final List<Yard> yards;
  private final List<Track> tracks;
  private final List<Service> services;
  private final List<Demand> demands;
  private final int maxTransfers;
  private final List<Cap> caps = new ArrayList<>();
  private final int[][] leaving;

  private final int[][][] capsOfTrain;
  private final double meanWagonTonnes;

  /** A problem in which a wagon changes trains at most {@code maxTransfers} times. */
  public Problem(
      List<Yard> yards,
      List<Track> tracks,
      List<Service> services,
      List<Demand> demands,
      int maxTransfers) {
    this.yards = List.copyOf(yards);
    this.tracks = List.copyOf(tracks);
    this.services = List.copyOf(services);
    this.demands = List.copyOf(demands);
    this.maxTransfers = maxTransfers;
    for (Yard yard : yards) {
      caps.add(new Cap(Cap.Kind.TRAINS_FORMED, yard.name(), yard.maxTrains()));
      caps.add(new Cap(Cap.Kind.WAGONS_SHUNTED, yard.name(), yard.maxShunt()));
      caps.add(new Cap(Cap.Kind.TONNES_SHUNTED, yard.name(), yard.maxShuntTonnes()));
    }
    tracks.forEach(t -> caps.add(new Cap(Cap.Kind.TRAINS_PASSING, t.name(), t.maxTrains())));
    leaving = Groups.of(yards.size(), services.size(), s -> new int[] {service(s).from()});

    capsOfTrain = services.stream().map(this::capsOfRoutes).toArray(int[][][]::new);
    meanWagonTonnes = demands.stream().mapToDouble(Demand::wagonTonnes).average().orElse(1);
  }

  private int[][] capsOfRoutes(Service service) {
    return service.routes().stream()
        .map(
            route ->
                IntStream.concat(
                        IntStream.of(formingCap(service.from())),
                        route.tracks().stream().mapToInt(this::trackCap))
                    .filter(cap -> caps.get(cap).applies())
                    .toArray())
        .toArray(int[][]::new);
  }

  public List<Yard> yards() {
    return yards;
  }

  public List<Track> tracks() {
    return tracks;
  }

  public List<Service> services() {
    return services;
  }

  public List<Demand> demands() {
    return demands;
  }

  public int maxTransfers() {
    return maxTransfers;
  }

  public Service service(int index) {
    return services.get(index);
  }

  public Demand demand(int index) {
    return demands.get(index);
  }

  public int capCount() {
    return caps.size();
  }

  public Cap cap(int index) {
    return caps.get(index);
  }

  /** The position of the cap on trains formed at a yard. */
  public int formingCap(int yard) {
    return CAPS_PER_YARD * yard;
  }

  /** The position of the cap on wagons reshunted at a yard. */
  public int shuntCap(int yard) {
    return CAPS_PER_YARD * yard + 1;
  }

  /** The position of the cap on tonnes reshunted at a yard. */
  public int shuntTonnesCap(int yard) {
    return CAPS_PER_YARD * yard + 2;
  }

  /** The position of the cap on trains over a track. */
  public int trackCap(int track) {
    return CAPS_PER_YARD * yards.size() + track;
  }

  /** The services that start at a yard. */
  int[] leaving(int yard) {
    return leaving[yard];
  }

  /** The caps that apply to a train of a service on one of its routes. */
  int[] capsOfTrain(int service, int route) {
    return capsOfTrain[service][route];
  }

  /** How bad it is to exceed a cap by one train, wagon or tonne, in wagons. */
  double wagonsPerUnit(int cap) {
    return switch (cap(cap).kind()) {
      case TRAINS_FORMED, TRAINS_PASSING -> WAGONS_PER_TRAIN;
      case WAGONS_SHUNTED -> 1;
      case TONNES_SHUNTED -> 1 / meanWagonTonnes;
    };
  }

  /** The most services that a loop-free itinerary can have. */
  int maxLegs() {
    return Math.min(maxTransfers, yards.size() - 2) + 1;
  }

  double meanWagonTonnes() {
    return meanWagonTonnes;
  }
}
