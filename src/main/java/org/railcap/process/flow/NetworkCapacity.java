package org.railcap.process.flow;

import java.util.Set;
import org.railcap.flow.FlowPlan;
import org.railcap.flow.FlowProblem;
import org.railcap.flow.FlowSearch;
import org.railcap.frame.Call;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.RailProcess;
import org.railcap.process.common.BlockLayer;
import org.railcap.solver.Budget;
import org.railcap.solver.Status;

/** The process that finds how many more trains a network can carry between given stations. */
public final class NetworkCapacity implements RailProcess {
  private static final Declaration DECLARATION =
      Declaration.of(
              "NetworkCapacity",
              "Spare network capacity",
              "Finds how many more trains fit between given stations in the residual capacity of"
                  + " the blocks, on which paths, which blocks bind, and what a closure costs.")
          .takes(Request.BLOCKS, Request.FLOWS, Request.MAX_DETOUR, Request.CLOSED_BLOCKS)
          .optimises()
          .returns(Report.FLOWS, Report.BLOCKS, Report.PATHS, Report.SUMMARY)
          .example("--bundle test-data/freight-network")
          .example("--bundle test-data/freight-network --closed-blocks Ford-Summit --max-detour 2");

  /** The plan, and the one that was found with no block closed. */
  record Plans(FlowPlan actual, FlowPlan opened) {
    /** What runs despite the closures also runs without them, so a closure never shows a gain. */
    FlowPlan allOpen() {
      return opened.value() > actual.value() ? opened : actual;
    }

    boolean bothProved() {
      return actual.status() == Status.OPTIMAL && opened.status() == Status.OPTIMAL;
    }
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    Request request = new Request(call, BlockLayer.read(call.get(Request.BLOCKS)));
    Plans plans = call.solve(budget -> solve(request, budget));
    if (!request.closed().isEmpty() && !plans.bothProved()) {
      call.warn(
          Common.TIME_LIMIT,
          "The plans with and without the closures are not both proved best, so lost and lost_value"
              + " are estimates. Raise timeLimit.");
    }
    new Report(call, request, plans).write();
  }

  private static Plans solve(Request request, Budget budget) {
    FlowProblem problem = request.problem(request.closed());
    if (request.closed().isEmpty()) {
      FlowPlan plan = FlowSearch.solve(problem, budget);
      return new Plans(plan, plan);
    }
    FlowPlan actual = FlowSearch.solve(problem, budget.share(0.5));
    return new Plans(actual, FlowSearch.solve(request.problem(Set.of()), budget));
  }
}
