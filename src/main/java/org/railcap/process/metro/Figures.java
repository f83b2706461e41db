package org.railcap.process.metro;

import org.railcap.table.Field;
import org.railcap.table.Kind;

/** The columns that several outputs share. Each sums over whatever its row stands for. */
final class Figures {
  static final Field<Double> LEFT =
      amount("left_pax", "Passengers on the platform after a trip has left, summed over visits.");
  static final Field<Double> TRAVEL =
      amount("travel_s", "Seconds from recovery to the last departure, summed over vehicles.");
  static final Field<Double> WAIT =
      amount("wait_min", "Passenger minutes on platforms, from recovery to the last trip at each.");
  static final Field<Double> QUEUE =
      amount("max_queue", "The most passengers on one platform at one time.");
  static final Field<Double> BOARDED = amount("boarded", "Passengers who board.");
  static final Field<Integer> SKIPS = new Field<>("skips", Kind.COUNT, "Stops that are skipped.");

  private Figures() {}

  static Field<Double> amount(String name, String description) {
    return new Field<>(name, Kind.NON_NEGATIVE, description);
  }
}
