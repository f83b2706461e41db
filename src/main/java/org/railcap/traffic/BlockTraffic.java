package org.railcap.traffic;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.railcap.network.Route;

/** The trains over each block, by direction and type. A run counts on the day that it began. */
public final class BlockTraffic {
  private final Map<Route.Step, Map<String, Passages>> bySteps = new HashMap<>();

  public void add(Run run) {
    for (Run.Leg leg : run.legs()) {
      for (Route.Step step : leg.way().steps()) {
        bySteps
            .computeIfAbsent(step, s -> new TreeMap<>())
            .computeIfAbsent(leg.consist().type(), type -> new Passages())
            .add(run.date(), leg, step.block());
      }
    }
  }

  /** By type, in the order of the alphabet. */
  public Map<String, Passages> over(Route.Step step) {
    return Collections.unmodifiableMap(bySteps.getOrDefault(step, Map.of()));
  }
}
