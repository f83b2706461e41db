package org.railcap.postgis;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.railcap.format.Flat;
import org.railcap.format.Sql;
import org.railcap.format.SqlLayer;
import org.railcap.format.Wkb;
import org.railcap.geo.Crs;
import org.railcap.table.Column;
import org.railcap.table.Shapes;
import org.railcap.table.Table;

/**
 * Replaces the rows of one table and keeps the table itself, with its grants, indexes and views.
 * Only columns whose type has changed are made anew.
 *
 * @param name quoted, with its schema
 */
record TableWriter(Sql sql, String name) {
  static final int LONGEST_NAME = 63;

  private static final List<String> SYSTEM_COLUMNS =
      List.of("tableoid", "xmin", "xmax", "cmin", "cmax", "ctid");

  void replace(Table output, List<String> notes) throws SQLException {
    Optional<Crs> own = output.shapes().flatMap(Shapes::crs);
    boolean known = own.isEmpty() || srid(own.get()) != 0;
    Table table = known ? output : Flat.inWgs84(output, notes);
    int srid = own.isEmpty() ? 0 : srid(known ? own.get() : Crs.WGS84);
    SqlLayer layer =
        SqlLayer.of(table, LONGEST_NAME, n -> SYSTEM_COLUMNS.contains(n) ? n + "_" : n, notes);
    boolean heights = Flat.keepsHeights(table, notes);
    String geometry = layer.geometryType().toLowerCase(Locale.ROOT) + (heights ? "z" : "");
    sql.run("CREATE TABLE IF NOT EXISTS " + name + " ()");
    sql.run("COMMENT ON TABLE " + name + " IS '" + SqlLayer.MARK + "'");
    // Unlike TRUNCATE, this lets readers go on seeing the earlier rows until the commit.
    sql.run("DELETE FROM " + name);
    fitColumns(layer, layer.types("bigint", geometryType(geometry, srid), TableWriter::type));
    layer.insert(sql, name, "ST_GeomFromWKB(?, " + srid + ")", shape -> Wkb.write(shape, heights));
  }

  private int srid(Crs crs) throws SQLException {
    List<String> found =
        sql.texts(
            "SELECT srid FROM spatial_ref_sys"
                + " WHERE (upper(auth_name) = 'EPSG' AND auth_srid = ?) OR srtext = ? ORDER BY 1",
            crs.code().orElse(-1),
            crs.toString());
    return found.isEmpty() ? 0 : Integer.parseInt(found.get(0));
  }

  /** The type as PostgreSQL spells it back. */
  private static String geometryType(String kind, int srid) {
    if (srid == 0) {
      return kind.equals("geometry") ? kind : "geometry(" + kind + ")";
    }
    return "geometry(" + kind + "," + srid + ")";
  }

  private void fitColumns(SqlLayer layer, Map<String, String> wanted) throws SQLException {
    Map<String, String> missing = new LinkedHashMap<>(wanted);
    for (List<String> column :
        sql.rows(
            "SELECT attname, lower(format_type(atttypid, atttypmod)) FROM pg_attribute"
                + " WHERE attrelid = ?::regclass AND attnum > 0 AND NOT attisdropped",
            name)) {
      // A layer with no rows says little of its types, so its columns stay as they are.
      boolean kept = missing.remove(column.get(0), column.get(1));
      if (!kept && layer.table().size() == 0) {
        missing.remove(column.get(0));
      } else if (!kept) {
        sql.run("ALTER TABLE " + name + " DROP COLUMN " + Sql.quoted(column.get(0)));
      }
    }
    for (Map.Entry<String, String> column : missing.entrySet()) {
      add(column.getKey(), column.getValue(), layer);
    }
  }

  private void add(String column, String type, SqlLayer layer) throws SQLException {
    String quoted = Sql.quoted(column);
    sql.run("ALTER TABLE " + name + " ADD COLUMN " + quoted + " " + type);
    if (column.equals(layer.key())) {
      for (String old :
          sql.texts(
              "SELECT conname FROM pg_constraint WHERE conrelid = ?::regclass AND contype = 'p'",
              name)) {
        sql.run("ALTER TABLE " + name + " DROP CONSTRAINT " + Sql.quoted(old));
      }
      sql.run("ALTER TABLE " + name + " ADD PRIMARY KEY (" + quoted + ")");
    } else if (column.equals(layer.geometry())) {
      sql.run("CREATE INDEX ON " + name + " USING gist (" + quoted + ")");
    }
  }

  private static String type(Column column) {
    return switch (column.type()) {
      case INTEGER -> column.needsLong() ? "bigint" : "integer";
      case DECIMAL -> "double precision";
      case BOOLEAN -> "boolean";
      case TEXT, UNTYPED -> "text";
    };
  }
}
