package org.railcap.timetable;

import java.util.List;

/** A train with at least one leg, each starting where the one before ends and no earlier. */
public record Train(String name, String type, List<Leg> legs) {
  public Train {
    legs = List.copyOf(legs);
  }

  public double entry() {
    return legs.get(0).entry();
  }

  public double exit() {
    return legs.get(legs.size() - 1).exit();
  }

  public Train shifted(double minutes) {
    return withLegs(legs.stream().map(leg -> leg.shifted(minutes)).toList());
  }

  Train withLegs(List<Leg> newLegs) {
    return new Train(name, type, newLegs);
  }
}
