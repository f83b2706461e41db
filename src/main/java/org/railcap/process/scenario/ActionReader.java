package org.railcap.process.scenario;

import static org.railcap.line.Line.SAME_KM;
import static org.railcap.process.scenario.ScenarioColumns.ACTION;
import static org.railcap.process.scenario.ScenarioColumns.AT_KM;
import static org.railcap.process.scenario.ScenarioColumns.COUNT;
import static org.railcap.process.scenario.ScenarioColumns.FROM;
import static org.railcap.process.scenario.ScenarioColumns.SIDINGS;
import static org.railcap.process.scenario.ScenarioColumns.SPEED;
import static org.railcap.process.scenario.ScenarioColumns.STATION;
import static org.railcap.process.scenario.ScenarioColumns.TO;
import static org.railcap.process.scenario.ScenarioColumns.TYPE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railcap.line.LineProblem;
import org.railcap.line.TrainType;
import org.railcap.process.scenario.ScenarioColumns.Verb;
import org.railcap.scenario.Action;
import org.railcap.scenario.Action.Stretch;
import org.railcap.scenario.Construction;
import org.railcap.table.Cells;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Row;

/** Turns the rows of one scenario into actions. A row may name a station that another row adds. */
final class ActionReader {
  /** The columns that say how an action is done; one that the action does not use is a fault. */
  static final List<Field<?>> DETAILS =
      List.of(STATION, AT_KM, COUNT, SIDINGS, FROM, TO, SPEED, TYPE);

  private final LineProblem today;
  private final double endKm;
  private final Map<String, Double> places = new HashMap<>();
  private final Set<Field<?>> used = new HashSet<>();

  private ActionReader(LineProblem today) {
    this.today = today;
    endKm = today.line().endKm();
    today.line().points().forEach(point -> places.put(point.name(), point.km()));
  }

  /** The action of each row that has one. */
  static Map<Row, Action> read(LineProblem today, List<Row> rows) {
    ActionReader reader = new ActionReader(today);
    Map<Row, Action> actions = new LinkedHashMap<>();
    for (boolean stations : new boolean[] {true, false}) {
      for (Row row : rows) {
        if (!row.isFaulty(ACTION) && opensStation(row) == stations) {
          reader.used.clear();
          reader.action(row).ifPresent(action -> actions.put(row, action));
          reader.refuseUnused(row);
        }
      }
    }
    return actions;
  }

  private static boolean opensStation(Row row) {
    return row.get(ACTION) == Verb.ADD_STATION || row.get(ACTION) == Verb.REOPEN_STATION;
  }

  private Optional<Action> action(Row row) {
    return Optional.ofNullable(
        switch (row.get(ACTION)) {
          case NONE -> null;
          case ADD_STATION, REOPEN_STATION -> station(row);
          case ADD_LOOPS ->
              new Action.AddLoops(stretch(row), number(row, COUNT), number(row, SIDINGS));
          case ADD_SIDINGS ->
              new Action.AddSidings(
                  row.isBlank(STATION) ? stretch(row) : stretch(row, STATION, STATION),
                  number(row, row.isBlank(SIDINGS) ? COUNT : SIDINGS));
          case DOUBLE_TRACK -> new Action.DoubleTrack(stretch(row));
          case ADD_SIGNALS, SPLIT_BLOCKS -> new Action.AddSignals(stretch(row), number(row, COUNT));
          case SET_SPEED, CHANGE_SPEED -> speed(row);
        });
  }

  private void refuseUnused(Row row) {
    for (Field<?> field : DETAILS) {
      boolean idle = row.find(field).filter(value -> !value.equals(0)).isEmpty();
      boolean single = field.equals(COUNT) && row.get(COUNT, 1) == 1;
      if (!idle && !single && !used.contains(field)) {
        row.fault(field, "this action does not use the value. Clear the cell, or change action.");
      }
    }
  }

  private int number(Row row, Field<Integer> field) {
    used.add(field);
    return row.get(field, 1);
  }

  private Action station(Row row) {
    used.addAll(List.of(STATION, AT_KM));
    Optional<Double> known = row.find(STATION).map(places::get);
    double km = known.isPresent() ? row.get(AT_KM, known.get()) : row.get(AT_KM);
    Optional<String> there =
        places.entrySet().stream()
            .filter(place -> isAt(place.getValue(), km))
            .map(Map.Entry::getKey)
            .findAny();
    String name = row.get(STATION, there.orElse(Construction.nameAt("Station", km)));
    if (km < SAME_KM || km > endKm - SAME_KM) {
      row.fault(
          AT_KM, "the station is not inside the line. Give a km between 0 and " + text(endKm));
    } else if (known.isPresent() && !isAt(known.get(), km)) {
      row.fault(AT_KM, name + " is at km " + text(known.get()) + " Clear at_km, or rename it.");
    } else if (there.isPresent() && !there.get().equals(name)) {
      row.fault(AT_KM, there.get() + " is at that place. Name it in station, or correct at_km.");
    }
    places.putIfAbsent(name, km);
    return new Action.AddStation(name, km, number(row, SIDINGS));
  }

  private Action speed(Row row) {
    used.addAll(List.of(SPEED, TYPE));
    List<String> types = today.types().stream().map(TrainType::name).toList();
    row.find(TYPE).ifPresent(type -> row.requireKnown(TYPE, type, types, "trainTypes"));
    return new Action.SetSpeed(stretch(row), row.find(TYPE).map(types::indexOf), row.get(SPEED));
  }

  private Stretch stretch(Row row) {
    if (!row.isBlank(FROM) && row.find(FROM).equals(row.find(TO))) {
      row.fault(TO, "the action starts and ends at one station. Name two different stations.");
    }
    return stretch(row, FROM, TO);
  }

  private Stretch stretch(Row row, Field<String> from, Field<String> to) {
    double start = place(row, from).orElse(0.0);
    double end = from.equals(to) ? start : place(row, to).orElse(endKm);
    return new Stretch(Math.min(start, end), Math.max(start, end));
  }

  private Optional<Double> place(Row row, Field<String> field) {
    used.add(field);
    return row.find(field)
        .filter(name -> row.requireKnown(field, name, places.keySet(), "the line"))
        .map(places::get);
  }

  private static boolean isAt(double km, double other) {
    return Math.abs(km - other) < SAME_KM;
  }

  /** A kilometre that ends a sentence. */
  private static String text(double km) {
    return Cells.text(Kind.rounded(km)) + ".";
  }
}
