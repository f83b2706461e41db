package org.railcap.process.metro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railcap.frame.Call;
import org.railcap.frame.LayerInput;
import org.railcap.frame.Output;
import org.railcap.metro.Demand;
import org.railcap.metro.Journey;
import org.railcap.metro.Recovery;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Layer;
import org.railcap.table.Row;
import org.railcap.table.Sheet;

/** The tables of passengers by origin and destination. Rows for one journey add up. */
final class PassengerTables {
  private static final Field<String> FROM = Columns.FROM.describedAs("Where the passengers board.");
  static final Field<String> TO = Columns.TO.describedAs("Where the passengers are going.");
  private static final Field<Integer> START =
      new Field<>("start", Kind.CLOCK, "When they begin to arrive.");
  private static final Field<Integer> END =
      new Field<>("end", Kind.CLOCK, "When the last has arrived.");
  private static final Field<Double> TRIPS =
      new Field<>("trips", Kind.NON_NEGATIVE, "Passengers, arriving evenly from start to end.");
  private static final Field<Double> QUEUE =
      new Field<>("waiting", Kind.NON_NEGATIVE, "Passengers on the platform at recovery.");

  static final LayerInput DEMAND =
      LayerInput.required("demand", "Passengers by origin, destination and period.")
          .needs(FROM, TO, START, END, TRIPS);
  static final LayerInput WAITING =
      LayerInput.optional("waiting", "The queues at recovery.").needs(FROM, TO, QUEUE);
  static final Output WAITING_OUTPUT =
      Output.table("waiting", "The queues at recovery, given or derived, in the form of the input.")
          .adds(FROM, TO, QUEUE);

  private PassengerTables() {}

  static Demand demand(Call call, LineLayer stations) {
    List<Demand.Flow> flows = new ArrayList<>();
    for (Row row : call.get(DEMAND).rows()) {
      Optional<Journey> journey = journey(row, stations, TRIPS);
      int start = row.get(START);
      int end = row.get(END);
      if (end <= start) {
        row.fault(END, "the period does not end after it starts. Past midnight, write 24:30.");
      } else {
        journey.ifPresent(
            j -> flows.add(new Demand.Flow(j.from(), j.to(), start, end, row.get(TRIPS))));
      }
    }
    return new Demand(flows);
  }

  static Map<Journey, Double> waiting(Layer layer, LineLayer stations) {
    Map<Journey, Double> queues = new HashMap<>();
    for (Row row : layer.rows()) {
      journey(row, stations, QUEUE).ifPresent(j -> queues.merge(j, row.get(QUEUE), Double::sum));
    }
    return queues;
  }

  static void writeWaiting(Call call, Recovery recovery) {
    Sheet sheet = call.table(WAITING_OUTPUT);
    recovery.waiting().entrySet().stream()
        .filter(queue -> queue.getValue() > 0)
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(Journey::from).thenComparingInt(Journey::to)))
        .forEach(
            queue ->
                sheet
                    .add()
                    .set(FROM, recovery.line().name(queue.getKey().from()))
                    .set(TO, recovery.line().name(queue.getKey().to()))
                    .set(QUEUE, queue.getValue()));
  }

  /** Fare gates also count people who leave where they came in; they need no train. */
  private static Optional<Journey> journey(Row row, LineLayer stations, Field<Double> people) {
    Optional<Integer> from = stations.station(row, FROM);
    Optional<Integer> to = stations.station(row, TO);
    if (from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    if (from.equals(to)) {
      if (row.get(people) > 0) {
        row.warn(TO, "Passengers who are already at their destination are left out.");
      }
      return Optional.empty();
    }
    return Optional.of(new Journey(from.get(), to.get()));
  }
}
