package org.railcap.frame;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.Field;
import org.railcap.table.Findings;
import org.railcap.table.Names;
import org.railcap.table.Place;
import org.railcap.table.Table;

/** The {@code fields} input: which of the user's columns stand for ours. */
final class FieldMap {
  /** The names under which any layer may have its geometry as text. */
  static final List<String> GEOMETRY = List.of("wkt", "lon", "lat");

  private static final Place PLACE = Place.of(Common.FIELDS.name());

  private final Map<String, String> columns = new HashMap<>();
  private final Map<String, String> unused = new LinkedHashMap<>();
  private final Findings findings;

  FieldMap(String text, List<LayerInput> layers, Findings findings) {
    this.findings = findings;
    List<String> known = layers.stream().flatMap(FieldMap::names).toList();
    // In a KVP request = and ; are taken, so from_stn:ORIGIN,to_stn:DEST is read too.
    boolean standard = text.contains("=");
    text.lines()
        .flatMap(line -> List.of(line.split(standard ? ";" : ",", -1)).stream())
        .filter(pair -> !pair.isBlank())
        .forEach(pair -> add(pair.split(standard ? "=" : ":", 2), known));
  }

  private static Stream<String> names(LayerInput layer) {
    return Stream.concat(layer.fields().stream().map(Field::name), GEOMETRY.stream())
        .flatMap(name -> Stream.of(name, layer.name() + "." + name));
  }

  private void add(String[] pair, List<String> known) {
    String ours = pair[0].strip();
    String key = Names.looseKey(ours);
    if (pair.length < 2 || pair[1].isBlank()) {
      findings.fault(
          PLACE,
          Cells.quote(ours) + " names no column. Write pairs, as in from_stn=ORIGIN;to_stn=DEST.");
    } else if (known.stream().map(Names::looseKey).noneMatch(key::equals)) {
      findings.fault(
          PLACE,
          "this process reads no column "
              + Cells.quote(ours)
              + ". "
              + Names.suggestion(ours, known)
              + "Put our name first and yours second, as in from_stn=ORIGIN.");
    } else if (columns.put(key, pair[1].strip()) != null) {
      findings.fault(
          PLACE,
          Cells.quote(ours)
              + " is given twice. Keep one, or name the layers, as in blocks.from_stn=ORIGIN.");
    } else {
      unused.put(key, ours + "=" + Cells.quote(pair[1]));
    }
  }

  /** The column of a table that stands for a field: the mapped one, else that of its own name. */
  Optional<Column> column(String layer, Field<?> field, Table table) {
    return mapped(layer, field.name(), table).or(() -> table.column(field.name()));
  }

  /** The column that the user maps to one of our names, for this layer or for all. */
  Optional<Column> mapped(String layer, String name, Table table) {
    return mapped(Names.looseKey(layer + name), table)
        .or(() -> mapped(Names.looseKey(name), table));
  }

  private Optional<Column> mapped(String key, Table table) {
    Optional<Column> column = Optional.ofNullable(columns.get(key)).flatMap(table::column);
    column.ifPresent(found -> unused.remove(key));
    return column;
  }

  /** Records a fault for each pair that matched no column, as a default would hide it. */
  void requireAllUsed(List<String> columnsSeen) {
    unused.forEach(
        (key, pair) ->
            findings.fault(
                PLACE,
                pair
                    + " matches no column of the layers given. "
                    + Names.suggestion(columns.getOrDefault(key, ""), columnsSeen)
                    + "Correct the name, or remove the pair."));
  }
}
