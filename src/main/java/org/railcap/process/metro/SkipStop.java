package org.railcap.process.metro;

import java.util.OptionalDouble;
import org.railcap.frame.Call;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.Param;
import org.railcap.frame.RailProcess;
import org.railcap.metro.Method;
import org.railcap.metro.Outcome;
import org.railcap.metro.Planner;
import org.railcap.metro.Recovery;
import org.railcap.metro.Request;
import org.railcap.metro.Rules;
import org.railcap.table.Kind;

/** The process that replans a metro line after a disruption with the {@link Planner}. */
public final class SkipStop implements RailProcess {
  private static final Param<Method> METHOD =
      Param.of(
          "method",
          Kind.choice(Method.class),
          Method.LOOKAHEAD,
          "Lookahead searches across trips and may hold trains; sequential settles one trip at a"
              + " time; all-stop skips nothing.");
  private static final Param<Double> SLACK =
      Param.optional(
          "slack",
          Kind.NON_NEGATIVE,
          "For sequential: seconds by which a trip may be slower than its fastest pattern; by"
              + " default the time of one stop.");
  private static final Param<Double> MAX_TRAVEL =
      Param.optional(
          "maxTravel",
          Kind.POSITIVE,
          "For lookahead: the most travel_s in seconds, such as a figure from the frontier; by"
              + " default that of all-stop.");
  private static final Param<Double> EFFORT =
      Param.of(
          "effort",
          Kind.between(0.01, 10_000),
          1.0,
          "For lookahead: how much to search, as a multiple of the usual few seconds; timeLimit"
              + " still ends it.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "SkipStop",
              "Metro recovery by skip-stop",
              "Chooses the stops and times of every metro trip after a disruption, so that fewer"
                  + " passengers are left on platforms, and compares the plan with stopping"
                  + " everywhere.")
          .takes(LineLayer.STATIONS, PassengerTables.DEMAND, TripTable.TRIPS)
          .takes(PassengerTables.WAITING, TripTable.ONBOARD, StateAtRecovery.RECOVERY)
          .takes(METHOD, SLACK)
          .takes(OperatingRules.inputs())
          .takes(LineLayer.MUST_STOP, LineLayer.SPEED)
          .takes(StateAtRecovery.derivingInputs())
          .takes(MAX_TRAVEL, EFFORT)
          .optimises()
          .returns(Summaries.SUMMARY, TripSheets.TIMETABLE, TripSheets.PATTERN, Summaries.FRONTIER)
          .returns(Summaries.STATIONS, Diagram.OUTPUT)
          .returns(TripTable.OUTPUT, PassengerTables.WAITING_OUTPUT, TripTable.ONBOARD_OUTPUT)
          .example("--bundle test-data/metro --recovery 08:00")
          .example(
              "--stations test-data/metro/stations.csv --demand test-data/metro/demand.csv"
                  + " --fleet-size 12 --normal-headway 420 --disruption-start 08:20 --recovery"
                  + " 08:45 --horizon-minutes 120 --result pattern");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Call call) {
    Rules rules = OperatingRules.read(call);
    LineLayer stations = LineLayer.read(call);
    Recovery recovery = StateAtRecovery.read(call, stations, rules);
    Request request = request(call, rules);
    Outcome outcome = call.solve(budget -> Planner.plan(recovery, request, budget));
    if (!outcome.complete()) {
      warnCutShort(call, request.method());
    }
    StateAtRecovery.warnOfMissedDemand(call, recovery, outcome.chosen().timetable().end());
    Summaries.write(call, stations, recovery, request.method(), outcome);
    TripSheets.write(call, recovery, outcome.chosen());
    Diagram.draw(call, recovery, outcome);
    TripTable.write(call, recovery);
    PassengerTables.writeWaiting(call, recovery);
  }

  private static Request request(Call call, Rules rules) {
    warnIfUnused(call, SLACK, Method.SEQUENTIAL);
    warnIfUnused(call, MAX_TRAVEL, Method.LOOKAHEAD);
    warnIfUnused(call, EFFORT, Method.LOOKAHEAD);
    return new Request(
        call.get(METHOD),
        call.find(SLACK).orElse(rules.stopSeconds()),
        call.find(MAX_TRAVEL).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        call.get(EFFORT));
  }

  private static void warnIfUnused(Call call, Param<Double> input, Method user) {
    if (call.get(METHOD) != user && !call.find(input).equals(input.fallback())) {
      call.warn(input, "This input has no effect with the chosen method.");
    }
  }

  private static void warnCutShort(Call call, Method method) {
    if (method == Method.SEQUENTIAL) {
      call.warn(
          Common.TIME_LIMIT,
          "Not every stop pattern was tried, so some trips may not have their best one. Raise"
              + " timeLimit or lower maxSkips.");
    } else {
      call.warn(
          EFFORT,
          "The plan was not compared with the sequential plan of every slack. Raise effort and"
              + " timeLimit, or lower maxSkips, to be sure that none leaves fewer passengers.");
    }
  }
}
