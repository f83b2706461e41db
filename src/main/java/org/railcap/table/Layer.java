package org.railcap.table;

import java.util.AbstractList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.railcap.fault.Refusal;
import org.railcap.geo.Crs;
import org.railcap.geo.Reprojection;

/**
 * A user's table read as a process declares it. Every declared column is checked when it is bound,
 * so that all faults are found before any is reported.
 */
public final class Layer {
  /** Marks a cell whose fault has been recorded. */
  static final Object FAULTY = new Object();

  private static final int MOST_REMEMBERED = 1 << 16;

  private record Binding(Column column, Kind<?> kind, @Nullable Object[] values) {}

  private final String name;
  private final Table table;
  private final Findings findings;
  private final Spellings spellings;
  private final Map<String, Binding> bindings = new HashMap<>();
  private @Nullable Reprojection toLonLat;

  public Layer(String name, Table table, Findings findings, Spellings spellings) {
    this.name = name;
    this.table = table;
    this.findings = findings;
    this.spellings = spellings;
  }

  /** Reads a column as a field, recording a fault for each cell that is bad, or blank if needed. */
  public void bind(Field<?> field, Column column, boolean needed) {
    @Nullable Object[] values = new Object[size()];
    bindings.put(field.name(), new Binding(column, field.kind(), values));
    Map<Object, Object> known = new HashMap<>();
    for (int row = 0; row < values.length; row++) {
      Object cell = column.get(row);
      values[row] = cell == null ? null : known.get(cell);
      if (values[row] != null) {
        continue;
      }
      if (cell == null || Cells.isBlank(cell)) {
        if (needed) {
          row(row).missing(field);
          values[row] = FAULTY;
        }
        continue;
      }
      try {
        Object value = field.kind().reader().apply(cell, spellings);
        values[row] = value;
        if (known.size() >= MOST_REMEMBERED) {
          known.clear();
        }
        known.put(cell, value);
      } catch (BadValue e) {
        findings.fault(place(row, field), e.getMessage());
        values[row] = FAULTY;
      }
    }
  }

  public String name() {
    return name;
  }

  public Table table() {
    return table;
  }

  public int size() {
    return table.size();
  }

  public Row row(int index) {
    return new Row(this, index);
  }

  public List<Row> rows() {
    return new AbstractList<>() {
      @Override
      public Row get(int index) {
        return row(index);
      }

      @Override
      public int size() {
        return table.size();
      }
    };
  }

  /** Whether the layer has this column, blank or not. */
  public boolean has(Field<?> field) {
    return bindings.containsKey(field.name());
  }

  /** The user's column that is read as this field. */
  public Optional<Column> column(Field<?> field) {
    return Optional.ofNullable(bindings.get(field.name())).map(Binding::column);
  }

  /** The rows by a column that identifies them; a repeated value is a fault. */
  public <T> Map<T, Row> index(Field<T> key) {
    Map<T, Row> rows = new LinkedHashMap<>();
    for (Row row : rows()) {
      Row first = row.find(key).map(value -> rows.putIfAbsent(value, row)).orElse(null);
      if (first != null) {
        row.fault(
            key,
            Cells.quote(row.get(key))
                + " is also in "
                + first.label()
                + ". Remove one of the two rows, or give them different names.");
      }
    }
    return rows;
  }

  /** Records a fault of the whole layer. */
  public void fault(String message) {
    findings.fault(Place.of(name), message);
  }

  public void warn(String message) {
    findings.warn(Place.of(name), message);
  }

  public void warn(Field<?> field, String message) {
    findings.warn(Place.of(name).withColumn(columnName(field)), message);
  }

  public boolean hasGeometry() {
    return table.shapes().isPresent();
  }

  /** The system of the geometry. Refuses a layer whose coordinates could be in any. */
  public Crs crs() {
    return table
        .shapes()
        .map(Shapes::crs)
        .orElse(Optional.of(Crs.WGS84))
        .orElseThrow(
            () ->
                Refusal.badInput(
                    name
                        + ": the coordinates are not longitude and latitude, and their system is"
                        + " not stated. Name it in the crs input, as in EPSG:32640."));
  }

  synchronized Geometry toLonLat(Geometry geometry) {
    if (toLonLat == null) {
      toLonLat = Reprojection.between(crs(), Crs.WGS84);
    }
    return toLonLat.apply(geometry);
  }

  /** The value that was read, {@link #FAULTY}, or null for a blank. */
  @Nullable Object value(int row, Field<?> field) {
    Binding binding = bindings.get(field.name());
    return binding == null ? null : binding.values()[row];
  }

  /** A column with what reading it has shown: names such as 1.10 are not to become numbers. */
  Column settled(Column column) {
    Collection<Binding> all = bindings.values();
    boolean text =
        all.stream().anyMatch(b -> b.column().equals(column) && b.kind().type() == ColumnType.TEXT);
    return text && column.type() == ColumnType.UNTYPED ? column.as(ColumnType.TEXT) : column;
  }

  /** Whether the table passed through a reader that may have changed its numbers. */
  public boolean retyped() {
    return table.origin().retyped();
  }

  Findings findings() {
    return findings;
  }

  Place place(int row) {
    return new Place(name, row, table.rowLabel(row), "");
  }

  Place place(int row, Field<?> field) {
    return place(row).withColumn(columnName(field));
  }

  private String columnName(Field<?> field) {
    return column(field).map(Column::name).orElse(field.name());
  }
}
