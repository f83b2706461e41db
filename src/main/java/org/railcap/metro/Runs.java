package org.railcap.metro;

import java.util.Arrays;
import java.util.List;

/** One {@link Run} for each trip, and what each of them depends on. */
final class Runs {
  private final Courses courses;
  private final Run[] runs;

  /** Stands in for the trip ahead of the first: it left long ago and took nobody. */
  private final Run nobody;

  Runs(Courses courses) {
    this.courses = courses;
    runs = new Run[courses.size()];
    Arrays.setAll(runs, trip -> new Run(courses.get(trip), courses.rules));
    nobody = new Run(courses.get(0), courses.rules);
  }

  /** All trips simulated under the given orders. */
  static Runs of(Courses courses, List<Orders> orders) {
    Runs runs = new Runs(courses);
    for (int trip = 0; trip < courses.size(); trip++) {
      runs.simulate(trip, orders.get(trip));
    }
    return runs;
  }

  Run get(int trip) {
    return runs[trip];
  }

  /** Puts another run in the place of a trip, and returns the one that was there. */
  Run replace(int trip, Run run) {
    Run old = runs[trip];
    runs[trip] = run;
    return old;
  }

  Run ahead(int trip) {
    int ahead = courses.get(trip).ahead;
    return ahead == Course.NONE ? nobody : runs[ahead];
  }

  /** Times a trip after those that it depends on. */
  Run time(int trip, Orders orders) {
    int previous = courses.get(trip).previous;
    double vehicleLeft = previous == Course.NONE ? Double.NEGATIVE_INFINITY : runs[previous].end();
    runs[trip].time(orders, ahead(trip), vehicleLeft);
    return runs[trip];
  }

  /** Times a trip and carries its passengers. */
  void simulate(int trip, Orders orders) {
    time(trip, orders).carry(ahead(trip), Double.POSITIVE_INFINITY);
  }

  Plan plan(Plan.Source source) {
    Orders[] orders = new Orders[runs.length];
    double left = 0;
    double travel = 0;
    for (int trip = 0; trip < runs.length; trip++) {
      Run run = runs[trip];
      orders[trip] = run.orders;
      left += run.left;
      travel += run.course.next == Course.NONE ? run.end() - courses.recovery.time() : 0;
    }
    return new Plan(source, Arrays.asList(orders), left, travel);
  }

  Timetable timetable() {
    return new Timetable(
        Arrays.stream(runs).map(run -> run.visits(courses.recovery.line())).toList());
  }
}
