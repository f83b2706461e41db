package org.railcap.station;

import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.railcap.bench.Benchmark;
import org.railcap.process.station.StationCapacity;
import org.railcap.testing.Job;

/** Synthetic stations, each with 4 train types and 20 movements over 30 switches. */
public final class StationBenchmark implements Benchmark {
  @Override
  public String title() {
    return "StationCapacity";
  }

  @Override
  public List<Case> cases() {
    return List.of(
        new Case("1,000 stations", "", 512, () -> prepare(1_000)),
        new Case("10,000 stations", "", 512, () -> prepare(10_000)));
  }

  private static Callable<String> prepare(int size) {
    Random random = new Random(1);
    StringBuilder stations = new StringBuilder("station,rd_tracks\n");
    StringBuilder traffic = new StringBuilder("station,type,trains,minutes,fixed\n");
    StringBuilder movements = new StringBuilder("station,switches,trains,minutes\n");
    for (int i = 0; i < size; i++) {
      stations.append("S" + i + ",5\n");
      for (int type = 0; type < 4; type++) {
        traffic.append(
            "S" + i + ",T" + type + ",10," + (20 + random.nextInt(90)) + "," + (type == 0) + "\n");
      }
      for (int movement = 0; movement < 20; movement++) {
        int at = random.nextInt(28);
        movements.append("S" + i + "," + at + "|" + (at + 1) + "|" + (at + 2) + ",12,6\n");
      }
    }
    Job job =
        Job.of(new StationCapacity())
            .csv("stations", stations.toString())
            .csv("traffic", traffic.toString())
            .csv("movements", movements.toString());
    return () -> job.runTimed().table("switchGroups").size() + " switch groups";
  }
}
