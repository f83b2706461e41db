package org.railcap.traffic;

import java.time.LocalDate;
import java.util.List;

/**
 * One journey of a train. Any figure that the records do not give is NaN.
 *
 * @param date the day on which it began
 * @param legs none if it was seen at one station only
 */
public record Run(LocalDate date, List<Visit> visits, List<Leg> legs, List<Flaw.At> flaws) {
  /**
   * The train at a station. A record with one time is a train passing, and gives both.
   *
   * @param arrive seconds
   * @param lateIn minutes behind the planned arrival
   */
  public record Visit(
      Sighting sighting, double arrive, double depart, double lateIn, double lateOut) {}

  /** From one record to the next, over one block or several. */
  public record Leg(Visit from, Way way, double minutes, Consist consist) {}

  public Visit origin() {
    return visits.get(0);
  }

  public Visit destination() {
    return visits.get(visits.size() - 1);
  }

  /** In ISO 8601; empty if unknown. */
  public String departure(Clock clock) {
    return clock.text(origin().depart(), origin().sighting().last());
  }

  public String arrival(Clock clock) {
    return clock.text(destination().arrive(), destination().sighting().first());
  }

  public double lengthKm() {
    return legs.stream().mapToDouble(leg -> leg.way().lengthKm()).sum();
  }

  /** From the first departure to the last arrival. */
  public double travelMinutes() {
    return (destination().arrive() - origin().depart()) / 60;
  }

  /** Standing at the stations between. */
  public double stopMinutes() {
    return visits.subList(1, visits.size() - 1).stream()
        .mapToDouble(visit -> (visit.depart() - visit.arrive()) / 60)
        .sum();
  }
}
