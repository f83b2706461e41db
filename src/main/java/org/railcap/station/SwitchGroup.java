package org.railcap.station;

import java.util.Comparator;
import java.util.List;

/** Switches that serve one movement at a time, with every movement that uses any of them. */
public record SwitchGroup(String name, List<String> switches, List<Occupation> movements) {
  /** Puts 2 before 10. */
  static final Comparator<String> NAME_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  public SwitchGroup {
    switches = switches.stream().distinct().sorted(NAME_ORDER).toList();
  }

  /** The mean minutes of a movement; NaN if none is made. */
  public double meanMinutes() {
    return Occupation.minutes(movements) / Occupation.trains(movements);
  }

  /** In movements; the capacity is NaN if none is made. */
  public Load load(Period period) {
    return new Load(Occupation.trains(movements), Period.fitting(period.usable(1), movements));
  }
}
