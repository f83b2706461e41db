package org.railcap.process.station;

import static org.railcap.process.station.Stations.MINUTES;
import static org.railcap.process.station.Stations.TRAINS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.railcap.frame.LayerInput;
import org.railcap.process.common.Columns;
import org.railcap.station.Movement;
import org.railcap.station.Occupation;
import org.railcap.station.SwitchGroup;
import org.railcap.station.SwitchGrouping;
import org.railcap.table.Field;
import org.railcap.table.Kind;
import org.railcap.table.Row;

/** Reads the switch groups of a station from its movements: as they name them, else derived. */
final class Switches {
  static final Field<List<String>> SWITCHES =
      new Field<>(
          "switches", Kind.listOf(Kind.name("switch")), "The switches that the movement uses.");
  private static final Field<String> MOVEMENT =
      new Field<>("movement", Kind.name("movement"), "The name of the movement.");
  private static final Field<List<String>> GROUPS =
      new Field<>(
          "group",
          Kind.listOf(Kind.name("switch group")),
          "The switch groups that the movement uses, if they are not to be derived.");
  static final LayerInput MOVEMENTS =
      LayerInput.optional("movements", "The train and shunting movements over the switches.")
          .needs(Columns.STATION)
          .needs(TRAINS.describedAs("How often the movement is made in the period."))
          .needs(MINUTES.describedAs("Minutes for which one movement holds its switches."))
          .reads(MOVEMENT, SWITCHES, GROUPS);

  private Switches() {}

  static List<SwitchGroup> read(List<Row> movements) {
    // One name may stand for several ways, as where trains arrive from both ends.
    movements.stream()
        .collect(
            Collectors.groupingBy(
                row -> List.of(Set.copyOf(row.get(SWITCHES, List.of())), Set.copyOf(groups(row))),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(sameWay -> Stations.requireDistinct(sameWay, MOVEMENT));
    if (movements.stream().anyMatch(row -> !groups(row).isEmpty())) {
      return named(movements);
    }
    List<Movement> ways = new ArrayList<>();
    for (Row row : movements) {
      List<String> switches = switches(row);
      if (switches.isEmpty()) {
        row.fault(SWITCHES, "the movement has no switches. List them, as in 1|2|3, or give group.");
      }
      ways.add(new Movement(occupation(row), switches));
    }
    return SwitchGrouping.derive(ways);
  }

  private static List<SwitchGroup> named(List<Row> movements) {
    Map<String, List<Row>> members = new LinkedHashMap<>();
    for (Row row : movements) {
      if (groups(row).isEmpty()) {
        row.fault(
            GROUPS,
            "other movements of this station name their group. Name it for all of them, or for"
                + " none to have the groups derived.");
      }
      groups(row).forEach(name -> members.computeIfAbsent(name, n -> new ArrayList<>()).add(row));
    }
    Map<String, String> owners = new HashMap<>();
    List<SwitchGroup> groups = new ArrayList<>();
    members.forEach(
        (name, rows) ->
            groups.add(
                new SwitchGroup(
                    name,
                    claim(name, rows, owners),
                    rows.stream().map(Switches::occupation).toList())));
    return groups;
  }

  /** The switches of the movements that keep to one group; no other group may have them. */
  private static List<String> claim(String group, List<Row> rows, Map<String, String> owners) {
    List<String> claimed = new ArrayList<>();
    for (Row row : rows) {
      for (String name : groups(row).size() == 1 ? switches(row) : List.<String>of()) {
        String owner = owners.computeIfAbsent(name, n -> group);
        if (!owner.equals(group)) {
          row.fault(
              GROUPS,
              "the switch "
                  + name
                  + " is already in the group "
                  + owner
                  + ", and a switch is in one group only. If the movement uses both, write "
                  + owner
                  + "|"
                  + group
                  + ".");
        }
        claimed.add(name);
      }
    }
    return claimed;
  }

  private static List<String> groups(Row row) {
    return row.get(GROUPS, List.of()).stream().distinct().toList();
  }

  /** A list with other separators would pass for one switch that no other movement shares. */
  private static List<String> switches(Row row) {
    List<String> switches = row.get(SWITCHES, List.of());
    if (switches.stream().anyMatch(name -> name.matches(".*[,;،].*|\\d+( \\d+)+"))) {
      row.fault(SWITCHES, "the switches are not separated by |. Write them as in 1|2|3.");
    }
    return switches;
  }

  private static Occupation occupation(Row row) {
    return new Occupation(row.get(MOVEMENT, ""), row.get(TRAINS), row.get(MINUTES), false);
  }
}
