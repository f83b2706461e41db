package org.railcap.metro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The plain way to plan: try every pattern, find its earliest times by repeated relaxation, and let
 * the checker and the replay judge it. It uses nothing from the searches.
 */
final class Exhaustive {
  private final Recovery recovery;

  Exhaustive(Recovery recovery) {
    this.recovery = recovery;
  }

  /** Every plan without deliberate holds. */
  List<Replayed> allPlans() {
    List<Replayed> plans = List.of(replay(List.of()));
    for (int trip = 0; trip < recovery.trips().size(); trip++) {
      plans = plans.stream().flatMap(plan -> extensions(plan).stream()).toList();
    }
    return plans;
  }

  /** The sequential method, by trying every pattern of each trip. */
  Replayed sequential(double slack) {
    Replayed plan = replay(List.of());
    for (int trip = 0; trip < recovery.trips().size(); trip++) {
      List<Replayed> options = extensions(plan);
      double fastest = options.stream().mapToDouble(Exhaustive::end).min().orElseThrow();
      plan =
          options.stream()
              .filter(option -> end(option) <= fastest + slack + Plan.TIE)
              .min(
                  Comparator.comparingLong((Replayed o) -> Math.round(o.crowding().left() * 1e6))
                      .thenComparingDouble(Exhaustive::end))
              .orElseThrow();
    }
    return plan;
  }

  /** The plans that add the next trip, with each pattern that the checker accepts. */
  private List<Replayed> extensions(Replayed plan) {
    List<List<Visit>> before = plan.timetable().trips();
    Trip trip = recovery.trips().get(before.size());
    int first = recovery.line().position(trip.heading(), trip.firstStation());
    List<Replayed> plans = new ArrayList<>();
    for (int skips = 0; skips < 1 << Math.max(0, recovery.line().size() - first - 2); skips++) {
      if (Integer.bitCount(skips) <= recovery.rules().maxSkips()) {
        List<List<Visit>> trips = new ArrayList<>(before);
        trips.add(earliest(before, trip, first, skips << 1));
        if (TimetableChecker.check(upTo(trips.size()), new Timetable(trips)).isEmpty()) {
          plans.add(replay(trips));
        }
      }
    }
    return plans;
  }

  private List<Visit> earliest(List<List<Visit>> before, Trip trip, int first, int skipBits) {
    Rules rules = recovery.rules();
    double[] arrive = earliestArrivals(before, trip, first);
    double[] depart = new double[arrive.length];
    for (int round = 0; round <= 2 * arrive.length; round++) {
      for (int i = 0; i < arrive.length; i++) {
        int stop = 1 - (skipBits >> i & 1);
        depart[i] = Math.max(depart[i], arrive[i] + stop * rules.minDwell());
        arrive[i] = Math.max(arrive[i], depart[i] - stop * rules.maxDwell());
        if (i + 1 < arrive.length) {
          int stops = stop + 1 - (skipBits >> (i + 1) & 1);
          double run =
              recovery.line().runSeconds(trip.heading(), first + i) + stops * rules.accel();
          arrive[i + 1] = Math.max(arrive[i + 1], depart[i] + run);
          depart[i] = Math.max(depart[i], arrive[i + 1] - run);
        }
      }
    }
    List<Visit> visits = new ArrayList<>();
    for (int i = 0; i < arrive.length; i++) {
      int station = recovery.line().station(trip.heading(), first + i);
      visits.add(new Visit(station, arrive[i], depart[i], (skipBits >> i & 1) == 0));
    }
    return visits;
  }

  private double[] earliestArrivals(List<List<Visit>> before, Trip trip, int first) {
    double[] arrive = new double[recovery.line().size() - first];
    Arrays.fill(arrive, trip.ready());
    for (int k = 0; k < before.size(); k++) {
      Trip other = recovery.trips().get(k);
      for (Visit visit : before.get(k)) {
        if (other.vehicle().equals(trip.vehicle())) {
          arrive[0] = Math.max(arrive[0], visit.depart() + recovery.rules().turnaround());
        }
        if (other.heading() == trip.heading()) {
          int i = recovery.line().position(trip.heading(), visit.station()) - first;
          arrive[i] = Math.max(arrive[i], visit.depart() + recovery.rules().minHeadway());
        }
      }
    }
    return arrive;
  }

  private static double end(Replayed plan) {
    List<Visit> last = plan.timetable().trips().get(plan.timetable().trips().size() - 1);
    return last.get(last.size() - 1).depart();
  }

  private Replayed replay(List<List<Visit>> trips) {
    return PassengerReplay.of(upTo(trips.size()), new Timetable(trips));
  }

  private Recovery upTo(int trips) {
    return new Recovery(
        recovery.line(),
        recovery.rules(),
        recovery.time(),
        recovery.trips().subList(0, trips),
        recovery.waiting(),
        recovery.demand());
  }
}
