package org.railcap.format;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.railcap.table.Column;
import org.railcap.table.Names;
import org.railcap.table.Shapes;
import org.railcap.table.Table;

/**
 * A table laid out for a database: typed, with a key that keeps the order of its rows.
 *
 * @param key the name of the key, which holds the feature ids where they are rising numbers
 * @param geometry the name of the geometry column, if the table has shapes
 */
public record SqlLayer(Table table, String key, String geometry) {
  /** The description that marks a table as ours, and so as one that a later run may replace. */
  public static final String MARK = "railcap result";

  private static final int BATCH = 2000;

  /** Lays a table out; changes of names are added to {@code notes}. */
  public static SqlLayer of(
      Table layer, int longestName, UnaryOperator<String> legal, List<String> notes) {
    UniqueNames names = UniqueNames.upTo(longestName);
    Table withIds = Flat.idsAreKeys(layer) ? layer : Flat.withIdColumn(layer);
    Table table = Flat.renamed(withIds.typed(), names, legal, notes);
    return new SqlLayer(table, names.claim("fid"), names.claim(Shapes.DEFAULT_NAME));
  }

  /** The name of the table for an output: snake_case, which needs no quotes in SQL. */
  public static String tableName(String output) {
    return Names.kebab(output).replace('-', '_');
  }

  /** Whether a key of that name only numbers the rows. One such as seq may be data as well. */
  public static boolean isMereKey(String name) {
    return name.matches("(?i)(ogc_)?fid(_\\d+)?|objectid");
  }

  /** The type that all geometries share, in capitals; else GEOMETRY. */
  public String geometryType() {
    List<String> types =
        table.shapes().stream().flatMap(Shapes::present).map(Wkb::typeName).distinct().toList();
    return types.size() == 1 ? types.get(0).toUpperCase(Locale.ROOT) : "GEOMETRY";
  }

  /** The type of every column in order, given the types that a database has. */
  public Map<String, String> types(
      String keyType, String geometryType, Function<Column, String> type) {
    Map<String, String> types = new LinkedHashMap<>();
    types.put(key, keyType);
    table.shapes().ifPresent(shapes -> types.put(geometry, geometryType));
    table.columns().forEach(column -> types.put(column.name(), type.apply(column)));
    return types;
  }

  /**
   * Inserts all rows into a table that has the columns of {@link #types}.
   *
   * @param marker the SQL that takes the bytes of a geometry as its one parameter
   */
  public void insert(Sql sql, String quotedName, String marker, Function<Geometry, byte[]> bytes)
      throws SQLException {
    Map<String, String> markers = types("?", marker, column -> "?");
    String statement =
        "INSERT INTO %s (%s) VALUES (%s)"
            .formatted(
                quotedName,
                markers.keySet().stream().map(Sql::quoted).collect(Collectors.joining(", ")),
                String.join(", ", markers.values()));
    boolean ownIds = Flat.idsAreKeys(table);
    try (PreparedStatement insert = sql.connection().prepareStatement(statement)) {
      for (int row = 0; row < table.size(); row++) {
        int at = 1;
        insert.setObject(at++, ownIds ? table.id(row) : Integer.valueOf(row + 1));
        if (table.shapes().isPresent()) {
          Geometry shape = table.geometry(row);
          insert.setBytes(at++, shape == null ? null : bytes.apply(shape));
        }
        for (Column column : table.columns()) {
          Object cell = column.get(row);
          insert.setObject(at++, cell instanceof String text ? text.replace('\0', '\uFFFD') : cell);
        }
        insert.addBatch();
        if (row % BATCH == BATCH - 1 || row == table.size() - 1) {
          insert.executeBatch();
        }
      }
    }
  }
}
