package org.railcap.route;

import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.railcap.bench.Benchmark;
import org.railcap.process.route.RouteCapacity;
import org.railcap.testing.Job;

/** Synthetic routes of 50 blocks along one line, with rated stations and a fleet for each. */
public final class RouteBenchmark implements Benchmark {
  private static final int ROUTE_BLOCKS = 50;

  @Override
  public String title() {
    return "RouteCapacity";
  }

  @Override
  public List<Case> cases() {
    return List.of(
        new Case("1,000 blocks, 100 routes", "", 512, () -> prepare(1_000)),
        new Case("10,000 blocks, 1,000 routes", "", 512, () -> prepare(10_000)));
  }

  private static Callable<String> prepare(int size) {
    Random random = new Random(1);
    StringBuilder blocks = new StringBuilder("from_stn,to_stn,length_km,capacity,frt_pairs\n");
    StringBuilder stations = new StringBuilder("station,capacity,residual\n");
    StringBuilder routes = new StringBuilder("route,from_stn,to_stn\n");
    StringBuilder fleet = new StringBuilder("route,resource,count,cycle_min\n");
    for (int i = 0; i < size; i++) {
      blocks.append("S" + i + ",S" + (i + 1) + ",15," + (12 + random.nextInt(30)) + ",10\n");
      stations.append("S" + i + ",90," + random.nextInt(60) + "\n");
    }
    for (int i = 0; i < size / 10; i++) {
      int from = random.nextInt(size - ROUTE_BLOCKS);
      routes.append("R" + i + ",S" + from + ",S" + (from + ROUTE_BLOCKS) + "\n");
      fleet.append("R" + i + ",locomotives,30,2900\n");
    }
    Job job =
        Job.of(new RouteCapacity())
            .csv("blocks", blocks.toString())
            .csv("stations", stations.toString())
            .csv("routes", routes.toString())
            .csv("fleet", fleet.toString());
    return () -> job.runTimed().table("limits").size() + " limits ranked";
  }
}
