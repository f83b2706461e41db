package org.railcap.process.scenario;

import java.util.List;
import java.util.Locale;
import org.railcap.process.common.Columns;
import org.railcap.table.Field;
import org.railcap.table.Kind;

/** The columns of a table of scenarios, which CompareScenarios reads and PlanUpgrades writes. */
final class ScenarioColumns {
  /** What a row does. Some actions have two names. */
  enum Verb {
    NONE,
    ADD_LOOPS,
    ADD_STATION,
    REOPEN_STATION,
    ADD_SIDINGS,
    DOUBLE_TRACK,
    ADD_SIGNALS,
    SPLIT_BLOCKS,
    SET_SPEED,
    CHANGE_SPEED
  }

  static final Field<String> SCENARIO =
      new Field<>("scenario", Kind.name("scenario"), "The name of the scenario.");
  static final Field<Verb> ACTION =
      new Field<>(
          "action",
          Kind.choice(List.of(Verb.values()), verb -> verb.name().toLowerCase(Locale.ROOT)),
          "What is done.");
  static final Field<String> STATION =
      Columns.STATION.describedAs("The station that is added, reopened or given sidings.");
  static final Field<Double> AT_KM =
      new Field<>("at_km", Kind.NON_NEGATIVE, "The distance in km from the start of the line.");
  static final Field<Integer> COUNT =
      new Field<>("count", Kind.whole(1, 1000), "Loops or signals in each block; 1 where blank.");
  static final Field<Integer> SIDINGS =
      new Field<>(
          "sidings",
          Kind.whole(0, 1000),
          "Sidings of each new station or loop, or to be added; 1 where blank.");
  static final Field<String> FROM =
      Columns.FROM.describedAs("Where the action starts; the start of the line where blank.");
  static final Field<String> TO =
      Columns.TO.describedAs("Where the action ends; the end of the line where blank.");
  static final Field<Double> SPEED = Columns.SPEED.describedAs("The new mean speed in km/h.");
  static final Field<String> TYPE =
      Columns.TYPE.describedAs("The train type whose speed changes; all where blank.");
  static final Field<Double> COST =
      new Field<>("cost", Kind.NON_NEGATIVE, "The cost, in the currency of the unit costs.");

  private ScenarioColumns() {}
}
