package org.railcap.format;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Short statements on a connection. Values are always bound, and names always quoted. */
public record Sql(Connection connection) {
  /** A name as an identifier, whatever is in it. */
  public static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"").replace('\0', ' ') + '"';
  }

  public void run(String statement, @Nullable Object... values) throws SQLException {
    try (PreparedStatement prepared = prepare(statement, values)) {
      prepared.execute();
    }
  }

  /** The rows of a query as text, in which a null is empty. */
  public List<List<String>> rows(String query, @Nullable Object... values) throws SQLException {
    try (PreparedStatement prepared = prepare(query, values);
        ResultSet result = prepared.executeQuery()) {
      List<List<String>> rows = new ArrayList<>();
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          String text = result.getString(i);
          row.add(text == null ? "" : text);
        }
        rows.add(row);
      }
      return rows;
    }
  }

  /** The first column of a query. */
  public List<String> texts(String query, @Nullable Object... values) throws SQLException {
    return rows(query, values).stream().map(row -> row.get(0)).toList();
  }

  private PreparedStatement prepare(String statement, @Nullable Object... values)
      throws SQLException {
    PreparedStatement prepared = connection.prepareStatement(statement);
    for (int i = 0; i < values.length; i++) {
      prepared.setObject(i + 1, values[i]);
    }
    return prepared;
  }
}
