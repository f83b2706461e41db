package org.railcap.flow;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.railcap.bench.Benchmark;
import org.railcap.process.flow.NetworkCapacity;
import org.railcap.solver.Budget;
import org.railcap.solver.Monitor;
import org.railcap.testing.Job;
import org.railcap.testing.Rows;

/**
 * NetworkCapacity from CSV on synthetic networks, beside the plain integer program. In a mesh every
 * station is a junction, which is far harder than any railway.
 */
public final class NetworkCapacityBenchmark implements Benchmark {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final int ROOM = 30;
  private static final int COMPARED_SECONDS = 8;

  @Override
  public String title() {
    return "NetworkCapacity";
  }

  @Override
  public List<Case> cases() {
    Supplier<FlowProblem> compared = () -> grid(14, 4, 30, NO_LIMIT);
    return List.of(
        process("15,000 blocks, 784 junctions, 1 flow", "2 s", 30, () -> grid(28, 10, 1, NO_LIMIT)),
        process("15,000-block mesh, 1 flow", "2 s", 30, () -> grid(87, 1, 1, NO_LIMIT)),
        process("15,000-block mesh, 1 flow, detour 1.3", "2 s", 30, () -> grid(87, 1, 1, 1.3)),
        process("150,000 blocks, 7,569 junctions, 1 flow", "", 30, () -> grid(87, 10, 1, NO_LIMIT)),
        process(
            "15,000 blocks, 784 junctions, 50 flows, detour 1.3",
            "30 s, 2 GB",
            30,
            () -> grid(28, 10, 50, 1.3)),
        process("15,000-block mesh, 50 flows", "30 s, 2 GB", 30, () -> grid(87, 1, 50, NO_LIMIT)),
        process("1,456 blocks, 30 flows, 8 s allowed", "", COMPARED_SECONDS, compared),
        new Case(
            "The same as an arc-flow program in SCIP",
            "",
            2048,
            () -> () -> plain(compared.get())));
  }

  private static FlowProblem grid(int side, int blocksPerLine, int flows, double maxDetour) {
    return SyntheticNetwork.grid(side, blocksPerLine, ROOM, flows, maxDetour, 1);
  }

  private static Case process(
      String name, String target, int seconds, Supplier<FlowProblem> problem) {
    return new Case(
        name,
        target,
        2048,
        () -> {
          Job job = job(problem.get()).with("timeLimit", seconds);
          return () -> {
            Rows.One summary = Rows.of(job.runTimed(), "summary").get(0);
            return String.format(
                Locale.ROOT,
                "value %s, bound %s, %s",
                summary.text("value"),
                summary.text("bound"),
                summary.text("status"));
          };
        });
  }

  private static String plain(FlowProblem problem) {
    ArcFlowModel model =
        ArcFlowModel.solve(problem, Budget.timed(COMPARED_SECONDS, 1, 1, Monitor.SILENT));
    return "value " + Math.round(model.value()) + (model.proved() ? ", optimal" : ", not proved");
  }

  private static Job job(FlowProblem problem) {
    String blocks =
        problem.links().stream()
            .map(link -> link.from() + "," + link.to() + "," + link.km() + "," + link.capacity())
            .collect(Collectors.joining("\n", "from_stn,to_stn,length_km,residual\n", "\n"));
    String flows =
        problem.flows().stream()
            .map(flow -> flow.from() + "," + flow.to() + "," + flow.weight())
            .collect(Collectors.joining("\n", "from_stn,to_stn,weight\n", "\n"));
    Job job = Job.of(new NetworkCapacity()).csv("blocks", blocks).csv("flows", flows);
    double detour = problem.flows().get(0).maxDetour();
    return Double.isFinite(detour) ? job.with("maxDetour", detour) : job;
  }
}
