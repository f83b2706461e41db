package org.railcap.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.railcap.geo.Crs;

/**
 * An output table being written. Its rows may be based on those of a user's layer, whose columns,
 * geometry and ids they then keep. A number that is not finite is written as a blank.
 */
public final class Sheet {
  private final @Nullable Layer base;
  private final List<Field<?>> fills;
  private final Map<String, Field<?>> fields = new LinkedHashMap<>();
  private final Map<String, List<@Nullable Object>> cells = new HashMap<>();
  private final List<Integer> sources = new ArrayList<>();
  private final Map<Integer, Geometry> geometries = new HashMap<>();
  private @Nullable Crs crs;

  /**
   * Starts a sheet with no rows.
   *
   * @param adds computed columns, which replace any of the same name in the base
   * @param fills columns in which the user's cells stay unless they are set
   */
  public Sheet(@Nullable Layer base, List<Field<?>> adds, List<Field<?>> fills) {
    this.base = base;
    this.fills = fills;
    fills.forEach(field -> fields.put(field.name(), field));
    adds.forEach(field -> fields.put(field.name(), field));
    if (base != null) {
      crs = base.table().shapes().flatMap(Shapes::crs).orElse(null);
    }
  }

  /** Adds a blank row. */
  public Entry add() {
    sources.add(-1);
    return row(sources.size() - 1);
  }

  /** Adds a copy of a row of the base layer. */
  public Entry copy(Row source) {
    sources.add(source.index());
    return row(sources.size() - 1);
  }

  public Entry row(int index) {
    return new Entry(Objects.checkIndex(index, sources.size()));
  }

  /** Says that the geometry written here is in the system of that layer. */
  public Sheet crsOf(Layer layer) {
    crs = layer.table().shapes().flatMap(Shapes::crs).orElse(null);
    return this;
  }

  public Sheet crs(Crs system) {
    crs = system;
    return this;
  }

  /** A row being written. */
  public final class Entry {
    private final int index;

    private Entry(int index) {
      this.index = index;
    }

    /** Sets a cell. A field that was not declared becomes a further column. */
    public <T> Entry set(Field<T> field, @Nullable T value) {
      Object cell = value == null ? null : field.kind().writer().apply(value);
      fields.putIfAbsent(field.name(), field);
      List<@Nullable Object> column = cells.computeIfAbsent(field.name(), n -> new ArrayList<>());
      while (column.size() <= index) {
        column.add(null);
      }
      boolean blank =
          "".equals(cell) || (cell instanceof Double number && !Double.isFinite(number));
      column.set(index, blank ? null : cell);
      return this;
    }

    /** Sets the geometry, in the system of the sheet; null leaves the row as it is. */
    public Entry geometry(@Nullable Geometry geometry) {
      if (geometry != null) {
        geometries.put(index, geometry);
      }
      return this;
    }
  }

  /** The finished table. */
  public Table table() {
    int[] rows = sources.stream().mapToInt(Integer::intValue).toArray();
    List<Column> own = base == null ? List.of() : base.table().columns();
    List<Column> columns = new ArrayList<>();
    own.forEach(column -> columns.add(Objects.requireNonNull(base).settled(column).pick(rows)));
    moveDegrees(columns, rows.length);
    for (Field<?> field : fields.values()) {
      boolean fill = base != null && fills.contains(field);
      if (fill && !cells.containsKey(field.name())) {
        continue;
      }
      int at = existing(field, fill).map(own::indexOf).orElse(-1);
      if (at < 0) {
        columns.add(written(field, field.name(), rows, false));
      } else {
        Column written = written(field, fill ? own.get(at).name() : field.name(), rows, fill);
        Column before = columns.set(at, written);
        // New rows made from an input column are expected to differ from it.
        if (!fill && base != null && (isAnnotation(rows) || !base.has(field))) {
          warnIfChanged(base, before, written);
        }
      }
    }
    Column ids = base == null || !isAnnotation(rows) ? null : base.table().origin().ids();
    return new Table(
        rows.length, columns, shapes(rows), new Table.Origin(ids, null, List.of(), false));
  }

  /** Where the base has its points as lon and lat columns, new points go there too. */
  private void moveDegrees(List<Column> columns, int size) {
    if (base == null || geometries.isEmpty() || !Crs.WGS84.equals(crs)) {
      return;
    }
    List<Column> degrees = TextGeometry.degreeColumns(base.table()).orElse(List.of());
    for (int axis = 0; axis < degrees.size(); axis++) {
      int at = base.table().columns().indexOf(degrees.get(axis));
      Column given = columns.get(at);
      @Nullable Object[] values = new Object[size];
      for (int i = 0; i < size; i++) {
        values[i] =
            geometries.get(i) instanceof Point point && !point.isEmpty()
                ? (Object) point.getCoordinate().getOrdinate(axis)
                : given.get(i);
      }
      columns.set(at, Column.settle(given.name(), given.type(), values));
    }
  }

  private Optional<Column> existing(Field<?> field, boolean fill) {
    if (base == null) {
      return Optional.empty();
    }
    Table table = base.table();
    return (fill ? base.column(field) : Optional.<Column>empty())
        .or(() -> table.column(field.name()));
  }

  private <T> Column written(Field<T> field, String name, int[] rows, boolean fill) {
    List<@Nullable Object> set = cells.getOrDefault(field.name(), List.of());
    @Nullable Object[] values = new Object[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[i] = i < set.size() ? set.get(i) : null;
      if (values[i] == null && fill && rows[i] >= 0 && base != null) {
        values[i] = given(base, field, rows[i]);
      }
    }
    return Column.settle(name, field.kind().type(), values);
  }

  /** The user's own value, unrounded. */
  private static <T> @Nullable Object given(Layer layer, Field<T> field, int row) {
    if (!layer.has(field)) {
      return layer.table().column(field.name()).map(column -> column.get(row)).orElse(null);
    }
    return layer
        .row(row)
        .find(field)
        .map(value -> value instanceof Double ? value : field.kind().writer().apply(value))
        .orElse(null);
  }

  private static void warnIfChanged(Layer base, Column before, Column after) {
    boolean lost =
        IntStream.range(0, before.size()).anyMatch(i -> !same(before.get(i), after.get(i)));
    if (lost) {
      base.findings()
          .warn(
              Place.of(base.name()).withColumn(before.name()),
              "The values that this column came with are replaced by the results. Rename the"
                  + " column to keep them.");
    }
  }

  private static boolean same(@Nullable Object before, @Nullable Object after) {
    if (before == null || Cells.isBlank(before) || before.equals(after)) {
      return true;
    }
    try {
      if (after instanceof Boolean flag) {
        return Cells.flag(before) == flag;
      }
      return after instanceof Number number
          ? Math.abs(Cells.number(before) - number.doubleValue()) < 1e-5
          : after != null && Cells.text(before).equals(after);
    } catch (BadValue e) {
      return false;
    }
  }

  private boolean isAnnotation(int[] rows) {
    return base != null
        && rows.length == base.size()
        && IntStream.range(0, rows.length).allMatch(i -> rows[i] == i);
  }

  private @Nullable Shapes shapes(int[] rows) {
    Shapes own = base == null ? null : base.table().shapes().orElse(null);
    if (own == null && geometries.isEmpty()) {
      return null;
    }
    @Nullable Geometry[] shapes = new Geometry[rows.length];
    for (int i = 0; i < rows.length; i++) {
      shapes[i] = geometries.getOrDefault(i, own == null || rows[i] < 0 ? null : own.get(rows[i]));
    }
    return new Shapes(own == null ? Shapes.DEFAULT_NAME : own.name(), crs, shapes);
  }
}
