package org.railcap.metro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.railcap.fault.Refusal;
import org.railcap.metro.Outcome.Point;
import org.railcap.solver.Budget;

/**
 * Chooses the stops and times of every trip after a disruption. The model is that of Gholamian,
 * Rescheduling urban trains by changing the skip-stop pattern under passenger congestion.
 */
public final class Planner {
  private final Courses courses;
  private final Plan allStop;
  private final double[] floor;

  private Planner(Recovery recovery) {
    courses = new Courses(recovery);
    allStop = Plan.allStop(courses);
    floor = LowerBound.fromEachTrip(courses);
  }

  /** Plans a recovery that has at least one trip. */
  public static Outcome plan(Recovery recovery, Request request, Budget budget) {
    Planner planner = new Planner(recovery);
    Outcome outcome =
        switch (request.method()) {
          case ALL_STOP -> planner.outcome(planner.allStop, List.of(planner.allStop), true);
          case SEQUENTIAL -> planner.sequential(request.slack(), budget);
          case LOOKAHEAD -> planner.lookahead(request, budget);
        };
    budget.checkCancelled();
    return outcome;
  }

  private Outcome sequential(double slack, Budget budget) {
    Sequential sequential = new Sequential(courses, budget);
    Plan chosen = sequential.plan(slack);
    boolean complete = sequential.complete();
    List<Plan> plans = new ArrayList<>(List.of(chosen, allStop));
    plans.addAll(sequential.ladder());
    return outcome(chosen, plans, complete);
  }

  private Outcome lookahead(Request request, Budget budget) {
    double maxTravel = request.maxTravel().orElse(allStop.travel());
    Lookahead search = new Lookahead(courses, allStop, floor, maxTravel, request.effort());
    List<Plan> plans = search.plans(budget);
    budget.checkCancelled();
    Plan chosen = Plan.best(plans, maxTravel).orElseThrow(() -> tooSlow(plans));
    return outcome(chosen, plans, search.complete());
  }

  private static Refusal tooSlow(List<Plan> plans) {
    return Refusal.outOfTime(
        String.format(
            Locale.ROOT,
            "no plan was found within maxTravel; the fastest takes %.0f seconds. Allow that much.",
            Math.ceil(plans.stream().mapToDouble(Plan::travel).min().orElseThrow())));
  }

  private Outcome outcome(Plan chosen, List<Plan> plans, boolean complete) {
    Replayed answer = check(chosen);
    Replayed baseline = chosen.equals(allStop) ? answer : check(allStop);
    List<Point> frontier = new ArrayList<>();
    for (Plan plan : undominated(chosen, plans)) {
      Replayed checked = plan.equals(chosen) ? answer : check(plan);
      frontier.add(
          new Point(
              plan.source().method(),
              plan.source().slack(),
              checked.crowding().left(),
              checked.travelSeconds(),
              checked.crowding().waitMinutes(),
              checked.timetable().skips(),
              plan.equals(chosen)));
    }
    return new Outcome(answer, baseline, frontier, floor[0], complete);
  }

  /** From fastest to least crowded; among equals the chosen plan stands for all. */
  private static List<Plan> undominated(Plan chosen, List<Plan> plans) {
    List<Plan> kept = new ArrayList<>(List.of(chosen));
    for (Plan plan : plans) {
      if (kept.stream().noneMatch(other -> other.covers(plan))) {
        kept.removeIf(plan::covers);
        kept.add(plan);
      }
    }
    kept.sort(Comparator.comparingDouble(Plan::travel));
    return kept;
  }

  private Replayed check(Plan plan) {
    Timetable timetable = Runs.of(courses, plan.orders()).timetable();
    List<TimetableChecker.Violation> broken = TimetableChecker.check(courses.recovery, timetable);
    if (!broken.isEmpty()) {
      throw new IllegalStateException("the timetable breaks a rule: " + broken.get(0));
    }
    Replayed replayed = PassengerReplay.of(courses.recovery, timetable);
    if (differ(replayed.crowding().left(), plan.left())
        || differ(replayed.travelSeconds(), plan.travel())) {
      throw new IllegalStateException("the replay does not give the figures of the search");
    }
    return replayed;
  }

  private static boolean differ(double replayed, double searched) {
    return Math.abs(replayed - searched) > 1e-3 + 1e-9 * Math.abs(replayed);
  }
}
