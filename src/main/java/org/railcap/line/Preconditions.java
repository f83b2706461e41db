package org.railcap.line;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.railcap.fault.Refusal;
import org.railcap.limits.Limit;

/** Refuses problems that are too large or plainly impossible, and says why. */
public final class Preconditions {
  private static final double ROUNDING = 1e-9;

  private Preconditions() {}

  /** Throws a {@link Refusal} for the first thing that rules the problem out. */
  public static void check(LineProblem problem) {
    checkSize(problem);
    checkPeriod(problem.rules());
    double shares = problem.types().stream().mapToDouble(TrainType::minShare).sum();
    if (shares > 1 + ROUNDING) {
      throw Refusal.badInput(
          "the min_share values of trainTypes add up to "
              + text(shares)
              + ". Lower them so that they add up to 1 or less.");
    }
    List<TrainType> tooSlow = typesThatCannotRun(problem);
    for (TrainType type : tooSlow) {
      if (type.minShare() > 0 || tooSlow.size() == problem.types().size()) {
        throw Refusal.noPlan(whyItCannotRun(problem, type));
      }
    }
    for (TimetableChecker.Violation conflict : TimetableChecker.check(problem, List.of())) {
      throw Refusal.noPlan(
          "among the fixed trains, "
              + conflict.message()
              + ". Correct their times, or the tracks, sidings or headway.");
    }
  }

  /** The types of which not even one train fits in the period. */
  public static List<TrainType> typesThatCannotRun(LineProblem problem) {
    Grid grid = new Grid(problem);
    return IntStream.range(0, problem.types().size())
        .filter(
            type ->
                problem.rules().balanced()
                    ? !grid.flowsOf(type).stream().allMatch(grid::fits)
                    : grid.flowsOf(type).stream().noneMatch(grid::fits))
        .mapToObj(problem.types()::get)
        .toList();
  }

  private static String whyItCannotRun(LineProblem problem, TrainType type) {
    Rules rules = problem.rules();
    int index = problem.types().indexOf(type);
    double minutes =
        IntStream.range(0, problem.line().blocks().size())
            .filter(type::uses)
            .mapToObj(problem.line().blocks()::get)
            .mapToDouble(block -> block.minutes(index, type.origin() < type.destination()))
            .map(run -> rules.minutes(rules.runSteps(run)))
            .sum();
    return "the open period of "
        + text(rules.openMinutes())
        + " minutes is too short for a run of type "
        + type.name()
        + ", which takes "
        + text(minutes)
        + " minutes from "
        + problem.line().name(type.origin())
        + " to "
        + problem.line().name(type.destination())
        + ". Lengthen period, lower closedMinutes, or check the speed and the lengths.";
  }

  private static void checkSize(LineProblem problem) {
    Rules rules = problem.rules();
    double resources = 4.0 * problem.line().points().size();
    double steps = (rules.period() + rules.headway()) / rules.timeStep();
    double loads = 4 * Math.pow(problem.types().size(), 2);
    Limit.MODEL_SIZE.check(
        (long) (resources * Math.max(steps, loads)),
        "cells in the timetable grid (four for each station and time step; a longer timeStep"
            + " makes fewer)");
  }

  private static void checkPeriod(Rules rules) {
    if (rules.openMinutes() <= 0) {
      throw Refusal.badInput(
          "the line is closed for "
              + text(rules.closedMinutes())
              + " minutes of a period of "
              + text(rules.period())
              + ". Lower closedMinutes, or lengthen period.");
    }
    int cycle = rules.stepsDown(rules.period());
    if (rules.cyclic() && cycle != rules.stepsUp(rules.period())) {
      throw Refusal.badInput("a cyclic period must be a multiple of timeStep. Change one of them.");
    }
    int closed = cycle - rules.stepsDown(rules.openMinutes());
    if (rules.cyclic() && closed > 0 && closed <= rules.stepsUp(rules.headway())) {
      throw Refusal.badInput(
          "in a cyclic period the closure must be longer than headway. Raise closedMinutes, or set"
              + " it to 0.");
    }
  }

  private static String text(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(7))
        .stripTrailingZeros()
        .toPlainString();
  }
}
