package org.railcap.process.metro;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Output;
import org.railcap.metro.Heading;
import org.railcap.metro.MetroLine;
import org.railcap.metro.Recovery;
import org.railcap.metro.Trip;
import org.railcap.metro.TripOrder;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.table.Sheet;

/** The tables of trips and of their riders. */
final class TripTable {
  /** Riders written to six decimals may add up to a little more than the train that they fill. */
  private static final double ROUNDING = 1e-3;

  static final Field<String> TRIP = new Field<>("trip", Kind.name("trip"), "The name of the trip.");
  static final Field<String> VEHICLE =
      new Field<>("vehicle", Kind.name("vehicle"), "The train set that runs the trip.");
  static final Field<Heading> DIRECTION =
      new Field<>("direction", Kind.choice(Heading.class), "Fwd with rising seq, or back.");
  static final Field<String> AT =
      new Field<>(
          "at_stn", Kind.STATION, "Where the trip starts, or its next station if it is under way.");
  private static final Field<Integer> READY =
      new Field<>("ready", Kind.CLOCK, "The earliest arrival at at_stn; recovery where blank.");
  private static final Field<Double> RIDERS =
      new Field<>("riders", Kind.NON_NEGATIVE, "Passengers on board at recovery.");

  static final LayerInput TRIPS =
      LayerInput.optional(
              "trips",
              "The trips to plan, in running order. Without them, give fleetSize or normalHeadway.")
          .needs(TRIP, VEHICLE, DIRECTION, AT)
          .reads(READY);
  static final LayerInput ONBOARD =
      LayerInput.optional("onboard", "The riders of the trips that are under way.")
          .needs(TRIP, PassengerTables.TO, RIDERS);
  static final Output OUTPUT =
      Output.table("trips", "The trips, given or derived, in the form of the input.")
          .adds(TRIP, VEHICLE, DIRECTION, AT, READY);
  static final Output ONBOARD_OUTPUT =
      Output.table("onboard", "The riders at recovery, given or derived, in the form of the input.")
          .adds(TRIP, PassengerTables.TO, RIDERS);

  private final LineLayer stations;
  private final Map<String, Trip> trips = new LinkedHashMap<>();
  private final Map<String, String> firstTripOfVehicle = new HashMap<>();
  private final Map<Heading, Trip> lastOfHeading = new EnumMap<>(Heading.class);

  private TripTable(LineLayer stations) {
    this.stations = stations;
  }

  /** The trips with their riders. A fault in the trips themselves ends the run. */
  static List<Trip> read(Call call, Layer layer, LineLayer stations, int time, double capacity) {
    TripTable table = new TripTable(stations);
    layer.index(TRIP);
    layer.rows().forEach(row -> table.addTrip(row, time));
    call.stopOnFaults();
    TripOrder.firstFault(stations.line(), List.copyOf(table.trips.values()))
        .ifPresent(
            fault ->
                layer
                    .row(fault.trip())
                    .fault(
                        fault.aspect() == TripOrder.Aspect.HEADING ? DIRECTION : AT,
                        fault.problem() + ". " + fault.remedy() + "."));
    for (Row row : call.find(ONBOARD).map(Layer::rows).orElse(List.of())) {
      table.addRiders(row, capacity);
    }
    return List.copyOf(table.trips.values());
  }

  static void write(Call call, Recovery recovery) {
    MetroLine line = recovery.line();
    Sheet trips = call.table(OUTPUT);
    Sheet onboard = call.table(ONBOARD_OUTPUT);
    for (Trip trip : recovery.trips()) {
      identify(trips.add(), trip)
          .set(AT, line.name(trip.firstStation()))
          .set(READY, (int) trip.ready());
      trip.riders()
          .forEach(
              (station, people) -> {
                if (people > 0) {
                  onboard
                      .add()
                      .set(TRIP, trip.name())
                      .set(PassengerTables.TO, line.name(station))
                      .set(RIDERS, people);
                }
              });
    }
  }

  /** Writes which trip a row is about. */
  static Sheet.Entry identify(Sheet.Entry entry, Trip trip) {
    return entry.set(TRIP, trip.name()).set(VEHICLE, trip.vehicle()).set(DIRECTION, trip.heading());
  }

  private void addTrip(Row row, int time) {
    String name = row.get(TRIP);
    int ready = row.get(READY, time);
    if (ready < time) {
      row.warn(READY, "The trip is ready before recovery, and waits until then.");
    }
    int first = stations.station(row, AT).orElse(0);
    Trip trip = new Trip(name, row.get(VEHICLE), row.get(DIRECTION), first, ready, Map.of());
    trips.put(name, trip);
    Trip ahead = lastOfHeading.put(trip.heading(), trip);
    boolean vehicleIsFree = firstTripOfVehicle.putIfAbsent(trip.vehicle(), name) == null;
    if (vehicleIsFree
        && ahead != null
        && ahead.firstStation() == first
        && ahead.ready() > Math.max(ready, time)) {
      row.warn(
          READY,
          "The trip is ready before the one listed ahead of it, and waits for that. If they are out"
              + " of order, swap their rows.");
    }
  }

  private void addRiders(Row row, double capacity) {
    row.requireKnown(TRIP, row.get(TRIP), trips.keySet(), TRIPS.name());
    Trip trip = trips.get(row.get(TRIP));
    Optional<Integer> to = stations.station(row, PassengerTables.TO);
    if (trip == null || to.isEmpty() || row.get(RIDERS) == 0 || !canCarry(row, trip, to.get())) {
      return;
    }
    Map<Integer, Double> riders = new HashMap<>(trip.riders());
    riders.merge(to.get(), row.get(RIDERS), Double::sum);
    Trip fuller = trip.withRiders(riders);
    if (fuller.load() > capacity + ROUNDING && trip.load() <= capacity + ROUNDING) {
      row.fault(
          RIDERS,
          "with this row trip %s has %s riders, more than the capacity of %s places. Correct the riders, or raise trainCapacity."
              .formatted(
                  trip.name(), Cells.text(Kind.rounded(fuller.load())), Cells.text(capacity)));
    }
    trips.put(trip.name(), fuller);
  }

  private boolean canCarry(Row row, Trip trip, int to) {
    MetroLine line = stations.line();
    if (!trip.name().equals(firstTripOfVehicle.get(trip.vehicle()))) {
      row.fault(
          TRIP,
          "trip %s cannot have riders yet: its vehicle %s runs %s first. Give riders to that trip only."
              .formatted(trip.name(), trip.vehicle(), firstTripOfVehicle.get(trip.vehicle())));
      return false;
    }
    if (line.position(trip.heading(), to) < line.position(trip.heading(), trip.firstStation())) {
      row.fault(
          PassengerTables.TO,
          "trip %s has already passed %s: it is at %s. Correct the station, or at_stn of the trip."
              .formatted(trip.name(), line.name(to), line.name(trip.firstStation())));
      return false;
    }
    return true;
  }
}
