package org.railcap.formation;

/** The trains of one service and their load, as a local search changes them. */
final class Consist {
  private final Train[] routes;
  private final int[] trains;
  private final double wagonsPerTonne;
  private int wagons;
  private double tonnes;
  private long least;
  private long most;
  private double mostTonnes;

  Consist(Service service, double meanWagonTonnes) {
    routes = service.routes().toArray(Train[]::new);
    trains = new int[routes.length];
    wagonsPerTonne = 1 / meanWagonTonnes;
  }

  int routes() {
    return routes.length;
  }

  Train route(int route) {
    return routes[route];
  }

  int trains(int route) {
    return trains[route];
  }

  int wagons() {
    return wagons;
  }

  boolean runs() {
    return most > 0;
  }

  void addWagons(int count, double weight) {
    wagons += count;
    tonnes = wagons == 0 ? 0 : tonnes + weight;
  }

  void addTrains(int route, int count) {
    trains[route] += count;
    least += (long) count * routes[route].minWagons();
    most += (long) count * routes[route].maxWagons();
    mostTonnes = most == 0 ? 0 : mostTonnes + count * routes[route].maxTonnes();
  }

  /** By about how many wagons the load is too large or too small for the trains; 0 if it fits. */
  double misfit() {
    return misfit(least, most, mostTonnes);
  }

  /** The misfit with one train less on {@code drop} and one more on {@code add}; -1 is neither. */
  double misfit(int drop, int add) {
    long newLeast = least;
    long newMost = most;
    double newTonnes = mostTonnes;
    if (drop >= 0) {
      newLeast -= routes[drop].minWagons();
      newMost -= routes[drop].maxWagons();
      newTonnes -= routes[drop].maxTonnes();
    }
    if (add >= 0) {
      newLeast += routes[add].minWagons();
      newMost += routes[add].maxWagons();
      newTonnes += routes[add].maxTonnes();
    }
    return misfit(newLeast, newMost, newTonnes);
  }

  private double misfit(long minWagons, long maxWagons, double maxTonnes) {
    long count = Math.max(0, Math.max(wagons - maxWagons, minWagons - wagons));
    double overweight = tonnes - maxTonnes;
    if (overweight <= Problem.TOLERANCE / 2) {
      return count;
    }
    double heavy = 0.5 + overweight * wagonsPerTonne;
    return heavy > count ? heavy : count;
  }

  /** How many more wagons of a weight fit; negative if some must go. */
  int room(double wagonTonnes) {
    return room(wagonTonnes, most, mostTonnes);
  }

  /** The room with {@code change} more trains on a route. */
  int room(double wagonTonnes, int route, int change) {
    return room(
        wagonTonnes,
        most + (long) change * routes[route].maxWagons(),
        mostTonnes + change * routes[route].maxTonnes());
  }

  private int room(double wagonTonnes, long maxWagons, double maxTonnes) {
    long byWeight = (long) Math.floor((maxTonnes - tonnes) / wagonTonnes + 1e-9);
    return (int) Math.min(maxWagons - wagons, byWeight);
  }

  /** How many wagons the trains have beyond their least; negative if they lack some. */
  int surplus() {
    return (int) (wagons - least);
  }
}
