package org.railcap.metro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railcap.metro.Crowding.Exchange;
import org.railcap.metro.Demand.Flow;

/**
 * Moves passengers through a finished timetable, one queue per journey, in the plainest way. Every
 * reported figure comes from here; it shares no code with the simulator that the searches use.
 */
final class PassengerReplay {
  private final Recovery recovery;
  private final int stations;
  private final double[][] queue;
  private final double[][] countedUntil;
  private double entered;
  private double delivered;

  private PassengerReplay(Recovery recovery) {
    this.recovery = recovery;
    stations = recovery.line().size();
    queue = new double[stations][stations];
    countedUntil = new double[stations][stations];
    for (double[] row : countedUntil) {
      Arrays.fill(row, recovery.time());
    }
    recovery.waiting().forEach((journey, people) -> queue[journey.from()][journey.to()] = people);
    entered = queued();
  }

  /**
   * Replays a timetable that has passed {@link TimetableChecker}.
   *
   * @throws IllegalStateException if anyone was created or lost, or a train is overfull
   */
  static Replayed of(Recovery recovery, Timetable timetable) {
    PassengerReplay replay = new PassengerReplay(recovery);
    List<List<Exchange>> trips = new ArrayList<>();
    Map<String, Double> travel = new HashMap<>();
    for (int i = 0; i < recovery.trips().size(); i++) {
      Trip trip = recovery.trips().get(i);
      List<Visit> visits = timetable.trips().get(i);
      trips.add(replay.run(trip, visits));
      travel.put(trip.vehicle(), visits.get(visits.size() - 1).depart() - recovery.time());
    }
    double unserved = replay.queued();
    if (Math.abs(replay.entered - replay.delivered - unserved) > 1e-6 * (1 + replay.entered)) {
      throw new IllegalStateException("passengers were created or lost");
    }
    double travelSeconds = travel.values().stream().mapToDouble(Double::doubleValue).sum();
    return new Replayed(timetable, new Crowding(trips), travelSeconds, replay.delivered, unserved);
  }

  private List<Exchange> run(Trip trip, List<Visit> visits) {
    double[] onboard = new double[stations];
    trip.riders().forEach((station, people) -> onboard[station] = people);
    entered += trip.load();
    List<Exchange> exchanges = new ArrayList<>();
    for (int i = 0; i < visits.size(); i++) {
      Exchange exchange = serve(visits.get(i), visits.subList(i + 1, visits.size()), onboard);
      if (exchange.load() > Math.max(recovery.rules().capacity(), trip.load()) + 1e-6) {
        throw new IllegalStateException("trip " + trip.name() + " is overfull");
      }
      exchanges.add(exchange);
    }
    return exchanges;
  }

  private Exchange serve(Visit visit, List<Visit> later, double[] onboard) {
    int here = visit.station();
    double waitSeconds = 0;
    for (Visit destination : later) {
      waitSeconds += admit(here, destination.station(), visit.depart());
    }
    double waiting = queued(here, later);
    double alighted = 0;
    double boarded = 0;
    if (visit.stops()) {
      delivered += onboard[here];
      alighted = onboard[here] + putOff(here, later, onboard);
      onboard[here] = 0;
      boarded = board(here, later, onboard);
    }
    return new Exchange(
        here, waiting, alighted, boarded, queued(here, later), sum(onboard), waitSeconds);
  }

  /** Lets people join a queue up to a time, and returns the seconds spent in it meanwhile. */
  private double admit(int from, int to, double until) {
    double since = countedUntil[from][to];
    double waitSeconds = queue[from][to] * (until - since);
    for (Flow flow : recovery.demand().flows(new Journey(from, to))) {
      double people = flow.between(since, until);
      if (people > 0) {
        double meanArrival = (Math.max(since, flow.start()) + Math.min(until, flow.end())) / 2;
        waitSeconds += people * (until - meanArrival);
        queue[from][to] += people;
        entered += people;
      }
    }
    countedUntil[from][to] = until;
    return waitSeconds;
  }

  /** Riders for the stations that are skipped next change to the queues here. */
  private double putOff(int here, List<Visit> later, double[] onboard) {
    double people = 0;
    for (int i = 0; i < later.size() && !later.get(i).stops(); i++) {
      int skipped = later.get(i).station();
      people += onboard[skipped];
      queue[here][skipped] += onboard[skipped];
      onboard[skipped] = 0;
    }
    return people;
  }

  private double board(int here, List<Visit> later, double[] onboard) {
    double wishing = 0;
    for (Visit visit : later) {
      wishing += visit.stops() ? queue[here][visit.station()] : 0;
    }
    double room = Math.max(0, recovery.rules().capacity() - sum(onboard));
    double share = wishing > room ? room / wishing : 1;
    for (Visit visit : later) {
      if (visit.stops()) {
        double people = share * queue[here][visit.station()];
        onboard[visit.station()] += people;
        queue[here][visit.station()] -= people;
      }
    }
    return share * wishing;
  }

  private double queued(int here, List<Visit> later) {
    double people = 0;
    for (Visit visit : later) {
      people += queue[here][visit.station()];
    }
    return people;
  }

  private double queued() {
    return Arrays.stream(queue).mapToDouble(PassengerReplay::sum).sum();
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
