package org.railcap.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.railcap.geo.Crs;
import org.railcap.limits.Limit;
import org.railcap.table.ColumnType;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;
import org.railcap.table.TextGeometry;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/**
 * Reads the feature and attribute tables of a GeoPackage, in the order of their keys. The file is
 * opened read-only and its schema is not trusted: a view gets work in proportion to the file's
 * size.
 */
final class GeoPackageReader implements Closeable {
  private static final int STEPS_PER_TICK = 10_000;
  private static final int LONGEST_CELL = 1 << 26;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private final DataFile file;
  private final LocalCopy copy;
  private final Sql sql;
  private long ticks;

  private GeoPackageReader(DataFile file, LocalCopy copy) throws SQLException {
    this.file = file;
    this.copy = copy;
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    this.sql = new Sql(GeoPackageWriter.connect(copy.path(), config));
  }

  static Members open(DataFile file) throws IOException {
    LocalCopy copy = LocalCopy.of(file);
    Closeable opened = copy;
    try {
      GeoPackageReader reader = new GeoPackageReader(file, copy);
      opened = reader;
      reader.distrust();
      return new Members(file.name(), reader.members(), reader);
    } catch (SQLException e) {
      opened.close();
      throw file.refusal("this SQLite file is damaged or is not a GeoPackage. Save it again.");
    }
  }

  private void distrust() throws SQLException, IOException {
    Connection connection = sql.connection();
    long mostTicks = 2_000 + Files.size(copy.path()) / 200;
    ProgressHandler.setHandler(
        connection,
        STEPS_PER_TICK,
        new ProgressHandler() {
          @Override
          protected int progress() {
            return ++ticks > mostTicks ? 1 : 0;
          }
        });
    ((SQLiteConnection) connection).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_CELL);
    sql.run("PRAGMA trusted_schema = OFF");
  }

  private List<Members.Member> members() throws SQLException {
    return sql
        .texts(
            "SELECT table_name FROM gpkg_contents"
                + " WHERE data_type IN ('features', 'attributes', 'aspatial') LIMIT 10000")
        .stream()
        .map(name -> Members.member(file, name, layer -> read(name, layer)))
        .toList();
  }

  private Table read(String name, String layer) throws IOException {
    ticks = 0;
    try {
      Limit.ROWS.check(
          Long.parseLong(sql.texts("SELECT count(*) FROM " + Sql.quoted(name)).get(0)),
          "rows in " + layer);
      return new Layer(name, layer).read();
    } catch (SQLException e) {
      throw file.refusal(
          "the layer "
              + name
              + " is damaged, or is a view that cannot be run. Save it as a table.");
    }
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      sql.connection().close();
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  /** One table, as it is read. */
  private final class Layer {
    private final String name;
    private final TableBuilder table;
    private final List<String> columns = new ArrayList<>();
    private final List<Boolean> flags = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final long levels = Limit.NESTING.value();
    private long room = Limit.UNPACKED_BYTES.value();
    private String key = "NULL";
    private String geometry = "NULL";

    Layer(String name, String layer) {
      this.name = name;
      this.table = new TableBuilder(layer);
    }

    Table read() throws SQLException {
      findColumns(findGeometry());
      List<String> selected = new ArrayList<>(List.of(key, geometry));
      selected.addAll(columns);
      String query = "SELECT " + String.join(", ", selected) + " FROM " + Sql.quoted(name);
      try (Statement statement = sql.connection().createStatement();
          ResultSet rows =
              statement.executeQuery(key.equals("NULL") ? query : query + " ORDER BY 1")) {
        while (rows.next()) {
          table.addRow().id(rows.getObject(1)).geometry(geometry(rows.getBytes(2)));
          for (int i = 0; i < columns.size(); i++) {
            table.set(i, cell(rows.getObject(i + 3), flags.get(i)));
          }
        }
      }
      return table.build().withNotes(notes);
    }

    /** The name of the geometry column, or the empty text. */
    private String findGeometry() throws SQLException {
      if (sql.rows("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'").isEmpty()) {
        return "";
      }
      List<List<String>> found =
          sql.rows(
              "SELECT column_name, m, srs_id, organization, organization_coordsys_id, definition"
                  + " FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)"
                  + " WHERE table_name = ? COLLATE NOCASE LIMIT 1",
              name);
      if (found.isEmpty()) {
        return "";
      }
      List<String> row = found.get(0);
      geometry = Sql.quoted(row.get(0));
      table.geometryName(row.get(0)).crs(crs(row.get(2), row.get(3), row.get(4), row.get(5)));
      if (row.get(1).equals("1")) {
        notes.add(TextGeometry.MEASURES_NOTE);
      }
      return row.get(0);
    }

    private void findColumns(String geometryName) throws SQLException {
      List<List<String>> all = sql.rows("SELECT name, type, pk FROM pragma_table_info(?)", name);
      boolean oneKey = all.stream().filter(column -> !column.get(2).equals("0")).count() == 1;
      for (List<String> column : all) {
        String type = column.get(1).toUpperCase(Locale.ROOT);
        String own = column.get(0);
        if (oneKey && column.get(2).equals("1") && type.equals("INTEGER")) {
          key = Sql.quoted(own);
          if (SqlLayer.isMereKey(own)) {
            continue;
          }
        }
        if (type.startsWith("BLOB")) {
          notes.add("The binary column " + own + " is not read.");
        } else if (!own.equalsIgnoreCase(geometryName)) {
          columns.add(Sql.quoted(own));
          flags.add(type.equals("BOOLEAN"));
          table.addColumn(own, columnType(type));
        }
      }
    }

    private @Nullable Object cell(@Nullable Object value, boolean flag) {
      if (value instanceof byte[] bytes) {
        return "binary data of " + bytes.length + " bytes";
      }
      spend(value instanceof String text ? text.length() : 1);
      return flag && value instanceof Integer number ? (Object) (number != 0) : value;
    }

    private @Nullable Geometry geometry(byte @Nullable [] blob) {
      if (blob == null) {
        return null;
      }
      spend(blob.length);
      try {
        Geometries.require(blob.length > 8 && blob[0] == 'G' && blob[1] == 'P');
        int envelope = (blob[3] >> 1) & 7;
        Geometries.require(envelope < ENVELOPE_BYTES.length);
        return Wkb.read(ByteBuffer.wrap(blob).position(8 + ENVELOPE_BYTES[envelope]), levels);
      } catch (IllegalArgumentException e) {
        throw file.refusal(
            "the geometry in row %d of %s is not valid, or has arcs. Give points, straight lines or rings."
                .formatted(table.size(), name));
      }
    }

    private void spend(int bytes) {
      room -= bytes;
      if (room < 0) {
        throw Limit.UNPACKED_BYTES.exceeded("unpacked bytes in " + file.name());
      }
    }
  }

  private static @Nullable Crs crs(String id, String authority, String code, String definition) {
    if (authority.equalsIgnoreCase("EPSG") && code.matches("[1-9]\\d{3,5}")) {
      return Crs.epsg(Integer.parseInt(code));
    }
    boolean undefined = id.equals("0") || id.equals("-1") || definition.startsWith("LOCAL_CS");
    return undefined || !definition.contains("[") ? null : Prj.read(definition);
  }

  private static ColumnType columnType(String declared) {
    if (declared.equals("BOOLEAN")) {
      return ColumnType.BOOLEAN;
    }
    if (declared.contains("INT")) {
      return ColumnType.INTEGER;
    }
    return declared.matches("REAL|FLOAT|DOUBLE.*") ? ColumnType.DECIMAL : ColumnType.TEXT;
  }
}
