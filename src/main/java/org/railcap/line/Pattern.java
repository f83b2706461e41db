package org.railcap.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The shape of a {@link Rhythm}, whatever its number of trains. A beat is the time from one train
 * to the next of the same direction.
 *
 * @param groups for each flow, where in the day its trains run
 * @param pace the beats that the longest block takes
 * @param offset the beats by which one direction starts before the other
 * @param pairs whether two trains of one direction may stand at a point with two sidings
 */
record Pattern(List<Group> groups, double pace, double offset, boolean pairs) {
  private static final double ONE_WAY_AT_A_TIME = 1e7;

  /** The middle and the length of a part of the day, as fractions of it. */
  record Group(double centre, double spread) {}

  /** Each type runs all day, or as one flight no closer than {@code margin} to the day's ends. */
  static Pattern any(Grid grid, double margin, SplittableRandom random) {
    // What suits one direction suits the other backwards in time, unless they hinder each other.
    boolean mirrored = random.nextInt(3) == 0;
    List<Group> groups = new ArrayList<>();
    for (int type = 0; type < grid.problem.types().size(); type++) {
      boolean allDay = random.nextBoolean();
      double at = allDay ? 0.5 : random.nextDouble(margin, 1 - margin);
      for (Flow flow : grid.flowsOf(type)) {
        groups.add(new Group(mirrored && flow.forward ? 1 - at : at, allDay ? 1 : 0));
      }
    }
    double offset = random.nextInt(8) > 0 ? random.nextDouble(-1, 1) : ONE_WAY_AT_A_TIME;
    double pace = random.nextBoolean() ? 0.5 : random.nextDouble(0.3, 0.7);
    return new Pattern(groups, pace, offset, random.nextInt(8) == 0);
  }

  /** This pattern with one thing changed a little. */
  Pattern varied(Grid grid, SplittableRandom random) {
    double change = (random.nextDouble() - 0.5) * random.nextDouble();
    Flow flow = grid.flows.get(random.nextInt(groups.size()));
    return switch (random.nextInt(4)) {
      case 0 -> new Pattern(groups, Math.max(0.1, Math.min(1, pace + change / 2)), offset, pairs);
      case 1 -> new Pattern(groups, pace, offset + 4 * change, pairs);
      case 2 -> moved(List.of(flow), change / 4);
      default -> moved(grid.flowsOf(flow.type), change);
    };
  }

  private Pattern moved(List<Flow> flows, double by) {
    List<Group> changed = new ArrayList<>(groups);
    for (Flow flow : flows) {
      Group group = groups.get(flow.index);
      changed.set(flow.index, new Group(group.centre() + by, group.spread()));
    }
    return new Pattern(changed, pace, offset, pairs);
  }

  /** The flows of the trains of one direction, in their order, as a list that may be changed. */
  List<Flow> lineUp(Grid grid, int[] mix, boolean forward) {
    record Place(Flow flow, double at) {}
    List<Place> places = new ArrayList<>();
    for (Flow flow : grid.flows) {
      Group group = groups.get(flow.index);
      for (int i = 0; flow.forward == forward && i < mix[flow.index]; i++) {
        double within = (i + 0.5) / mix[flow.index] - 0.5;
        places.add(new Place(flow, group.centre() + within * group.spread()));
      }
    }
    places.sort(Comparator.comparingDouble(Place::at));
    return new ArrayList<>(places.stream().map(Place::flow).toList());
  }
}
