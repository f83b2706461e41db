package org.railcap.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railcap.format.Results;
import org.railcap.frame.Common;
import org.railcap.frame.Declaration;
import org.railcap.frame.Output;
import org.railcap.table.Cells;
import org.railcap.table.Column;
import org.railcap.table.ColumnType;
import org.railcap.table.Field;
import org.railcap.table.Table;

/** Prints results for a person to read. Files, not this, are for programs. */
final class TablePrinter {
  private static final int MOST_ROWS = 200;
  private static final int MOST_WARNINGS = 20;
  private static final int WIDEST_CELL = 48;
  private static final int WIDTH = 120;

  private TablePrinter() {}

  /** Prints the first output. A wide table is cut to its names and results, and that is said. */
  static void printFirst(
      Declaration declaration, Results results, PrintWriter out, PrintWriter err) {
    Output output = declaration.output(results.first()).orElseThrow();
    if (output.isPicture()) {
      out.println(results.picture(output.name()));
      return;
    }
    Table table = results.table(output.name()).typed();
    int rows = Math.min(table.size(), MOST_ROWS);
    List<Column> columns = table.columns();
    if (columns.stream().mapToInt(c -> cells(c, rows).get(0).length() + 2).sum() > WIDTH) {
      Set<String> computed =
          Stream.concat(output.added().stream(), output.filled().stream())
              .map(Field::name)
              .collect(Collectors.toSet());
      columns =
          columns.stream()
              .filter(c -> !c.all(cell -> false))
              .filter(c -> computed.contains(c.name()) || c.type() == ColumnType.TEXT)
              .toList();
    }
    List<List<String>> cells = columns.stream().map(column -> cells(column, rows)).toList();
    for (int line = 0; line < rows + 2; line++) {
      int at = line;
      out.println(
          cells.stream().map(c -> c.get(at)).collect(Collectors.joining("  ")).stripTrailing());
    }
    out.flush();
    if (rows < table.size() || columns.size() < table.columns().size()) {
      err.printf(
          Locale.ROOT,
          "Shown: %d of %d rows, %d of %d columns. Use --out to get everything.%n",
          rows,
          table.size(),
          columns.size(),
          table.columns().size());
    }
  }

  static void printWarnings(Results results, PrintWriter err) {
    Table warnings = results.table(Common.WARNINGS.name());
    for (int row = 0; row < Math.min(warnings.size(), MOST_WARNINGS); row++) {
      String place =
          Stream.of(
                  part(warnings, "layer", row, ""),
                  part(warnings, "row", row, "row "),
                  part(warnings, "column", row, "column "))
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(", "));
      String count = part(warnings, "count", row, "");
      err.println(
          "Warning: "
              + (place.isEmpty() ? "" : place + ": ")
              + part(warnings, "message", row, "")
              + (count.equals("1") ? "" : " (" + count + " times)"));
    }
    if (warnings.size() > MOST_WARNINGS) {
      err.println((warnings.size() - MOST_WARNINGS) + " more are in the warnings output.");
    }
  }

  /** Text without the control characters that would steer a terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private static String part(Table table, String column, int row, String label) {
    return table
        .column(column)
        .map(c -> c.get(row))
        .map(cell -> label + printable(Cells.text(cell)))
        .orElse("");
  }

  /** The heading, a rule and the cells of a column, all of one width. */
  private static List<String> cells(Column column, int rows) {
    boolean number = column.type() == ColumnType.DECIMAL || column.type() == ColumnType.INTEGER;
    boolean whole = column.all(cell -> !(cell instanceof Double d) || d == Math.rint(d));
    List<String> texts = new ArrayList<>(List.of(printable(column.name())));
    IntStream.range(0, rows).forEach(row -> texts.add(text(column.get(row), whole)));
    int width = texts.stream().mapToInt(String::length).max().orElse(0);
    texts.add(1, "-".repeat(width));
    return texts.stream()
        .map(
            text ->
                number
                    ? " ".repeat(width - text.length()) + text
                    : text + " ".repeat(width - text.length()))
        .toList();
  }

  private static String text(@Nullable Object cell, boolean whole) {
    if (cell instanceof Double number && !whole) {
      return String.format(Locale.ROOT, "%.2f", number);
    }
    String text = cell == null ? "" : printable(Cells.text(cell));
    return text.length() > WIDEST_CELL ? text.substring(0, WIDEST_CELL - 3) + "..." : text;
  }
}
