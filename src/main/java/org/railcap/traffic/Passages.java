package org.railcap.traffic;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.railcap.network.Block;

/** What was observed of some trains over a block. */
public final class Passages {
  private final Map<LocalDate, Integer> byDay = new HashMap<>();
  private final Mean timed = new Mean();
  private final Mean apportioned = new Mean();
  private final Mean tonnes = new Mean();
  private final Mean metres = new Mean();
  private int trains;

  /** Several lots as one. */
  public static Passages of(Stream<Passages> lots) {
    Passages all = new Passages();
    lots.forEach(
        lot -> {
          lot.byDay.forEach((day, count) -> all.byDay.merge(day, count, Integer::sum));
          all.timed.addAll(lot.timed);
          all.apportioned.addAll(lot.apportioned);
          all.tonnes.addAll(lot.tonnes);
          all.metres.addAll(lot.metres);
          all.trains += lot.trains;
        });
    return all;
  }

  void add(LocalDate day, Run.Leg leg, Block block) {
    Way way = leg.way();
    trains++;
    byDay.merge(day, 1, Integer::sum);
    if (way.steps().size() == 1) {
      timed.add(leg.minutes());
    } else {
      apportioned.add(leg.minutes() * block.lengthKm() / way.lengthKm());
    }
    tonnes.add(leg.consist().tonnes());
    metres.add(leg.consist().metres());
  }

  public int trains() {
    return trains;
  }

  /** Of the trains timed at both ends; failing those, of longer runs shared out by length. */
  public Mean minutes() {
    return isApportioned() ? apportioned : timed;
  }

  public boolean isApportioned() {
    return timed.count() == 0 && apportioned.count() > 0;
  }

  public Mean tonnes() {
    return tonnes;
  }

  public Mean metres() {
    return metres;
  }

  /** The trains of the busiest day over those of the mean day; NaN if there are none. */
  public double peakRatio(int days) {
    return (double) byDay.values().stream().max(Integer::compare).orElse(0) * days / trains;
  }
}
