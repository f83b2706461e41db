package org.railcap.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railcap.line.Line;
import org.railcap.line.LineProblem;
import org.railcap.line.Rules;
import org.railcap.line.Train;
import org.railcap.line.TrainType;

/**
 * A number of trains by type, and the quick estimate of whether a section between two crossing
 * places carries them: they must fit on it one after another, between the earliest that one can
 * reach it and the latest that one can leave it.
 */
final class Traffic {
  private record Flow(boolean forward, int trains) {}

  private final LineProblem problem;
  private final Line line;
  private final Rules rules;
  private final List<Flow> flows = new ArrayList<>();

  /** By flow and point: the minutes that the flow runs on the blocks before the point. */
  private final List<double[]> minutesBefore = new ArrayList<>();

  private final List<Train.Leg> fixedLegs;

  private Traffic(LineProblem problem, int[] counts) {
    this.problem = problem;
    line = problem.line();
    rules = problem.rules();
    fixedLegs = problem.fixed().stream().flatMap(train -> train.legs().stream()).toList();
    for (int index = 0; index < counts.length; index++) {
      TrainType type = problem.types().get(index);
      int back = type.oneWay() ? 0 : counts[index] / 2;
      addFlow(index, type.origin() < type.destination(), counts[index] - back);
      addFlow(index, type.origin() > type.destination(), back);
    }
  }

  /** So many trains, if they can be made up of the least shares and the rest of one type. */
  static Optional<Traffic> of(LineProblem problem, int total, int fillingType) {
    int[] counts = new int[problem.types().size()];
    int spare = total;
    for (int type = 0; type < counts.length; type++) {
      counts[type] = problem.types().get(type).leastOf(total);
      counts[type] += paired(problem, type) ? counts[type] % 2 : 0;
      spare -= counts[type];
    }
    counts[fillingType] += spare;
    return spare < 0 || (paired(problem, fillingType) && spare % 2 == 1)
        ? Optional.empty()
        : Optional.of(new Traffic(problem, counts));
  }

  private static boolean paired(LineProblem problem, int type) {
    return problem.rules().balanced() && !problem.types().get(type).oneWay();
  }

  private void addFlow(int type, boolean forward, int trains) {
    if (trains > 0) {
      double[] minutes = new double[line.points().size()];
      for (int block = 0; block < line.blocks().size(); block++) {
        boolean used = problem.types().get(type).uses(block);
        minutes[block + 1] =
            minutes[block] + (used ? line.blocks().get(block).minutes(type, forward) : 0);
      }
      flows.add(new Flow(forward, trains));
      minutesBefore.add(minutes);
    }
  }

  /** Whether it fits between two points, with evenly spaced loops and so many tracks. */
  boolean fits(int from, int to, int loops, int tracks) {
    for (int piece = 0; piece <= loops; piece++) {
      Section section = new Section(from, to, piece, loops + 1);
      boolean fits =
          tracks == 1
              ? fitsOnTrack(section, true, true)
              : (fitsOnTrack(section, true, false) && fitsOnTrack(section, false, true));
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  /** One of some equal pieces of the line between two points. */
  private record Section(int from, int to, int piece, int pieces) {}

  private boolean fitsOnTrack(Section section, boolean forward, boolean back) {
    double held = 0;
    double head = Double.POSITIVE_INFINITY;
    double tail = Double.POSITIVE_INFINITY;
    for (int i = 0; i < flows.size(); i++) {
      Flow flow = flows.get(i);
      double[] minutes = minutesBefore.get(i);
      double run = (minutes[section.to()] - minutes[section.from()]) / section.pieces();
      if (run > 0 && (flow.forward() ? forward : back)) {
        double before = minutes[section.from()] + section.piece() * run;
        double after = minutes[minutes.length - 1] - before - run;
        head = Math.min(head, flow.forward() ? before : after);
        tail = Math.min(tail, flow.forward() ? after : before);
        held += flow.trains() * rules.minutes(rules.runSteps(run) + rules.stepsUp(rules.headway()));
      }
    }
    double idle = rules.cyclic() ? 0 : head + tail - rules.headway();
    return held == 0 || held + idle + heldByFixed(section, forward, back) <= rules.openMinutes();
  }

  private double heldByFixed(Section section, boolean forward, boolean back) {
    double held = 0;
    for (Train.Leg leg : fixedLegs) {
      boolean within = leg.block() >= section.from() && leg.block() < section.to();
      if (within && (leg.forward() ? forward : back)) {
        held += (leg.exit() - leg.entry()) / section.pieces();
        held += leg.block() == section.from() ? rules.headway() : 0;
      }
    }
    return held;
  }
}
