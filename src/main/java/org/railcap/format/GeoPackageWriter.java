package org.railcap.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.railcap.fault.Refusal;
import org.railcap.geo.Crs;
import org.railcap.table.Column;
import org.railcap.table.Shapes;
import org.railcap.table.Table;
import org.sqlite.SQLiteConfig;

/**
 * Writes layers into a new or an existing GeoPackage, in one transaction. Layers of the same names
 * are replaced if we wrote them, and all others are left as they are.
 */
final class GeoPackageWriter {
  private static final int APPLICATION_ID = 0x47504B47;
  private static final int VERSION = 10200;
  private static final int FIRST_OWN_SYSTEM = 100_000;
  private static final List<String> SCHEMA =
      List.of(
          """
          CREATE TABLE IF NOT EXISTS gpkg_spatial_ref_sys (
            srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
            organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,
            definition TEXT NOT NULL, description TEXT)\
          """,
          """
          CREATE TABLE IF NOT EXISTS gpkg_contents (
            table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
            description TEXT DEFAULT '',
            last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
            min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
            srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))\
          """,
          """
          CREATE TABLE IF NOT EXISTS gpkg_geometry_columns (
            table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
            column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
            srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
            z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))\
          """);
  private static final List<String> REGISTERS =
      List.of(
          "gpkg_extensions",
          "gpkg_ogr_contents",
          "gpkg_data_columns",
          "gpkg_metadata_reference",
          "gpkg_geometry_columns",
          "gpkg_contents");

  private final Sql sql;

  private GeoPackageWriter(Connection connection) {
    this.sql = new Sql(connection);
  }

  /** Goes by a file URI, so that no character of the path is taken for an option. */
  static Connection connect(Path path, SQLiteConfig config) throws SQLException {
    return config.createConnection("jdbc:sqlite:file:" + path.toUri().getRawPath());
  }

  static List<String> write(Map<String, Table> layers, OutputStream out) throws IOException {
    try (LocalCopy file = LocalCopy.empty()) {
      List<String> notes = write(layers, file.path());
      Files.copy(file.path(), out);
      return notes;
    }
  }

  static List<String> write(Map<String, Table> layers, Path path) throws IOException {
    boolean fresh = !Files.exists(path) || Files.size(path) == 0;
    SQLiteConfig config = new SQLiteConfig();
    try (Connection connection = connect(path, config)) {
      connection.setAutoCommit(false);
      GeoPackageWriter writer = new GeoPackageWriter(connection);
      writer.prepare(fresh);
      List<String> notes = new ArrayList<>();
      for (Map.Entry<String, Table> layer : layers.entrySet()) {
        String name = SqlLayer.tableName(layer.getKey());
        writer.drop(name);
        writer.add(name, SqlLayer.of(layer.getValue(), Integer.MAX_VALUE, own -> own, notes));
      }
      connection.commit();
      return notes;
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Refuses an existing file in which writing these outputs would replace a user's own table. */
  static void checkReplaceable(Path path, Collection<String> outputs) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try (Connection connection = connect(path, config)) {
      List<String> foreign =
          new Sql(connection)
              .texts(
                  "SELECT lower(name) FROM sqlite_master WHERE name NOT IN"
                      + " (SELECT table_name FROM gpkg_contents WHERE description = ?)",
                  SqlLayer.MARK);
      for (String output : outputs) {
        if (foreign.contains(SqlLayer.tableName(output))) {
          throw Refusal.badInput(
              "%s has a layer %s that railcap did not write. Choose another --out, or rename the layer."
                  .formatted(path, SqlLayer.tableName(output)));
        }
      }
    } catch (SQLException e) {
      throw Refusal.badInput(path + " is not a GeoPackage. Remove it, or choose another --out.");
    }
  }

  private void prepare(boolean fresh) throws SQLException {
    for (String statement : SCHEMA) {
      sql.run(statement);
    }
    if (fresh) {
      sql.run("PRAGMA application_id = " + APPLICATION_ID);
      sql.run("PRAGMA user_version = " + VERSION);
      addSystem("Undefined Cartesian SRS", -1, "NONE", -1, "undefined");
      addSystem("Undefined geographic SRS", 0, "NONE", 0, "undefined");
      system(Crs.WGS84);
    }
  }

  private void drop(String name) throws SQLException {
    for (String column :
        sql.texts("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", name)) {
      sql.run("DROP TABLE IF EXISTS " + Sql.quoted("rtree_" + name + "_" + column));
    }
    sql.run("DROP TABLE IF EXISTS " + Sql.quoted(name));
    List<String> tables = sql.texts("SELECT name FROM sqlite_master");
    for (String register : REGISTERS) {
      if (tables.contains(register)) {
        sql.run("DELETE FROM " + register + " WHERE table_name = ?", name);
      }
    }
  }

  private void add(String name, SqlLayer layer) throws SQLException {
    Shapes shapes = layer.table().shapes().orElse(null);
    int system = shapes == null ? -1 : system(shapes.crs().orElse(null));
    String type = layer.geometryType();
    List<Boolean> heights = Flat.heightKinds(layer.table());
    String columns =
        layer
            .types("INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL", type, GeoPackageWriter::type)
            .entrySet()
            .stream()
            .map(column -> Sql.quoted(column.getKey()) + " " + column.getValue())
            .collect(Collectors.joining(", ", "(", ")"));
    sql.run("CREATE TABLE " + Sql.quoted(name) + " " + columns);
    sql.run(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description)"
            + " VALUES (?, ?, ?, ?)",
        name,
        shapes == null ? "attributes" : "features",
        name,
        SqlLayer.MARK);
    if (shapes != null) {
      register(name, shapes, system);
      sql.run(
          "INSERT INTO gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id,"
              + " z, m) VALUES (?, ?, ?, ?, ?, 0)",
          name,
          layer.geometry(),
          type,
          system,
          heights.contains(true) ? heights.size() : 0); // 1: all have heights; 2: some have.
    }
    layer.insert(sql, Sql.quoted(name), "?", geometry -> blob(geometry, system));
  }

  private void register(String name, Shapes shapes, int system) throws SQLException {
    Envelope box = new Envelope();
    shapes.present().forEach(geometry -> box.expandToInclude(geometry.getEnvelopeInternal()));
    sql.run("UPDATE gpkg_contents SET srs_id = ? WHERE table_name = ?", system, name);
    if (!box.isNull()) {
      sql.run(
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name ="
              + " ?",
          box.getMinX(),
          box.getMinY(),
          box.getMaxX(),
          box.getMaxY(),
          name);
    }
  }

  /** The id of a system in this file, where it is entered if need be. */
  private int system(@Nullable Crs crs) throws SQLException {
    if (crs == null) {
      return -1;
    }
    int code = crs.code().orElse(0);
    String definition = Prj.write(crs);
    List<String> found =
        sql.texts(
            "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE definition = ?"
                + " OR (upper(organization) = 'EPSG' AND organization_coordsys_id = ?)",
            definition,
            code);
    if (!found.isEmpty()) {
      return Integer.parseInt(found.get(0));
    }
    List<String> taken = sql.texts("SELECT srs_id FROM gpkg_spatial_ref_sys");
    int id = code == 0 ? FIRST_OWN_SYSTEM : code;
    while (taken.contains(Integer.toString(id))) {
      id = Math.max(id + 1, FIRST_OWN_SYSTEM);
    }
    String name = definition.replaceFirst("(?s)[^\"]*\"([^\"]*)\".*", "$1");
    addSystem(name, id, code == 0 ? "NONE" : "EPSG", code == 0 ? id : code, definition);
    return id;
  }

  private void addSystem(String name, int id, String authority, int code, String definition)
      throws SQLException {
    // GDAL adds a further definition to some files, with no default.
    boolean extended =
        sql.texts("SELECT name FROM pragma_table_info('gpkg_spatial_ref_sys')")
            .contains("definition_12_063");
    sql.run(
        "INSERT INTO gpkg_spatial_ref_sys"
            + " (srs_name, srs_id, organization, organization_coordsys_id, definition"
            + (extended
                ? ", definition_12_063) VALUES (?, ?, ?, ?, ?, 'undefined')"
                : ") VALUES (?, ?, ?, ?, ?)"),
        name,
        id,
        authority,
        code,
        definition);
  }

  private static String type(Column column) {
    return switch (column.type()) {
      case INTEGER -> column.needsLong() ? "INTEGER" : "MEDIUMINT";
      case DECIMAL -> "REAL";
      case BOOLEAN -> "BOOLEAN";
      case TEXT, UNTYPED -> "TEXT";
    };
  }

  /** The header says: version 0, little-endian, no envelope, and whether the geometry is empty. */
  private static byte[] blob(Geometry geometry, int system) {
    byte[] wkb = Wkb.write(geometry, Wkt.hasZ(geometry));
    return ByteBuffer.allocate(8 + wkb.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(new byte[] {'G', 'P', 0, (byte) (geometry.isEmpty() ? 0x11 : 0x01)})
        .putInt(system)
        .put(wkb)
        .array();
  }
}
