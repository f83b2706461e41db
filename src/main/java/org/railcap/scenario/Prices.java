package org.railcap.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Unit costs by the name of the item. A loop is priced by its size, or else from its parts. */
public record Prices(Map<String, Double> unitCosts) {
  private static final String TRACK_KM = "track_km";
  private static final String SIGNALLING = "signalling";
  private static final String BUILDING = "building";
  private static final String SIDING = "siding";
  private static final String SIGNAL = "signal";
  private static final String SPEED_KM = "speed_km";

  /** The items that have a name of their own; see also {@link #loopItem}. */
  public static final List<String> ITEMS =
      List.of(TRACK_KM, SIGNALLING, BUILDING, SIDING, SIGNAL, SPEED_KM);

  public Prices {
    unitCosts = Map.copyOf(unitCosts);
  }

  public static String loopItem(int sidings) {
    return "loop_" + sidings + (sidings == 1 ? "_siding" : "_sidings");
  }

  /** The item that would give a work a price. */
  public static String itemFor(Work work) {
    return switch (work.item()) {
      case LOOP -> loopItem((int) work.quantity());
      case SIDING -> SIDING;
      case SIGNAL -> SIGNAL;
      case TRACK_KM -> TRACK_KM;
      case SPEED_KM -> SPEED_KM;
    };
  }

  /** The cost of a work, if the unit costs give one. */
  public Optional<Double> of(Work work) {
    Optional<Double> listed = unit(itemFor(work));
    return switch (work.item()) {
      case LOOP -> listed.or(() -> loopFromParts(work.quantity()));
      case SIDING -> listed.or(this::sidingFromLoops).map(cost -> cost * work.quantity());
      case SIGNAL -> listed.or(() -> unit(SIGNALLING)).map(cost -> cost * work.quantity());
      case TRACK_KM, SPEED_KM -> listed.map(cost -> cost * work.quantity());
    };
  }

  private Optional<Double> loopFromParts(double sidings) {
    if (unit(SIGNALLING).isEmpty() && unit(BUILDING).isEmpty()) {
      return Optional.empty();
    }
    double site = unit(SIGNALLING).orElse(0.0) + unit(BUILDING).orElse(0.0);
    return unit(SIDING).map(siding -> site + sidings * siding);
  }

  private Optional<Double> sidingFromLoops() {
    return unit(loopItem(2))
        .flatMap(two -> unit(loopItem(1)).map(one -> two - one))
        .filter(difference -> difference >= 0);
  }

  private Optional<Double> unit(String item) {
    return Optional.ofNullable(unitCosts.get(item));
  }
}
