package org.railcap.table;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A named, immutable run of cells of one type. Tables share columns instead of copying them. */
public final class Column {
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,14}");
  private static final Pattern PLAIN = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,17})?");

  private final String name;
  private final ColumnType type;
  private final @Nullable Object[] cells;

  /** Takes over {@code cells}, which must all be of the type. */
  Column(String name, ColumnType type, @Nullable Object[] cells) {
    this.name = name;
    this.type = type;
    this.cells = cells;
  }

  /**
   * Takes over cells of any mix of types and gives the column the one type that holds them all:
   * numbers widen, and anything else mixed becomes text. No single row decides.
   *
   * @param declared the type of a column that is empty or all strings
   */
  static Column settle(String name, ColumnType declared, @Nullable Object[] cells) {
    boolean text = false;
    boolean flag = false;
    boolean whole = false;
    boolean decimal = declared == ColumnType.DECIMAL;
    boolean any = false;
    for (Object cell : cells) {
      any |= cell != null;
      text |= cell instanceof String;
      flag |= cell instanceof Boolean;
      whole |= cell instanceof Integer || cell instanceof Long;
      decimal |= cell instanceof Double;
    }
    Column column = new Column(name, declared, cells);
    if (!any) {
      return column;
    }
    if (text || (flag && (whole || decimal))) {
      return column.map(declared == ColumnType.UNTYPED ? declared : ColumnType.TEXT, Cells::text);
    }
    return decimal
        ? column.map(
            ColumnType.DECIMAL, c -> c instanceof Double ? c : (Object) ((Number) c).doubleValue())
        : column.as(flag ? ColumnType.BOOLEAN : ColumnType.INTEGER);
  }

  public String name() {
    return name;
  }

  public ColumnType type() {
    return type;
  }

  public @Nullable Object get(int row) {
    return cells[row];
  }

  int size() {
    return cells.length;
  }

  /** Whether an integer column holds a value beyond 32 bits. */
  public boolean needsLong() {
    return !all(cell -> !(cell instanceof Long));
  }

  public Column named(String newName) {
    return new Column(newName, type, cells);
  }

  /** The same cells under a type that they already fit. */
  Column as(ColumnType newType) {
    return new Column(name, newType, cells);
  }

  /** A column whose filled cells are converted; the results must be of {@code newType}. */
  public Column map(ColumnType newType, Function<Object, @Nullable Object> convert) {
    @Nullable Object[] converted = new Object[cells.length];
    for (int row = 0; row < cells.length; row++) {
      Object cell = cells[row];
      converted[row] = cell == null ? null : convert.apply(cell);
    }
    return new Column(name, newType, converted);
  }

  /** The given rows, in that order; a negative index gives a blank. */
  Column pick(int[] rows) {
    @Nullable Object[] picked = new Object[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = rows[i] < 0 ? null : cells[rows[i]];
    }
    return new Column(name, type, picked);
  }

  /** An untyped column as numbers or flags if no cell loses by it, such as 007; else as text. */
  Column typed() {
    if (type != ColumnType.UNTYPED) {
      return this;
    }
    Set<String> distinct = new HashSet<>();
    boolean plain =
        all(cell -> !distinct.add((String) cell) || PLAIN.matcher((String) cell).matches());
    if (distinct.isEmpty()) {
      return as(ColumnType.TEXT);
    }
    if (!plain) {
      return all(cell -> cell.equals("true") || cell.equals("false"))
          ? map(ColumnType.BOOLEAN, cell -> cell.equals("true"))
          : as(ColumnType.TEXT);
    }
    return distinct.stream().allMatch(text -> WHOLE.matcher(text).matches())
        ? map(ColumnType.INTEGER, cell -> Cells.whole(Long.parseLong((String) cell)))
        : map(ColumnType.DECIMAL, cell -> Double.valueOf((String) cell));
  }

  /** Whether every filled cell passes the test. */
  public boolean all(Predicate<Object> test) {
    for (Object cell : cells) {
      if (cell != null && !test.test(cell)) {
        return false;
      }
    }
    return true;
  }
}
