package org.railcap.process;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railcap.frame.RailProcess;

/** All processes. Every front end offers exactly these. */
public final class Catalog {
  private static final List<RailProcess> PROCESSES =
      Stream.of(
              "build.BuildBlocks",
              "traffic.TrafficStatistics",
              "block.BlockCapacity",
              "station.StationCapacity",
              "route.RouteCapacity",
              "line.LineCapacity",
              "scenario.CompareScenarios",
              "scenario.PlanUpgrades",
              "timetable.TimetableCapacity",
              "flow.NetworkCapacity",
              "formation.TrainFormation",
              "metro.SkipStop")
          .flatMap(Catalog::load)
          .toList();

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

  private static Stream<RailProcess> load(String name) {
    try {
      return Stream.of(
          Class.forName("org.railcap.process." + name)
              .asSubclass(RailProcess.class)
              .getConstructor()
              .newInstance());
    } catch (ReflectiveOperationException e) {
      return Stream.empty();
    }
  }
}
