package org.railcap.process.metro;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.railcap.frame.Call;
import org.railcap.frame.Input;
import org.railcap.frame.Param;
import org.railcap.metro.Demand;
import org.railcap.metro.Journey;
import org.railcap.metro.NormalService;
import org.railcap.metro.Recovery;
import org.railcap.metro.Rules;
import org.railcap.metro.Trip;
import org.railcap.table.Kind;
import org.railcap.table.Layer;

/** Reads the trips, riders and queues at recovery from their tables, or derives them. */
final class StateAtRecovery {
  private static final int DAY_SECONDS = 86_400;

  static final Param<Integer> RECOVERY =
      Param.required(
          "recovery",
          Kind.CLOCK,
          "When the disruption ends and trains can run; on an undisturbed day, when the plan"
              + " starts.");
  private static final Param<Integer> DISRUPTION_START =
      Param.optional(
          "disruptionStart",
          Kind.CLOCK,
          "When the line came to a halt; the queues are derived from it unless waiting is given.");
  private static final Param<Integer> FLEET =
      Param.optional(
          "fleetSize",
          Kind.whole(1),
          "In place of trips: vehicles in service; by default enough for normalHeadway.");
  private static final Param<Double> HEADWAY =
      Param.optional(
          "normalHeadway",
          Kind.between(1, 86_400),
          "In place of trips: seconds between trains in normal service; by default the least that"
              + " fleetSize allows.");
  private static final Param<Double> HORIZON =
      Param.of(
          "horizonMinutes",
          Kind.POSITIVE,
          120.0,
          "In place of trips: plan the trips that start within this many minutes of recovery.");

  private final Call call;
  private final LineLayer stations;
  private final Rules rules;
  private final Demand demand;
  private final int time;
  private final int halt;

  private StateAtRecovery(Call call, LineLayer stations, Rules rules) {
    this.call = call;
    this.stations = stations;
    this.rules = rules;
    demand = PassengerTables.demand(call, stations);
    time = call.get(RECOVERY);
    halt = call.find(DISRUPTION_START).orElse(time);
  }

  static Input[] derivingInputs() {
    return new Input[] {FLEET, HEADWAY, DISRUPTION_START, HORIZON};
  }

  /** The problem to plan; any fault so far ends the run. */
  static Recovery read(Call call, LineLayer stations, Rules rules) {
    return new StateAtRecovery(call, stations, rules).read();
  }

  /** Points out demand that seems to be written for another day than a plan that ends then. */
  static void warnOfMissedDemand(Call call, Recovery recovery, double end) {
    Demand demand = recovery.demand();
    if (demand.between(recovery.time(), end) == 0) {
      call.warn(
          PassengerTables.DEMAND,
          "No passengers arrive after recovery and before the last trip ends. Check the times.");
    }
    if (demand.between(0, Math.min(recovery.time(), end - DAY_SECONDS)) > 0) {
      call.warn(
          PassengerTables.DEMAND,
          "The plan runs past midnight, but demand in the first hours of the day is before recovery"
              + " and does not count. If it is meant for this night, write 00:30 as 24:30.");
    }
  }

  private Recovery read() {
    if (halt > time) {
      call.fault(DISRUPTION_START, "it is after recovery. Past midnight, write recovery as 24:30.");
    }
    Optional<Map<Journey, Double>> waiting =
        call.find(PassengerTables.WAITING).map(layer -> PassengerTables.waiting(layer, stations));
    Recovery recovery = call.find(TripTable.TRIPS).map(this::given).orElseGet(this::derived);
    if (halt < time && waiting.isPresent()) {
      call.warn(
          DISRUPTION_START, "The queues are those of the waiting table, and are not derived.");
    } else if (halt < time && demand.between(halt, time) == 0) {
      call.warn(
          PassengerTables.DEMAND,
          "No passengers arrive during the disruption, so no queues build up. Extend the demand"
              + " back to disruptionStart, or give waiting.");
    }
    return waiting.map(recovery::withWaiting).orElse(recovery);
  }

  private Recovery given(Layer layer) {
    for (Param<?> deriving : List.of(FLEET, HEADWAY)) {
      if (call.given(deriving)) {
        call.fault(
            deriving, "it stands in for the trips table, which is given too. Give only one.");
      }
    }
    if (!call.find(HORIZON).equals(HORIZON.fallback())) {
      call.warn(HORIZON, "This input has no effect: every trip in the trips table is planned.");
    }
    List<Trip> trips = TripTable.read(call, layer, stations, time, rules.capacity());
    call.stopOnFaults();
    return new Recovery(stations.line(), rules, time, trips, demand.byJourney(halt, time), demand);
  }

  private Recovery derived() {
    if (!call.given(FLEET) && !call.given(HEADWAY)) {
      call.fault(TripTable.TRIPS, "there are no trips. Give them, or fleetSize or normalHeadway.");
    }
    if (call.find(TripTable.ONBOARD).isPresent()) {
      call.fault(TripTable.ONBOARD, "riders belong to trips. Give trips too, or leave them out.");
    }
    call.stopOnFaults();
    double roundTrip = NormalService.roundTripSeconds(stations.line(), rules);
    int fleet = call.find(FLEET).orElseGet(() -> (int) Math.ceil(roundTrip / call.get(HEADWAY)));
    double asked = call.find(HEADWAY).orElse(0.0);
    NormalService service = new NormalService(stations.line(), rules, fleet, asked);
    checkHeadway(service.headway(), asked);
    return service.recover(demand, halt, time, 60 * call.get(HORIZON));
  }

  private void checkHeadway(double kept, double asked) {
    double least = rules.minHeadway() + rules.minDwell();
    if (kept < least) {
      call.fault(
          call.given(HEADWAY) ? HEADWAY : FLEET,
          String.format(
              Locale.ROOT,
              "trains would run %.0f seconds apart, but minHeadway and minDwell need %.0f. Raise"
                  + " normalHeadway, or give fewer vehicles.",
              kept,
              least));
      call.stopOnFaults();
    }
    if (call.given(HEADWAY) && kept > asked + 0.5) {
      call.warn(
          HEADWAY,
          String.format(
              Locale.ROOT,
              "The fleet is too small for this headway; its trains run %.0f seconds apart.",
              kept));
    }
  }
}
