package org.railcap.formation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small problems for tests, made by hand or from a seed. */
final class Problems {
  static final double NONE = Double.POSITIVE_INFINITY;

  private Problems() {}

  static Yard openYard(String name) {
    return new Yard(name, NONE, NONE, NONE);
  }

  /** Four yards with most services between them, tight limits and a few demands. */
  static Problem random(long seed, int demandCount, int mostWagons, int maxTransfers) {
    Random random = new Random(seed * 7919);
    List<Yard> yards = new ArrayList<>();
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int shunt = random.nextInt(mostWagons + 1);
      yards.add(
          new Yard("Y" + i, 2 + random.nextInt(4), shunt, shunt * (55.0 + random.nextInt(30))));
      tracks.add(new Track("T" + i, 2 + random.nextInt(5)));
    }
    List<Service> services = new ArrayList<>();
    for (int pair = 0; pair < 16; pair++) {
      if (pair / 4 != pair % 4 && random.nextInt(4) > 0) {
        List<Train> routes =
            Stream.generate(() -> train(random, mostWagons)).limit(1 + random.nextInt(2)).toList();
        services.add(new Service("S" + pair, pair / 4, pair % 4, 3 + random.nextInt(12), routes));
      }
    }
    List<Demand> demands = new ArrayList<>();
    for (int k = 0; k < demandCount; k++) {
      int from = random.nextInt(4);
      int wagons = mostWagons / 2 + random.nextInt(mostWagons / 2 + 1);
      demands.add(
          new Demand(
              "D" + k,
              from,
              (from + 1 + random.nextInt(3)) % 4,
              wagons,
              45.5 + random.nextInt(40),
              20.25 + random.nextInt(60),
              random.nextInt(9),
              wagons * (3 + random.nextInt(8)) / 10));
    }
    return new Problem(yards, tracks, services, demands, maxTransfers);
  }

  private static Train train(Random random, int mostWagons) {
    int most = Math.max(2, mostWagons / 3) + random.nextInt(1 + mostWagons / 2);
    return new Train(
        List.of(random.nextInt(4)),
        most * (5 + random.nextInt(25)),
        Math.max(1, most / 3) + random.nextInt(1 + most / 2),
        most,
        most * (55 + random.nextInt(30)));
  }

  /** Every loop-free itinerary of a demand, by plain recursion. */
  static List<Itinerary> itineraries(Problem problem, int demand) {
    return onward(problem, demand, List.of(problem.demand(demand).from()), List.of()).toList();
  }

  private static Stream<Itinerary> onward(
      Problem problem, int demand, List<Integer> yards, List<Integer> legs) {
    int at = yards.get(yards.size() - 1);
    if (at == problem.demand(demand).to()) {
      return Stream.of(new Itinerary(demand, legs));
    }
    return IntStream.range(0, legs.size() > problem.maxTransfers() ? 0 : problem.services().size())
        .filter(s -> problem.service(s).from() == at && !yards.contains(problem.service(s).to()))
        .boxed()
        .flatMap(s -> onward(problem, demand, with(yards, problem.service(s).to()), with(legs, s)));
  }

  static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
