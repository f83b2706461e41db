package org.railcap.postgis;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railcap.fault.Refusal;
import org.railcap.format.Results;
import org.railcap.format.Sql;
import org.railcap.format.SqlLayer;
import org.railcap.format.Target;
import org.railcap.table.ColumnType;
import org.railcap.table.Table;
import org.railcap.table.TableBuilder;

/**
 * Writes every output as a table of one schema, in one transaction. A picture is a table with one
 * row of SVG. Only tables that carry our comment are ever replaced.
 */
final class SchemaWriter implements Target {
  private final Address address;
  private final Outputs outputs;

  SchemaWriter(Address address, Outputs outputs) {
    this.address = address;
    this.outputs = outputs;
  }

  @Override
  public String name() {
    return address.toString();
  }

  /** Tries, and takes back, all that can fail whatever the results are. */
  void check() {
    try (Connection connection = address.connect()) {
      Sql sql = new Sql(connection);
      if (sql.texts("SELECT to_regtype('geometry')").get(0).isEmpty()) {
        throw Refusal.badInput(name() + " has no PostGIS. Run CREATE EXTENSION postgis in it.");
      }
      String schema = prepare(sql);
      sql.run("CREATE TABLE " + schema + "." + Sql.quoted("railcap trial") + " ()");
      connection.rollback();
    } catch (SQLException e) {
      throw address.refusal(e, "Check the address, and that the user may create tables there.");
    }
  }

  @Override
  public List<String> write(Results results) {
    Map<String, Table> tables = new LinkedHashMap<>(results.tables());
    results.pictures().forEach((name, svg) -> tables.put(name, picture(name, svg)));
    List<String> notes = new ArrayList<>();
    try (Connection connection = address.connect()) {
      Sql sql = new Sql(connection);
      String schema = prepare(sql);
      for (Map.Entry<String, Table> output : tables.entrySet()) {
        new TableWriter(sql, qualified(schema, output.getKey())).replace(output.getValue(), notes);
      }
      connection.commit();
      return notes;
    } catch (SQLException e) {
      throw address.refusal(
          e, "Earlier results are kept. If a view uses a column that has changed, drop the view.");
    }
  }

  /** Waits for any other run's writing, finds or makes the schema, and returns its quoted name. */
  private String prepare(Sql sql) throws SQLException {
    String own = address.get("schema").orElse(sql.texts("SELECT current_schema()").get(0));
    String schema = Sql.quoted(own);
    sql.run("SELECT pg_advisory_xact_lock(hashtext(?))", "railcap " + own);
    if (sql.rows("SELECT 1 FROM pg_namespace WHERE nspname = ?", own).isEmpty()) {
      sql.run("CREATE SCHEMA " + schema);
    }
    for (String output :
        Stream.concat(outputs.tables().stream(), outputs.pictures().stream()).toList()) {
      String table = qualified(schema, output);
      List<String> found =
          sql.rows(
                  "SELECT to_regclass(?), obj_description(to_regclass(?), 'pg_class')",
                  table,
                  table)
              .get(0);
      if (!found.get(0).isEmpty() && !found.get(1).startsWith(SqlLayer.MARK)) {
        throw Refusal.badInput(
            "%s has a table %s that railcap did not write. Add schema=NAME or prefix=TEXT to --out."
                .formatted(name(), found.get(0)));
      }
    }
    return schema;
  }

  private String qualified(String schema, String output) {
    String table = address.get("prefix").orElse("") + SqlLayer.tableName(output);
    if (table.getBytes(StandardCharsets.UTF_8).length > TableWriter.LONGEST_NAME) {
      throw Refusal.badInput("the table name " + table + " is too long. Shorten the prefix.");
    }
    return schema + "." + Sql.quoted(table);
  }

  private static Table picture(String name, String svg) {
    TableBuilder table = new TableBuilder(name);
    int column = table.addColumn("svg", ColumnType.TEXT);
    return table.addRow().set(column, svg).build();
  }
}
