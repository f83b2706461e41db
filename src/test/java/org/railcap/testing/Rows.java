package org.railcap.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.railcap.format.Results;
import org.railcap.table.Cells;
import org.railcap.table.Table;

/** Reads an output table in tests. */
public record Rows(Table table) {
  public static Rows of(Results results, String output) {
    return new Rows(results.table(output));
  }

  /** The messages of a run's warnings. */
  public static List<String> warnings(Results results) {
    return of(results, "warnings").texts("message");
  }

  /** One row; a blank reads as the empty text, or as NaN. */
  public record One(Table table, int index) {
    public String text(String column) {
      Object cell =
          table
              .column(column)
              .orElseThrow(() -> new AssertionError("No column " + column))
              .get(index);
      return cell == null ? "" : Cells.text(cell);
    }

    public double number(String column) {
      return text(column).isEmpty() ? Double.NaN : Cells.number(text(column));
    }

    public boolean flag(String column) {
      return Cells.flag(text(column));
    }

    public Geometry geometry() {
      return table.geometry(index);
    }
  }

  public List<One> all() {
    return IntStream.range(0, table.size()).mapToObj(this::get).toList();
  }

  public One get(int index) {
    return new One(table, index);
  }

  /** The first row with that text in that column. */
  public One where(String column, String text) {
    return all().stream()
        .filter(row -> row.text(column).equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No row with " + column + " = " + text));
  }

  public List<String> texts(String column) {
    return all().stream().map(row -> row.text(column)).toList();
  }

  public List<Double> numbers(String column) {
    return all().stream().map(row -> row.number(column)).toList();
  }

  /** The header and every row with its geometry, for comparing whole tables. */
  public List<List<String>> dump() {
    List<List<String>> lines = new ArrayList<>(List.of(table.columnNames()));
    for (One row : all()) {
      List<String> cells = new ArrayList<>(table.columnNames().stream().map(row::text).toList());
      cells.add(String.valueOf(row.geometry()));
      lines.add(cells);
    }
    return lines;
  }
}
