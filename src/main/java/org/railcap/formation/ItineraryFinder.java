package org.railcap.formation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Finds the cheapest loop-free itineraries of one demand under a tariff. It searches depth first,
 * pruned by the cheapest walks to the destination, so fares may be negative.
 */
final class ItineraryFinder {
  /** Keeps a search short when many transfers are allowed. */
  private static final int MAX_STEPS = 20_000;

  record Priced(Itinerary itinerary, double price) {}

  /**
   * The itineraries found, cheapest first.
   *
   * @param floor no itinerary is cheaper; infinite if there is none
   * @param all whether the demand has no other itinerary
   */
  record Found(List<Priced> cheapest, double floor, boolean all) {
    List<Itinerary> itineraries() {
      return cheapest.stream().map(Priced::itinerary).toList();
    }
  }

  private record Step(int service, double paid, double promise) {}

  private final Problem problem;
  private final Tariff tariff;
  private final int index;
  private final Demand demand;
  private final int wanted;
  private final double[][] onward;
  private final boolean[] visited;
  private final List<Integer> legs = new ArrayList<>();
  private final PriorityQueue<Priced> best =
      new PriorityQueue<>(Comparator.comparingDouble(Priced::price).reversed());
  private int steps;

  private ItineraryFinder(Problem problem, Tariff tariff, int index, int wanted) {
    this.problem = problem;
    this.tariff = tariff;
    this.index = index;
    this.wanted = wanted;
    demand = problem.demand(index);
    visited = new boolean[problem.yards().size()];
    onward = cheapestWalks();
  }

  static Found find(Problem problem, Tariff tariff, int demand, int wanted) {
    return new ItineraryFinder(problem, tariff, demand, wanted).search();
  }

  /** The least fare from each yard to the destination, for each number of legs left. */
  private double[][] cheapestWalks() {
    double[][] walks = new double[problem.maxLegs()][];
    walks[0] = new double[visited.length];
    Arrays.fill(walks[0], Double.POSITIVE_INFINITY);
    walks[0][demand.to()] = 0;
    for (int left = 1; left < walks.length; left++) {
      walks[left] = walks[left - 1].clone();
      for (int s = 0; s < problem.services().size(); s++) {
        Service service = problem.service(s);
        if (service.from() != demand.to() && service.from() != demand.from()) {
          double fare = tariff.fare(s, demand.wagonTonnes()) + walks[left - 1][service.to()];
          if (fare < walks[left][service.from()]) {
            walks[left][service.from()] = fare;
          }
        }
      }
    }
    return walks;
  }

  private Found search() {
    visited[demand.from()] = true;
    List<Step> first = stepsFrom(demand.from(), tariff.entry(demand));
    follow(first);
    List<Priced> found = best.stream().sorted(Comparator.comparingDouble(Priced::price)).toList();
    if (steps > MAX_STEPS) {
      return new Found(found, first.get(0).promise(), false);
    }
    double floor = found.isEmpty() ? Double.POSITIVE_INFINITY : found.get(0).price();
    return new Found(found, floor, found.size() < wanted);
  }

  private List<Step> stepsFrom(int yard, double paid) {
    double[] rest = onward[onward.length - legs.size() - 1];
    double cutoff = cutoff();
    List<Step> next = new ArrayList<>();
    for (int s : problem.leaving(yard)) {
      int to = problem.service(s).to();
      double total = paid + tariff.fare(s, demand.wagonTonnes());
      if (!visited[to] && total + rest[to] < cutoff) {
        total += newTolls(s);
        next.add(new Step(s, total, total + rest[to]));
      }
    }
    next.sort(Comparator.comparingDouble(Step::promise));
    return next;
  }

  private double newTolls(int service) {
    double sum = 0;
    for (Tariff.Toll toll : tariff.tolls(index)) {
      boolean due = toll.services().get(service);
      for (int i = 0; due && i < legs.size(); i++) {
        due = !toll.services().get(legs.get(i));
      }
      sum += due ? toll.amount() : 0;
    }
    return sum;
  }

  private void follow(List<Step> choices) {
    for (Step step : choices) {
      if (step.promise() >= cutoff() || ++steps > MAX_STEPS) {
        return;
      }
      int yard = problem.service(step.service()).to();
      legs.add(step.service());
      if (yard == demand.to()) {
        best.add(new Priced(new Itinerary(index, legs), step.paid()));
        if (best.size() > wanted) {
          best.remove();
        }
      } else {
        visited[yard] = true;
        follow(stepsFrom(yard, step.paid()));
        visited[yard] = false;
      }
      legs.remove(legs.size() - 1);
    }
  }

  private double cutoff() {
    return best.size() < wanted ? Double.POSITIVE_INFINITY : best.element().price();
  }
}
