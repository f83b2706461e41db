package org.railcap.postgis;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.railcap.fault.Refusal;
import org.railcap.format.Members;
import org.railcap.format.Prj;
import org.railcap.format.Sql;
import org.railcap.format.SqlLayer;
import org.railcap.format.Wkb;
import org.railcap.geo.Crs;
import org.railcap.limits.Limit;
import org.railcap.table.ColumnType;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/** Reads the tables and views of a schema, all from one snapshot, in the order of their keys. */
final class SchemaReader implements Closeable {
  private static final String REMEDY = "Check the address, and that the user may read the table.";
  private static final int ROWS_PER_FETCH = 5000;
  private static final String RELATIONS =
      """
      SELECT c.relname, c.oid::regclass FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
      WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND CASE WHEN ? = ''
        THEN n.nspname = ANY (current_schemas(false)) AND pg_table_is_visible(c.oid)
        ELSE n.nspname = ? END
      AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = c.oid AND deptype = 'e') ORDER BY 1\
      """;
  private static final String ATTRIBUTES =
      """
      SELECT a.attname, coalesce(base.typname, t.typname),
        coalesce(array_position(i.indkey::int2[], a.attnum), -1)
      FROM pg_attribute a JOIN pg_type t ON t.oid = a.atttypid
      LEFT JOIN pg_type base ON base.oid = t.typbasetype
      LEFT JOIN pg_index i ON i.indrelid = a.attrelid AND i.indisprimary
      WHERE a.attrelid = ?::regclass AND a.attnum > 0 AND NOT a.attisdropped ORDER BY a.attnum\
      """;

  private static final String SYSTEM =
      """
      SELECT CASE WHEN upper(auth_name) = 'EPSG' THEN 'EPSG:' || auth_srid ELSE srtext END
      FROM spatial_ref_sys WHERE srid = ?\
      """;

  /** A column, with its place in the primary key or -1. */
  private record Attribute(String name, String type, int keyPosition) {
    boolean isSpatial() {
      return type.equals("geometry") || type.equals("geography");
    }

    ColumnType columnType() {
      return switch (type) {
        case "int2", "int4", "int8" -> ColumnType.INTEGER;
        case "float4", "float8", "numeric" -> ColumnType.DECIMAL;
        case "bool" -> ColumnType.BOOLEAN;
        default -> ColumnType.TEXT;
      };
    }

    /** An array becomes a list as cells have them. */
    String expression() {
      if (type.startsWith("_")) {
        return "array_to_string(" + Sql.quoted(name) + ", '|')";
      }
      return Sql.quoted(name) + (columnType() == ColumnType.TEXT ? "::text" : "");
    }
  }

  private final Address address;
  private final Sql sql;

  private SchemaReader(Address address, Connection connection) {
    this.address = address;
    this.sql = new Sql(connection);
  }

  /** The members of a schema; with the empty name, those on the search path. */
  static Members open(Address address, String schema) {
    try {
      SchemaReader reader = new SchemaReader(address, address.connect());
      return new Members(address.toString(), reader.members(schema), reader);
    } catch (SQLException e) {
      throw address.refusal(e, REMEDY);
    }
  }

  private List<Members.Member> members(String schema) throws SQLException {
    try {
      sql.run("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
      return sql.rows(RELATIONS, schema, schema).stream()
          .map(r -> new Members.Member(r.get(0), r.get(0), layer -> read(r.get(1), layer)))
          .toList();
    } catch (SQLException e) {
      sql.connection().close();
      throw e;
    }
  }

  /** Reads a relation, whose name the database itself has quoted. */
  private Table read(String relation, String layer) {
    try {
      List<Attribute> attributes =
          sql.rows(ATTRIBUTES, relation).stream()
              .map(a -> new Attribute(a.get(0), a.get(1), Integer.parseInt(a.get(2))))
              .toList();
      return new Selection(layer, attributes).read(relation);
    } catch (SQLException e) {
      throw address.refusal(e, REMEDY);
    }
  }

  /** What is selected from one relation: its id, geometry and SRID, and then its other columns. */
  private final class Selection {
    private final String layer;
    private final TableBuilder table;
    private final List<String> selected = new ArrayList<>(List.of("NULL", "NULL", "0"));
    private final List<Attribute> keys;
    private final List<String> notes = new ArrayList<>();
    private final Set<Integer> systems = new TreeSet<>();
    private final long levels = Limit.NESTING.value();

    Selection(String layer, List<Attribute> attributes) {
      this.layer = layer;
      this.table = new TableBuilder(layer);
      this.keys =
          attributes.stream()
              .filter(attribute -> attribute.keyPosition() >= 0)
              .sorted(Comparator.comparingInt(Attribute::keyPosition))
              .toList();
      attributes.forEach(this::select);
    }

    private void select(Attribute attribute) {
      String name = attribute.name();
      if (keys.equals(List.of(attribute))) {
        selected.set(0, attribute.expression());
        if (SqlLayer.isMereKey(name)) {
          return;
        }
      }
      if (attribute.isSpatial() && selected.get(1).equals("NULL")) {
        selected.set(1, "ST_AsBinary(ST_CurveToLine(" + Sql.quoted(name) + "::geometry))");
        selected.set(2, "ST_SRID(" + Sql.quoted(name) + "::geometry)");
        table.geometryName(name);
      } else if (attribute.isSpatial() || List.of("bytea", "raster").contains(attribute.type())) {
        notes.add("The binary or further geometry column " + name + " is not read.");
      } else {
        selected.add(attribute.expression());
        table.addColumn(name, attribute.columnType());
      }
    }

    Table read(String relation) throws SQLException {
      List<String> order = keys.stream().map(key -> "t." + Sql.quoted(key.name())).toList();
      String query =
          "SELECT %s FROM %s t %s"
              .formatted(
                  String.join(", ", selected),
                  relation,
                  order.isEmpty() ? "" : "ORDER BY " + String.join(", ", order));
      try (Statement statement = sql.connection().createStatement()) {
        statement.setFetchSize(ROWS_PER_FETCH);
        ResultSet rows = statement.executeQuery(query);
        while (rows.next()) {
          table.addRow().id(rows.getObject(1)).geometry(geometry(rows.getBytes(2), rows.getInt(3)));
          for (int i = 3; i < selected.size(); i++) {
            table.set(i - 3, rows.getObject(i + 1));
          }
        }
      }
      return table.crs(crs()).build().withNotes(notes);
    }

    private @Nullable Geometry geometry(byte @Nullable [] wkb, int srid) {
      if (wkb == null) {
        return null;
      }
      systems.add(srid);
      try {
        return Wkb.read(ByteBuffer.wrap(wkb), levels);
      } catch (IllegalArgumentException e) {
        throw Refusal.badInput(
            layer
                + ", row "
                + table.size()
                + ": the geometry is not valid. Give points, lines or polygons.");
      }
    }

    private @Nullable Crs crs() throws SQLException {
      if (systems.size() > 1) {
        throw Refusal.badInput(
            layer + ": the rows have different SRIDs " + systems + ". Transform them to one.");
      }
      int srid = systems.stream().findFirst().orElse(0);
      return srid == 0
          ? null
          : sql.texts(SYSTEM, srid).stream()
              .filter(text -> !text.isBlank())
              .map(Prj::read)
              .findAny()
              .orElse(null);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      sql.connection().close();
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }
}
