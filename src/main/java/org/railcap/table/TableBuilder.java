package org.railcap.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.railcap.fault.Refusal;
import org.railcap.geo.Crs;
import org.railcap.limits.Limit;

/**
 * Collects a table row by row, within the limits on rows and columns. Columns may be added at any
 * time, and get their types from all their cells at the end.
 */
public final class TableBuilder {
  private static final long MOST_CELLS = Runtime.getRuntime().maxMemory() / 8;

  private final String name;
  private final long maxRows = Limit.ROWS.value();
  private final List<Draft> drafts = new ArrayList<>();
  private final Draft geometries = new Draft(Shapes.DEFAULT_NAME, ColumnType.TEXT);
  private final Draft ids = new Draft("id", ColumnType.TEXT);
  private int[] lines = new int[0];
  private String geometryName = Shapes.DEFAULT_NAME;
  private @Nullable Crs crs;
  private int size;

  /** Starts a table that messages will call {@code name}. */
  public TableBuilder(String name) {
    this.name = name;
  }

  /**
   * Adds a column and returns its index.
   *
   * @param type what the source declares; it gives way where the cells need a wider one
   */
  public int addColumn(String columnName, ColumnType type) {
    Limit.COLUMNS.check(drafts.size() + 1L, "columns in " + name);
    drafts.add(new Draft(columnName, type));
    checkCells();
    return drafts.size() - 1;
  }

  /** Starts a row, to which the setters then apply. */
  public TableBuilder addRow() {
    if (size >= maxRows) {
      throw Limit.ROWS.exceeded("rows in " + name);
    }
    size++;
    checkCells();
    return this;
  }

  /** Blank cells cost a file nothing, so a small one could otherwise fill the heap. */
  private void checkCells() {
    if ((long) size * drafts.size() > MOST_CELLS) {
      throw new Refusal(
          Refusal.Reason.OVER_LIMIT,
          name
              + " has more cells than fit in memory. Remove rows or columns, or give Java more heap"
              + " with -Xmx.");
    }
  }

  public int size() {
    return size;
  }

  /** Sets a cell to any value that {@link Cells#of} takes. */
  public TableBuilder set(int column, @Nullable Object value) {
    drafts.get(column).share(size - 1, Cells.of(value));
    return this;
  }

  public TableBuilder geometry(@Nullable Geometry geometry) {
    geometries.put(size - 1, geometry);
    return this;
  }

  public TableBuilder id(@Nullable Object id) {
    ids.put(size - 1, Cells.of(id));
    return this;
  }

  /** Records the line of the file or sheet on which the row starts. */
  public TableBuilder line(int line) {
    if (size > lines.length) {
      lines = Arrays.copyOf(lines, size + size / 2);
    }
    lines[size - 1] = line;
    return this;
  }

  public TableBuilder geometryName(String columnName) {
    geometryName = columnName;
    return this;
  }

  public TableBuilder crs(@Nullable Crs stated) {
    crs = stated;
    return this;
  }

  /** Ends the builder's use. The table has geometry only if some row has. */
  public Table build() {
    List<Column> columns = drafts.stream().map(draft -> draft.finish(size)).toList();
    Shapes shapes =
        geometries.isEmpty()
            ? null
            : new Shapes(
                geometryName, crs, Arrays.copyOf(geometries.cells, size, Geometry[].class));
    return new Table(
        size,
        columns,
        shapes,
        new Table.Origin(
            ids.isEmpty() ? null : ids.finish(size),
            lines.length == 0 ? null : Arrays.copyOf(lines, size),
            List.of(),
            false));
  }

  /** A growing column. Repeated values share one object, which keeps large files small. */
  private static final class Draft {
    private static final int MOST_SHARED = 1 << 17;

    private final String name;
    private final ColumnType type;
    private final Map<Object, Object> seen = new HashMap<>();
    private @Nullable Object[] cells = new Object[0];

    Draft(String name, ColumnType type) {
      this.name = name;
      this.type = type;
    }

    void share(int row, @Nullable Object cell) {
      Object known = cell == null ? null : seen.get(cell);
      if (known == null && cell != null) {
        if (seen.size() >= MOST_SHARED) {
          seen.clear();
        }
        seen.put(cell, cell);
      }
      put(row, known == null ? cell : known);
    }

    void put(int row, @Nullable Object cell) {
      if (row >= cells.length) {
        if (cell == null) {
          return;
        }
        cells = Arrays.copyOf(cells, Math.max(16, row + row / 2 + 1));
      }
      cells[row] = cell;
    }

    boolean isEmpty() {
      return cells.length == 0;
    }

    Column finish(int size) {
      Column column = Column.settle(name, type, Arrays.copyOf(cells, size));
      cells = new Object[0];
      seen.clear();
      return column;
    }
  }
}
