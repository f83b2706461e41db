package org.railcap.process.formation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.railcap.formation.Demand;
import org.railcap.formation.Planner;
import org.railcap.formation.Problem;
import org.railcap.frame.Call;
import org.railcap.frame.Declaration;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.process.common.BlockLayer;
import org.railcap.solver.Budget;
import org.railcap.table.Kind;
import org.railcap.table.Layer;

/**
 * The process that plans freight trains, their routes and their wagons with the {@link Planner}.
 */
public final class TrainFormation implements RailProcess {
  private static final Param<Integer> MAX_TRANSFERS =
      Param.of("maxTransfers", Kind.COUNT, 2, "How often a wagon may change trains.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "TrainFormation",
              "Freight train formation",
              "Decides which freight trains to run, over which routes, with whose wagons, and which"
                  + " orders to refuse.")
          .takes(Yards.INPUT, Tracks.INPUT, Demands.INPUT, Services.INPUT)
          .takes(Aims.METHOD, Aims.WEIGHTS, Aims.P, Aims.GOALS, Aims.SCALING)
          .takes(Demands.MAX_LOST_SHARE, MAX_TRANSFERS, Tracks.DAYS, Tracks.BASIS)
          .takes(Generator.inputs())
          .optimises()
          .returns(ScoreTables.SUMMARY, PlanTables.TRAINS, PlanTables.ITINERARIES)
          .returns(LoadTables.DEMANDS, ScoreTables.PAYOFF, LoadTables.BLOCKS, LoadTables.STATIONS)
          .returns(ScoreTables.OBJECTIVES, PlanTables.SERVICES)
          .example("--bundle test-data/formation-30 --method profit")
          .example("--bundle test-data/formation-5 --weights 3,1,1,1 --result payoff");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    Yards yards = new Yards(call);
    BlockLayer blocks = BlockLayer.read(call.get(Tracks.INPUT));
    Tracks tracks = new Tracks(call, blocks);
    List<Demand> demands = Demands.read(call, yards);
    Aims aims = new Aims(call);
    Function<Budget, Services> supply = supply(call, yards, blocks, demands);
    Solved solved =
        call.solve(
            budget -> {
              Services services = supply.apply(budget);
              Problem problem =
                  new Problem(
                      yards.all(),
                      tracks.all(),
                      services.model(yards),
                      demands,
                      call.get(MAX_TRANSFERS));
              return new Solved(services, problem, aims.solve(problem, budget));
            });

    PlanTables plan = new PlanTables(call, solved);
    List<String> faults =
        new Audit(solved.problem(), solved.services())
            .faults(
                ScoreTables.summary(call, aims.method(), solved),
                plan.trains(blocks, yards),
                plan.itineraries());
    if (!faults.isEmpty()) {
      throw new IllegalStateException("The plan failed its check: " + faults);
    }
    plan.services();
    ScoreTables.payoff(call, solved.result());
    ScoreTables.objectives(call, solved.result());
    LoadTables loads = new LoadTables(call, solved);
    loads.demands();
    loads.blocks(blocks);
    loads.stations(yards);
  }

  /** Given services are read at once; generating them is part of the search and of its time. */
  private static Function<Budget, Services> supply(
      Call call, Yards yards, BlockLayer blocks, List<Demand> demands) {
    Optional<Layer> given = call.find(Services.INPUT);
    if (given.isEmpty()) {
      Generator generator = new Generator(call, yards, blocks);
      return budget -> generator.generate(demands, budget);
    }
    Planner.checkSize(given.get().size(), demands.size(), 1);
    call.progress(0, "Finding the routes of the services");
    Services services = Services.read(given.get(), yards, blocks);
    return budget -> services;
  }
}
