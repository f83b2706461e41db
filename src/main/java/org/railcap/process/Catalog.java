package org.railcap.process;

import java.util.List;
import java.util.Optional;
import org.railcap.frame.RailProcess;
import org.railcap.process.block.BlockCapacity;
import org.railcap.process.build.BuildBlocks;
import org.railcap.process.flow.NetworkCapacity;
import org.railcap.process.formation.TrainFormation;
import org.railcap.process.line.LineCapacity;
import org.railcap.process.metro.SkipStop;
import org.railcap.process.route.RouteCapacity;
import org.railcap.process.scenario.CompareScenarios;
import org.railcap.process.scenario.PlanUpgrades;
import org.railcap.process.station.StationCapacity;
import org.railcap.process.timetable.TimetableCapacity;
import org.railcap.process.traffic.TrafficStatistics;

/** All processes. Every front end offers exactly these. */
public final class Catalog {
  private static final List<RailProcess> PROCESSES =
      List.of(
          new BuildBlocks(),
          new TrafficStatistics(),
          new BlockCapacity(),
          new StationCapacity(),
          new RouteCapacity(),
          new LineCapacity(),
          new CompareScenarios(),
          new PlanUpgrades(),
          new TimetableCapacity(),
          new NetworkCapacity(),
          new TrainFormation(),
          new SkipStop());

  private Catalog() {}

  public static List<RailProcess> all() {
    return PROCESSES;
  }

  /** The process with this name, with or without the namespace. */
  public static Optional<RailProcess> find(String name) {
    return PROCESSES.stream()
        .filter(
            p -> p.declaration().identifier().equals(name) || p.declaration().name().equals(name))
        .findFirst();
  }
}
